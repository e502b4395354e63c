<script lang="ts">
	import type { SubmitFunction } from '@sveltejs/kit';
	import { SvelteMap } from 'svelte/reactivity';
	import { beforeNavigate, goto, invalidateAll } from '$app/navigation';
	import { href } from '#lib/i18n/href.ts';
	import { recountCart } from '#lib/ui/cart-count.svelte.ts';
	import { cartNotices } from '#lib/ui/cart-notices.ts';
	import Notices from '#lib/ui/Notices.svelte';
	import OrderSummary from '#lib/ui/OrderSummary.svelte';
	import { m } from '#messages';
	import UnpaidOrderActions from '../orders/UnpaidOrderActions.svelte';
	import type { PageProps } from './$types';
	import CartLine from './CartLine.svelte';

	let { data, form }: PageProps = $props();

	let notices: string[] = $derived([...(form?.notices ?? []), ...data.notices]);
	let announcement = $state('');
	let heading: HTMLElement;

	/** Quantities that are typed but not yet saved, by SKU. */
	const typed = new SvelteMap<string, string>();
	let list: HTMLElement | undefined = $state();
	/** Follows the link that was held back until the quantities are saved. */
	let resumeNavigation: (() => void) | undefined;

	const updateInPlace: SubmitFunction = ({ formData }) => {
		announcement = '';
		const sent = [...typed];
		for (const [sku, quantity] of sent) {
			if (sku !== formData.get('sku')) formData.set(`quantity:${sku}`, quantity);
		}
		const resume = resumeNavigation;
		resumeNavigation = undefined;

		return async ({ result, formElement }) => {
			if (result.type !== 'error') await invalidateAll();
			for (const [sku, quantity] of sent) if (typed.get(sku) === quantity) typed.delete(sku);
			notices = [...cartNotices(result), ...data.notices];
			recountCart();
			if (notices.length === 0 && resume) return resume();
			if (notices.length === 0) announcement = m.cart_updated();
			if (notices.length > 0 || !formElement.isConnected) heading.focus();
		};
	};

	// A shopper who types a quantity and goes straight to the checkout means that quantity.
	beforeNavigate(({ type, to, willUnload, cancel }) => {
		if (type !== 'link' || !to || !list || typed.size === 0) return;
		cancel();
		resumeNavigation = () => (willUnload ? location.assign(to.url) : goto(to.url));
		list.querySelector('form')?.requestSubmit();
	});
</script>

<!-- Back may restore this page from before an order was placed, or before a customer signed out. -->
<svelte:window onpageshow={({ persisted }) => persisted && invalidateAll()} />

<div class="column max-w-6xl pt-8 sm:pt-14">
	<h1 class="text-title outline-none" tabindex="-1" bind:this={heading}>{m.cart_title()}</h1>
	<Notices {notices} />
	{#if data.unpaidOrderHref}
		<div class="mt-4 rounded-control bg-surface px-4 py-3">
			<p class="flex flex-wrap justify-between gap-x-4">
				{m.order_awaiting_payment()}
				<a class="link" href={data.unpaidOrderHref}>{m.order_view()}</a>
			</p>
			<UnpaidOrderActions action={data.unpaidOrderHref} />
		</div>
	{/if}
	<p role="status" class="sr-only">{announcement}</p>

	{#if data.lines.length > 0}
		<div class="mt-8 grid grid-cols-1 items-start gap-x-16 gap-y-8 lg:grid-cols-[1fr_24rem]">
			<ul class="divide-y divide-line border-y border-line" bind:this={list}>
				{#each data.lines as line (line.sku)}
					<CartLine
						{line}
						submit={updateInPlace}
						bind:quantity={
							() => typed.get(line.sku) ?? line.quantityText, (text) => typed.set(line.sku, text)
						}
					/>
				{/each}
			</ul>
			<OrderSummary totals={data.totals}>
				{#if data.freeShipping}<p class="mt-2 text-sm text-accent">{data.freeShipping}</p>{/if}
				<a class="button mt-6 w-full" href={href('/checkout')} data-sveltekit-preload-data="off">
					{m.cart_checkout()}
				</a>
				<p class="mt-4 text-center text-sm">
					<a class="link" href={href('/products')}>{m.cart_continue()}</a>
				</p>
			</OrderSummary>
		</div>
	{:else}
		<p class="mt-5 text-lg text-muted">{m.cart_empty()}</p>
		<a class="button mt-8" href={href('/products')}>{m.cart_continue()}</a>
	{/if}
</div>
