<script lang="ts">
	import type { OrderRow } from '#lib/server/selling/accounts/account.ts';
	import Price from '#lib/ui/Price.svelte';
	import Text from '#lib/ui/Text.svelte';
	import { m } from '#messages';

	let { rows, older }: { rows: OrderRow[]; older?: string } = $props();
</script>

{#if rows.length === 0}
	<p class="mt-3 text-muted">{m.account_no_orders()}</p>
{:else}
	<ul class="mt-4 divide-y divide-line border-y border-line">
		{#each rows as order (order.href)}
			<li class="py-5">
				<p class="flex justify-between gap-4 text-lg">
					<a class="link" href={order.href}>{order.title}</a>
					<Price price={order.total} />
				</p>
				<p class="mt-1 text-sm text-muted">{order.facts.join(' · ')}</p>
				<p class="mt-2 flex flex-wrap gap-x-5">
					{#each order.lines as line (line.sku)}
						<span>{line.quantityText} × <Text of={line.title} /></span>
					{/each}
				</p>
				<p class="flex flex-wrap gap-x-5 text-sm">
					{#each order.invoices as invoice (invoice.href)}
						<a class="link pt-2" href={invoice.href}>{invoice.title}</a>
					{/each}
				</p>
			</li>
		{/each}
	</ul>
{/if}
{#if older}<a class="button-quiet mt-6" href={older}>{m.account_older()}</a>{/if}
