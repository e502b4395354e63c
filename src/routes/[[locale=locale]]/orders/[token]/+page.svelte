<script lang="ts">
	import { invalidateAll } from '$app/navigation';
	import { href } from '#lib/i18n/href.ts';
	import Notices from '#lib/ui/Notices.svelte';
	import OrderSummary from '#lib/ui/OrderSummary.svelte';
	import { m } from '#messages';
	import UnpaidOrderActions from '../UnpaidOrderActions.svelte';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
	const { order, documents } = $derived(data);
	const paymentUrl = $derived(order.payment.url);

	// The shopper can be back from paying before the shop has heard of it.
	$effect(() => {
		if (!paymentUrl) return;
		const timers = [2, 5, 10, 30].map((seconds) => setTimeout(invalidateAll, seconds * 1000));
		return () => timers.forEach(clearTimeout);
	});
</script>

{#snippet lines(texts: string[])}
	<p class="mt-3 wrap-anywhere" translate="no">
		{#each texts as text, index (index)}<span class="block"><bdi>{text}</bdi></span>{/each}
	</p>
{/snippet}

<div class="column max-w-6xl pt-8 sm:pt-14">
	<p class="text-accent">{order.title}</p>
	<h1 class="mt-2 text-title" aria-live="polite">{order.headline}</h1>
	{#if data.notices.length > 0}<Notices notices={data.notices} />{/if}
	<div class="mt-4 text-muted">
		{#each order.facts as fact (fact)}<p>{fact}</p>{/each}
	</div>

	<div class="mt-8 grid grid-cols-1 items-start gap-x-16 gap-y-10 lg:grid-cols-[1fr_24rem]">
		<div class="min-w-0 divide-y divide-line border-y border-line">
			<section class="py-8">
				<h2 class="text-2xl">{m.order_payment()}</h2>
				<p class="mt-3">{order.payment.text}</p>
				{#if order.payment.account.length > 0}{@render lines(order.payment.account)}{/if}
				{#each order.payment.notes as note (note)}<p class="mt-3">{note}</p>{/each}
				{#if data.wasAbandoned}
					<form method="POST" class="mt-5">
						<button class="button">{m.order_back_to_cart()}</button>
					</form>
				{/if}
				{#if paymentUrl}<a class="button mt-5" href={paymentUrl}>{m.order_pay_now()}</a>{/if}
				{#if data.canAbandon}<UnpaidOrderActions />{/if}
			</section>
			{#each order.details as section, index (index)}
				<section class="py-8">
					<h2 class="text-2xl">{section.heading}</h2>
					{@render lines(section.lines)}
				</section>
			{/each}
			{#if documents.invoices.length > 0 || documents.withdraw || documents.isWithdrawn}
				<div class="flex flex-col items-start gap-3 py-8">
					{#each documents.invoices as { href, title } (href)}<a class="link" {href}>
							{title}
						</a>{/each}
					{#if documents.withdraw}<a class="link" href={documents.withdraw}>
							{m.withdraw_title()}
						</a>{/if}
					{#if documents.isWithdrawn}<p>{m.withdraw_received()}</p>{/if}
				</div>
			{/if}
		</div>
		<OrderSummary lines={order.lines} totals={order.totals} />
	</div>
	<a class="button-quiet mt-8" href={href('/products')}>{m.cart_continue()}</a>
</div>
