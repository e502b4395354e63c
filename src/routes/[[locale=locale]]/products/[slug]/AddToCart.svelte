<script lang="ts">
	import type { SubmitFunction } from '@sveltejs/kit';
	import { enhance } from '$app/forms';
	import { afterNavigate } from '$app/navigation';
	import { href } from '#lib/i18n/href.ts';
	import { recountCart } from '#lib/ui/cart-count.svelte.ts';
	import { cartNotices } from '#lib/ui/cart-notices.ts';
	import { m } from '#messages';

	/** `quantity` is what the field starts with, in the locale's digits. */
	let { sku, available, quantity }: { sku: string; available: boolean; quantity: string } =
		$props();

	let notice = $state('');
	afterNavigate(() => (notice = ''));

	/** Without JavaScript the form leads to the cart; with it, the shopper stays here. */
	const addWithoutLeaving: SubmitFunction = () => {
		notice = '';
		return ({ result }) => {
			notice = cartNotices(result).join(' ') || m.cart_added();
			recountCart();
		};
	};
</script>

{#if available}
	<form
		method="POST"
		action={href('/cart', { query: '?/add' })}
		class="mt-6 flex items-end gap-3"
		data-needs-server
		use:enhance={addWithoutLeaving}
	>
		<input type="hidden" name="sku" value={sku} />
		<label class="w-20 shrink-0 text-sm text-muted">
			{m.product_quantity()}
			<input
				name="quantity"
				value={quantity}
				inputmode="numeric"
				class="field mt-1 text-center text-ink"
			/>
		</label>
		<button class="button grow">{m.cart_add()}</button>
	</form>
	<div role="status">
		{#if notice}
			<p
				class="mt-3 flex flex-wrap justify-between gap-x-4 rounded-control bg-surface px-4 py-3"
				data-sveltekit-preload-data="off"
			>
				{notice}
				<a class="link" href={href('/cart')}>{m.cart_view()}</a>
			</p>
		{/if}
	</div>
{:else}
	<p class="mt-6 rounded-control bg-surface px-5 py-3 text-center">{m.product_sold_out()}</p>
{/if}
