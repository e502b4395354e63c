<!--
@component
The header's link to the cart. The browser adds the count, because the page is cached.
-->
<script lang="ts">
	import { afterNavigate } from '$app/navigation';
	import { currentLocale } from '#lib/i18n/current.ts';
	import { href } from '#lib/i18n/href.ts';
	import { m } from '#messages';
	import { cart, recountCart } from './cart-count.svelte.ts';
	import Icon from './Icon.svelte';

	afterNavigate(recountCart);
</script>

<!-- The cart may have changed in another tab, or before the shopper went Back to this page. -->
<svelte:document onvisibilitychange={recountCart} />

<!-- A preloaded cart could be out of date by the time of the click. -->
<a
	href={href('/cart')}
	class="relative flex min-h-11 min-w-11 items-center justify-center gap-2 text-sm hover:text-accent"
	data-sveltekit-preload-data="off"
	data-needs-server
>
	<Icon name="bag" />
	<span class="max-sm:sr-only">{m.cart_title()}</span>
	{#if cart.count > 0}
		<span
			class="absolute start-6 top-0.5 min-w-4.5 rounded-full bg-accent px-1 text-center text-xs/4.5 font-medium text-paper sm:start-2.5"
		>
			{cart.count.toLocaleString(currentLocale().id)}
		</span>
	{/if}
</a>
