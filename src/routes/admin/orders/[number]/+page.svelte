<script lang="ts">
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import OrderSummary from '#lib/ui/OrderSummary.svelte';
	import Heading from '../../ui/Heading.svelte';
	import Notice from '../../ui/Notice.svelte';
	import States from '../States.svelte';
	import type { PageProps } from './$types';
	import { actionUrl } from './action.ts';
	import History from './History.svelte';
	import Actions from './Actions.svelte';

	let { data, form }: PageProps = $props();
	const { order, states, actions } = $derived(data);
	const error = $derived(form?.error);
</script>

<Heading title={order.title} back={{ href: href('/admin'), name: m.admin_orders() }} />
<div class="-mt-3 mb-6 flex flex-wrap items-center gap-x-4 gap-y-2 text-sm">
	<States {states} />
	<p class="text-muted">{order.placed}</p>
	<a class="link py-1" href={order.page} data-sveltekit-reload>{m.admin_order_page()}</a>
</div>

{#if form?.done}<Notice tone="done">{form.done}</Notice>{/if}
{#if error}
	<Notice tone="error">
		{error.text}
		{#if error.detail}<samp class="detail" lang="en" dir="ltr">{error.detail}</samp>{/if}
	</Notice>
{:else if data.hasUnconfirmedRefund}
	<Notice>{m.admin_refused_provider_silent()}</Notice>
{:else if states.includes('disputed')}
	<Notice>{m.admin_refused_disputed()}</Notice>
{/if}
{#if states.includes('withdrawn')}
	<Notice>{m.admin_withdrawal_open()} {m.admin_withdrawals_hint()}</Notice>
{/if}

<div
	class="grid grid-cols-1 items-start gap-x-14 gap-y-10 lg:grid-cols-[1fr_26rem] lg:grid-rows-[auto_1fr]"
>
	<div class="grid min-w-0 grid-cols-1 gap-10">
		{#if actions.pay || actions.ship || actions.refund}<Actions {actions} {error} />{/if}
		<dl class="grid gap-x-8 gap-y-6 wrap-anywhere sm:grid-cols-2 xl:grid-cols-3">
			{#each order.details as { heading, lines }, section (section)}
				<div>
					<dt class="mb-1 text-sm text-muted">{heading}</dt>
					{#each lines as line, index (index)}<dd><bdi>{line}</bdi></dd>{/each}
				</div>
			{/each}
		</dl>
	</div>
	<div class="lg:row-span-2">
		<OrderSummary lines={order.lines} totals={order.totals}>
			<div class="mt-4 flex flex-col items-start gap-1">
				{#each data.invoices as { href, title } (href)}
					<a class="link py-1" {href} data-sveltekit-reload>{title}</a>
				{/each}
				{#if data.lacksInvoice}
					<form method="POST" action={actionUrl('invoice')}>
						<button class="button-quiet">{m.admin_order_issue_invoice()}</button>
					</form>
				{/if}
			</div>
		</OrderSummary>
	</div>
	{#if data.history.length > 0}<History events={data.history} />{/if}
</div>
