<!-- @component The order summary, the terms that the shopper agrees to, and the order button. -->
<script lang="ts">
	import { href } from '#lib/i18n/href.ts';
	import type { CheckoutView } from '#lib/server/selling/checkout/view.ts';
	import OrderSummary from '#lib/ui/OrderSummary.svelte';
	import Text from '#lib/ui/Text.svelte';
	import { m } from '#messages';
	import type { CheckoutForm } from './checkout-form.svelte.ts';

	interface Props {
		form: CheckoutForm;
		checkout: CheckoutView;
	}

	let { form, checkout }: Props = $props();
	const { quote } = $derived(form);
	// With several payment methods, each shows its terms beside its own radio button.
	const terms = $derived(quote.payment.length === 1 && quote.payment[0]?.detail);
</script>

<OrderSummary lines={quote.lines} totals={quote.totals}>
	{#if terms}<p class="mt-2 text-sm text-muted">{terms}</p>{/if}
	<p class="mt-2 text-sm text-muted">{checkout.returns}</p>
	<button
		class={['button mt-6 w-full', form.submitting && 'opacity-60']}
		aria-disabled={form.submitting || form.reviewing}
	>
		{quote.fingerprint ? m.checkout_place() : m.checkout_review()}
	</button>
	<ul
		class="mt-4 flex flex-wrap justify-center gap-x-4 gap-y-1 text-sm text-muted"
		data-sveltekit-preload-data="off"
	>
		{#each checkout.legal as link (link.href)}
			<li><a class="link" href={link.href}><Text of={link.name} /></a></li>
		{/each}
	</ul>
	<p class="mt-4 text-center text-sm" data-sveltekit-preload-data="off">
		<a class="link" href={href('/cart')}>{m.checkout_edit_cart()}</a>
	</p>
</OrderSummary>
