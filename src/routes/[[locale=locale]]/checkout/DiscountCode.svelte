<script lang="ts">
	import { browser } from '$app/environment';
	import { m } from '#messages';
	import type { CheckoutForm } from './checkout-form.svelte.ts';
	import OptionalSection from './OptionalSection.svelte';

	let { form }: { form: CheckoutForm } = $props();
	const id = $props.id();
	const { values } = $derived(form);
	const error = $derived(form.errors.discount);

	/** In this field, Enter applies the code and does not place the order. */
	function applyOnEnter(event: KeyboardEvent): void {
		if (event.key !== 'Enter' || event.isComposing) return;
		event.preventDefault();
		form.applyCode();
	}

	/** The order button checks the code itself, so that a wrong one stops the order and is seen. */
	function applyOnBlur({ relatedTarget }: FocusEvent): void {
		const isOrdering =
			relatedTarget instanceof HTMLButtonElement && relatedTarget.type === 'submit';
		if (!isOrdering && !error) form.applyCode();
	}
</script>

<OptionalSection title={m.checkout_discount()} hasValues={!!values.discount}>
	<div class="flex gap-3">
		<input
			name="discount"
			aria-label={m.checkout_discount()}
			aria-invalid={error ? true : undefined}
			aria-describedby={id}
			autocomplete="off"
			autocapitalize="characters"
			spellcheck="false"
			type="text"
			dir="ltr"
			class="field"
			bind:value={values.discount}
			oninput={() => form.clearError('discount')}
			onblur={applyOnBlur}
			onkeydown={applyOnEnter}
		/>
		<!-- With JavaScript this is no submit button, so that Enter in an address field still orders. -->
		<button
			class="button-quiet shrink-0"
			type={browser ? 'button' : 'submit'}
			name="intent"
			value="review"
			onclick={() => form.applyCode()}
		>
			{m.checkout_apply()}
		</button>
	</div>
	<p {id} class="mt-1 text-sm text-danger" aria-live="polite">{error}</p>
</OptionalSection>
