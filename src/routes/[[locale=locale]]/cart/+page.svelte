<script lang="ts">
	import type { SubmitFunction } from '@sveltejs/kit';
	import { invalidateAll } from '$app/navigation';
	import { href } from '#lib/i18n/href.ts';
	import { recountCart } from '#lib/ui/cart-count.svelte.ts';
	import { noticesOf } from '#lib/ui/cart-outcome.ts';
	import Notices from '#lib/ui/Notices.svelte';
	import OrderSummary from '#lib/ui/OrderSummary.svelte';
	import { m } from '#messages';
	import type { PageProps } from './$types';
	import CartLine from './CartLine.svelte';

	let { data, form }: PageProps = $props();

	let notices: string[] = $derived([...(form?.notices ?? []), ...data.notices]);
	let announcement = $state('');
	let heading: HTMLElement;

	const updateInPlace: SubmitFunction = () => {
		announcement = '';
		return async ({ result, formElement }) => {
			if (result.type !== 'error') await invalidateAll();
			notices = [...noticesOf(result), ...data.notices];
			if (notices.length === 0) announcement = m.cart_updated();
			if (notices.length > 0 || !formElement.isConnected) heading.focus();
			recountCart();
		};
	};
</script>

<div class="column max-w-6xl pt-8 sm:pt-14">
	<h1 class="text-title outline-none" tabindex="-1" bind:this={heading}>{m.cart_title()}</h1>
	<Notices {notices} />
	{#if data.unfinishedOrder}
		<p class="mt-4 flex flex-wrap justify-between gap-x-4 rounded-control bg-surface px-4 py-3">
			{m.order_awaiting_payment()}
			<a class="link" href={data.unfinishedOrder}>{m.order_view()}</a>
		</p>
	{/if}
	<p role="status" class="sr-only">{announcement}</p>

	{#if data.lines.length > 0}
		<div class="mt-8 grid grid-cols-1 items-start gap-x-16 gap-y-8 lg:grid-cols-[1fr_24rem]">
			<ul class="divide-y divide-line border-y border-line">
				{#each data.lines as line (line.sku)}<CartLine {line} submit={updateInPlace} />{/each}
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
