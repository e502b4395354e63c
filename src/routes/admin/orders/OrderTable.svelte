<script lang="ts">
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Price from '#lib/ui/Price.svelte';
	import Table from '../ui/Table.svelte';
	import type { OrderRow } from './list.server.ts';
	import States from './States.svelte';

	interface Props {
		label: string;
		rows: OrderRow[];
		/** Gives each order that can be cancelled a checkbox named `number`, for the form around the table. */
		selectable: boolean;
	}

	let { label, rows, selectable }: Props = $props();
</script>

<Table {label}>
	<thead>
		<tr>
			<th scope="col">{m.admin_order()}</th>
			<th scope="col" class="max-md:hidden">{m.admin_order_date()}</th>
			<th scope="col">{m.admin_order_customer()}</th>
			<th scope="col">{m.admin_order_status()}</th>
			<th scope="col" class="number">{m.order_total()}</th>
		</tr>
	</thead>
	<tbody>
		{#each rows as { number, day, name, country, states, total, credited, isCancellable } (number)}
			<tr class="stacked grid-cols-[auto_1fr_auto]">
				<th scope="row" class="whitespace-nowrap tabular-nums">
					{#if selectable}
						<input
							type="checkbox"
							class={['me-4 size-5 align-middle', !isCancellable && 'invisible']}
							disabled={!isCancellable}
							name="number"
							value={number}
							aria-label={m.order_title({ number })}
						/>
					{/if}
					<a class="link -m-2 p-2" href={href('/admin/orders/[number]', { params: { number } })}>
						{number}
					</a>
				</th>
				<td class="whitespace-nowrap text-muted max-md:hidden">{day}</td>
				<td class="wrap-anywhere">
					<bdi>{name ?? m.admin_order_erased()}</bdi>
					<span class="ms-2 text-sm text-muted max-md:hidden">{country}</span>
				</td>
				<td class="order-last col-span-2 col-start-2"><States {states} /></td>
				<td class="number">
					<Price price={total} />{#if credited}<span class="block text-sm text-muted">
							{credited}
						</span>{/if}
				</td>
			</tr>
		{/each}
	</tbody>
</Table>
