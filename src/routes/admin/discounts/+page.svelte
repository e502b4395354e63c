<script lang="ts">
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Heading from '../ui/Heading.svelte';
	import Notice from '../ui/Notice.svelte';
	import Pager from '../ui/Pager.svelte';
	import Table from '../ui/Table.svelte';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
	const done = $derived(form?.done ?? data.done);
</script>

<Heading title={m.admin_discounts()}>
	<a class="button" href={href('/admin/discounts/new')}>{m.admin_code_new()}</a>
</Heading>
{#if done}<Notice tone="done">{done}</Notice>{/if}

{#if data.rows.length > 0}
	<Table label={m.admin_discounts()}>
		<thead>
			<tr>
				<th scope="col">{m.admin_code()}</th>
				<th scope="col">{m.admin_code_gives()}</th>
				<th scope="col" class="number">{m.admin_code_used()}</th>
			</tr>
		</thead>
		<tbody>
			{#each data.rows as { code, inactive, gives, limits, used }, index (code)}
				<tr class="stacked grid-cols-[1fr_auto]">
					<th scope="row" class="sm:w-1/3">
						<div class="flex flex-wrap items-center gap-x-3 gap-y-1">
							<bdi id="code-{index}" class="wrap-anywhere" translate="no">{code}</bdi>
							{#if inactive}<span class="badge text-muted">{inactive}</span>{/if}
						</div>
					</th>
					<td class="order-last col-span-2">
						{#each gives as benefit (benefit)}<p>{benefit}</p>{/each}
						{#each limits as limit (limit)}<p class="text-sm text-muted">{limit}</p>{/each}
					</td>
					<td class="number">
						<form
							method="POST"
							class="flex flex-wrap items-baseline justify-end gap-x-4 sm:gap-x-8"
						>
							<span>
								<span class="me-1 text-sm text-muted sm:hidden">{m.admin_code_used()}</span>
								{used}
							</span>
							<button
								class="link min-h-6 text-sm"
								name="remove"
								value={code}
								aria-describedby="code-{index}"
							>
								{m.admin_code_remove()}
							</button>
						</form>
					</td>
				</tr>
			{/each}
		</tbody>
	</Table>
	<Pager paging={data.paging} />
{:else}
	<p class="border-t border-line py-12 text-center text-muted">{m.admin_code_none()}</p>
{/if}
