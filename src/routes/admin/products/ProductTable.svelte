<script lang="ts">
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Picture from '#lib/ui/Picture.svelte';
	import Price from '#lib/ui/Price.svelte';
	import Text from '#lib/ui/Text.svelte';
	import Table from '../ui/Table.svelte';
	import type { ProductRow } from './products.server.ts';

	let { rows }: { rows: ProductRow[] } = $props();
</script>

<Table label={m.admin_products()}>
	<thead>
		<tr>
			<th scope="col">{m.admin_field_title()}</th>
			<th scope="col" class="max-sm:hidden">{m.admin_product_category()}</th>
			<th scope="col" class="number">{m.admin_product_price()}</th>
			<th scope="col" class="number">{m.admin_product_stock()}</th>
		</tr>
	</thead>
	<tbody>
		{#each rows as { id, title, picture, skus, category, price, left, state } (id)}
			<tr>
				<th scope="row">
					<div class="flex items-start gap-3">
						<div class="w-10 shrink-0"><Picture {picture} sizes="2.5rem" /></div>
						<div class="min-w-0 wrap-anywhere">
							<a class="link me-1" href={href('/admin/products/edit', { query: { id } })}>
								<Text of={title} />
							</a>
							{#if state === 'off'}
								<span class="badge text-muted">{m.admin_product_off_sale()}</span>
							{:else if state}
								<span class="badge text-danger">{m.admin_product_sold_out()}</span>
							{/if}
							<span class="mt-0.5 block text-xs font-normal text-muted">
								<bdi dir="ltr" translate="no">{skus}</bdi>
							</span>
						</div>
					</div>
				</th>
				<td class="max-sm:hidden">
					{#if category}<Text of={category} />{/if}
				</td>
				<td class="number"><Price {price} /></td>
				<td class="number">{left ?? '∞'}</td>
			</tr>
		{/each}
	</tbody>
</Table>
