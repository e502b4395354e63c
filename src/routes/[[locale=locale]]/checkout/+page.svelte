<script lang="ts">
	import type { SubmitFunction } from '@sveltejs/kit';
	import { tick, untrack } from 'svelte';
	import { enhance } from '$app/forms';
	import { goto, invalidateAll } from '$app/navigation';
	import { href } from '#lib/i18n/href.ts';
	import { recountCart } from '#lib/ui/cart-count.svelte.ts';
	import Notices from '#lib/ui/Notices.svelte';
	import OrderSummary from '#lib/ui/OrderSummary.svelte';
	import { m } from '#messages';
	import type { PageProps } from './$types';
	import Field from './Field.svelte';

	let { data, form }: PageProps = $props();

	let reply = $derived(form);
	const values = $state(untrack(() => ({ ...form?.values })));
	const notices = $derived([...new Set([...(reply ? [reply.notice] : []), ...data.notices])]);
	const quote = $derived.by(() => {
		const { byRegion, withoutRegion } = data.quotes;
		const region = data.fields
			.flatMap(({ choices = [] }) => choices)
			.find(({ key }) => key === values['address-level1']);
		return (region && (byRegion[region.key] ?? byRegion[''])) ?? withoutRegion;
	});

	let sending = $state(false);
	let heading: HTMLElement;

	const send: SubmitFunction = ({ cancel, formElement }) => {
		if (sending) return cancel();
		sending = true;
		return async ({ result }) => {
			if (result.type === 'redirect') return leave(result.location);
			if (result.type === 'error') {
				reply = { values: {}, ...reply, notice: result.error?.explanation ?? m.cart_offline() };
			} else {
				await invalidateAll();
				reply = result.data as typeof form;
			}
			sending = false;
			recountCart();
			await tick();
			(formElement.querySelector<HTMLElement>('[aria-invalid]') ?? heading)?.focus();
		};
	};

	/** The router cannot open a payment page on another site. */
	async function leave(location: string): Promise<void> {
		const isOurs = new URL(location, window.location.href).origin === window.location.origin;
		// Back must not lead to a checkout that has nothing left to order.
		if (isOurs) await goto(location, { replaceState: true, invalidateAll: true });
		else window.location.assign(location);
		sending = false;
	}
</script>

{#snippet fields(from: number, to?: number)}
	<div class="mt-4 grid grid-cols-2 gap-4">
		{#each data.fields.slice(from, to) as field (field.name)}
			<Field {field} error={reply?.errors?.[field.name]} bind:value={values[field.name]} />
		{/each}
	</div>
{/snippet}

<div class="column max-w-6xl pt-8 sm:pt-14">
	<h1 class="text-title outline-none" tabindex="-1" bind:this={heading}>{m.checkout_title()}</h1>
	<Notices {notices} />

	<!-- `novalidate`, because the browser would word its errors in its own language. -->
	<form
		method="POST"
		class="mt-8 grid grid-cols-1 items-start gap-x-16 gap-y-10 lg:grid-cols-[1fr_24rem]"
		novalidate
		use:enhance={send}
	>
		<input type="hidden" name="attempt" value={reply?.values.attempt ?? data.attempt} />
		<input type="hidden" name="quote" value={quote.fingerprint} />
		<div class="space-y-10">
			<fieldset class="min-w-0">
				<legend class="font-display text-2xl">{m.checkout_contact()}</legend>
				{@render fields(0, 2)}
			</fieldset>
			<fieldset class="min-w-0">
				<legend class="font-display text-2xl">{m.address_title()}</legend>
				<p class="mt-1 text-sm text-muted">{m.checkout_country({ country: data.country })}</p>
				{@render fields(2)}
			</fieldset>
		</div>
		<OrderSummary lines={data.lines} totals={quote.totals}>
			<p class="mt-2 text-sm text-muted">{data.payment}</p>
			<button class="button mt-6 w-full aria-disabled:opacity-60" aria-disabled={sending}>
				{quote.fingerprint ? m.checkout_place() : m.checkout_review()}
			</button>
			<p class="mt-4 text-center text-sm" data-sveltekit-preload-data="off">
				<a class="link" href={href('/cart')}>{m.checkout_edit_cart()}</a>
			</p>
		</OrderSummary>
	</form>
</div>
