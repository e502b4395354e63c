<!-- @component The checkout's optional tax number and billing address. -->
<script lang="ts">
	import type { FieldView } from '#lib/server/selling/checkout/view.ts';
	import { m } from '#messages';
	import type { CheckoutForm } from './checkout-form.svelte.ts';
	import OptionalSection from './OptionalSection.svelte';
	import Field from './Field.svelte';
	import NoScriptUpdate from './NoScriptUpdate.svelte';

	let { form, country }: { form: CheckoutForm; country: FieldView } = $props();

	const taxNumber = $derived({
		name: 'tax-number',
		label: m.address_tax_number(),
		required: false
	});
	const fields = $derived(form.quote.billingFields);
	const hasValues = $derived([taxNumber, country, ...fields].some(({ name }) => form.values[name]));

	/** A region belongs to its country, so it must not move to another. */
	function clearRegion(): void {
		form.values['billing-address-level1'] = '';
	}
</script>

<OptionalSection title={m.checkout_billing()} {hasValues}>
	<div class="grid grid-cols-2 gap-4"><Field field={taxNumber} {form} /></div>
	<fieldset class="mt-6 min-w-0">
		<legend class="font-display text-xl">{m.address_billing()}</legend>
		<p class="mt-1 text-sm text-muted">{m.checkout_billing_hint()}</p>
		<div class="mt-4 grid grid-cols-2 gap-4">
			<Field field={country} {form} blank={m.checkout_same_country()} onchange={clearRegion} />
			<NoScriptUpdate />
			{#each fields as field (field.name)}<Field {field} {form} blank={m.address_choose()} />{/each}
		</div>
	</fieldset>
</OptionalSection>
