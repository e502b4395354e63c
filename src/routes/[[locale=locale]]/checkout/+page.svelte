<script lang="ts">
	import type { SubmitFunction } from '@sveltejs/kit';
	import { tick } from 'svelte';
	import { enhance } from '$app/forms';
	import { goto, invalidateAll } from '$app/navigation';
	import { currentLocale } from '#lib/i18n/current.ts';
	import { href } from '#lib/i18n/href.ts';
	import { localeNamed } from '#lib/i18n/locale.ts';
	import type { CheckoutResponse } from '#lib/server/selling/checkout/submit.ts';
	import { recountCart } from '#lib/ui/cart-count.svelte.ts';
	import Notices from '#lib/ui/Notices.svelte';
	import { m } from '#messages';
	import type { PageProps } from './$types';
	import Billing from './Billing.svelte';
	import { CheckoutForm } from './checkout-form.svelte.ts';
	import Confirm from './Confirm.svelte';
	import CustomerGuard from './CustomerGuard.svelte';
	import DiscountCode from './DiscountCode.svelte';
	import Field from './Field.svelte';
	import NoScriptUpdate from './NoScriptUpdate.svelte';
	import Options from './Options.svelte';
	import { deleteSavedForm } from './saved-form.ts';

	let { data, form: posted }: PageProps = $props();

	let heading: HTMLElement;
	let element: HTMLFormElement;
	let reviewButton: HTMLButtonElement;
	let isChangingDomain = $state(false);

	const form = new CheckoutForm(
		() => ({ data, posted }),
		() => element.requestSubmit(reviewButton)
	);
	const { checkout } = $derived(data);
	const notices = $derived([...new Set([form.notice ?? [], data.notices].flat())]);
	const countries = $derived(checkout.country.choices ?? []);
	const isOtherCountry = $derived(form.values.country !== checkout.values.country);

	const isSameOrigin = (url: string): boolean =>
		new URL(url, location.href).origin === location.origin;

	async function goToCountry(): Promise<void> {
		const locale = localeNamed(`${currentLocale().language}-${form.values.country}`);
		const url = href('/checkout', { locale });
		if (isSameOrigin(url))
			return goto(url, { replaceState: true, keepFocus: true, noScroll: true });
		// Only the server can take the cart and the form to another domain.
		isChangingDomain = true;
		await tick();
		element.submit();
		isChangingDomain = false;
	}

	const submitOrder: SubmitFunction = ({ cancel, formData }) => {
		if (isOtherCountry) goToCountry();
		if (isOtherCountry || form.submitting) return cancel();
		form.submitting = true;
		const showResponse = form.prepareOrder(formData);

		return async ({ result }) => {
			if (result.type === 'redirect') return leave(result.location);
			if (result.type === 'error') form.notice = result.error?.explanation ?? m.cart_offline();
			else {
				await invalidateAll();
				showResponse(result.data as CheckoutResponse);
			}
			form.submitting = false;
			recountCart();
			await tick();
			(element?.querySelector<HTMLElement>('[aria-invalid]') ?? heading)?.focus();
		};
	};

	const submit: SubmitFunction = (input) =>
		input.submitter === reviewButton ? form.submitReview(input) : submitOrder(input);

	async function leave(url: string): Promise<void> {
		deleteSavedForm();
		// Back must not lead to a checkout that has nothing left to order.
		if (isSameOrigin(url)) await goto(url, { replaceState: true, invalidateAll: true });
		// The router cannot open a payment page on another site.
		else location.assign(url);
		form.submitting = false;
	}
</script>

<!-- Safari on iOS sends no `beforeunload`, which `beforeNavigate` relies on. -->
<svelte:window onpagehide={() => (form.leaving = true)} />

<CustomerGuard customerEmail={data.customerEmail} />

<div class="column max-w-6xl pt-8 sm:pt-14">
	<h1 class="text-title outline-none" tabindex="-1" bind:this={heading}>{m.checkout_title()}</h1>
	<Notices {notices} />

	<!-- `novalidate`, because the browser would word its errors in its own language. -->
	<form
		method="POST"
		action={href('/checkout')}
		class="mt-8 grid grid-cols-1 items-start gap-x-16 gap-y-10 lg:grid-cols-[1fr_24rem]"
		novalidate
		bind:this={element}
		use:enhance={submit}
		onfocusin={() => (form.leaving = false)}
	>
		<input type="hidden" name="attempt" value={form.values.attempt ?? checkout.attempt} />
		<input type="hidden" name="quote" value={form.quote.fingerprint} />
		<input type="hidden" name="shown-country" value={checkout.values.country} />
		{#if isChangingDomain}<input type="hidden" name="intent" value="review" />{/if}
		<div class="min-w-0 space-y-10">
			<fieldset class="min-w-0">
				<legend class="font-display text-2xl">{m.checkout_contact()}</legend>
				<div class="mt-4 grid grid-cols-2 gap-4">
					{#each checkout.contact as field (field.name)}<Field {field} {form} />{/each}
				</div>
			</fieldset>
			<fieldset class="min-w-0">
				<legend class="font-display text-2xl">{m.address_title()}</legend>
				<div class="mt-4 grid grid-cols-2 gap-4">
					{#if countries.length > 1}
						<Field field={checkout.country} {form} onchange={goToCountry} />
						<NoScriptUpdate />
					{:else}
						<p class="col-span-2 text-muted">{countries[0]?.name}</p>
					{/if}
					{#each checkout.address as field (field.name)}
						<Field {field} {form} blank={m.address_choose()} />
					{/each}
				</div>
			</fieldset>
			{#if checkout.extra.length > 0}
				<div class="grid grid-cols-2 gap-4">
					{#each checkout.extra as field (field.name)}<Field {field} {form} />{/each}
				</div>
			{/if}
			<Options
				legend={m.checkout_shipping()}
				name="shipping"
				options={form.quote.shipping}
				bind:value={form.values.shipping}
			/>
			<Options
				legend={m.order_payment()}
				name="payment"
				options={form.quote.payment}
				bind:value={form.values.payment}
			/>
			<div class="divide-y divide-line border-y border-line">
				<Billing {form} country={checkout.billingCountry} />
				{#if checkout.acceptsCodes || form.values.discount !== undefined}<DiscountCode
						{form}
					/>{/if}
			</div>
		</div>
		<Confirm {form} {checkout} />
		<!-- After the order button, because Enter in a field presses the form's first button. -->
		<button name="intent" value="review" hidden bind:this={reviewButton}>
			{m.checkout_update()}
		</button>
	</form>
</div>
