<script lang="ts">
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import { stateNames } from './orders/states.ts';
	import OrderTable from './orders/OrderTable.svelte';
	import ToDo from './orders/ToDo.svelte';
	import Field from './ui/Field.svelte';
	import Heading from './ui/Heading.svelte';
	import Fold from './ui/Fold.svelte';
	import Notice from './ui/Notice.svelte';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();

	const stages = ['all', 'unpaid', 'paid', 'shipped', 'cancelled'] as const;
	const names = { ...stateNames, all: m.admin_orders_all };
	const status = $derived(data.filter ?? 'all');
	const query = $derived({ status, q: data.search });
	const selectable = $derived(['unpaid', 'overdue'].includes(status));
</script>

<Heading title={m.admin_orders()} />
{#if data.storageProblem}
	<Notice tone="error">
		{data.storageProblem === 'full' ? m.admin_storage_full() : m.admin_storage_unwritable()}
	</Notice>
{/if}
{#if form}<Notice tone="done">{form.done}</Notice>{/if}
<ToDo counts={data.counts} current={data.filter} />

<div class="mt-8 flex flex-wrap items-end justify-between gap-x-8 gap-y-4">
	<form role="search" class="grid w-full grid-cols-[1fr_auto] items-end gap-2 sm:max-w-md">
		<Field label={m.admin_orders_search()} name="q" type="search" value={data.search ?? ''} />
		<button class="button-quiet">{m.admin_orders_find()}</button>
	</form>
	<nav aria-label={m.admin_order_status()} class="flex flex-wrap gap-2">
		{#each stages as stage (stage)}
			<a
				class="chip"
				href={href('/admin', { query: { ...query, status: stage } })}
				aria-current={stage === status || undefined}
			>
				{names[stage]()}
			</a>
		{/each}
	</nav>
</div>

<div class="mt-8 mb-2 flex flex-wrap items-baseline justify-between gap-x-6">
	<h2 class="text-2xl">{names[status]()}</h2>
	{#if data.rows.length > 0}
		<a class="link py-1 text-sm" href={href('/admin/orders/download', { query })} download>
			{m.admin_sheet_download({ format: 'CSV' })}
		</a>
	{/if}
</div>
{#if data.rows.length > 0}
	<form method="POST" action={href('/admin', { query })}>
		<OrderTable label={names[status]()} rows={data.rows} {selectable} />
		{#if selectable}
			<Fold label={m.admin_orders_cancel_ticked()}>
				<p class="mb-3 max-w-prose text-sm text-muted">{m.admin_order_cancel_hint()}</p>
				<button class="button">{m.admin_orders_cancel_confirm()}</button>
			</Fold>
		{/if}
	</form>
{:else}
	<p class="border-t border-line py-12 text-center text-muted">{m.admin_orders_none()}</p>
{/if}

{#if data.before || data.next}
	<nav aria-label={m.admin_pages()} class="mt-6 flex justify-end gap-2">
		{#if data.before}
			<a class="chip" href={href('/admin', { query })}>{m.admin_orders_newest()}</a>
		{/if}
		{#if data.next}
			<a class="chip" href={href('/admin', { query: { ...query, before: data.next } })}>
				{m.admin_orders_older()}
			</a>
		{/if}
	</nav>
{/if}
