<!--
@component
A labelled checkout field with its error. The attributes are written out, because a spread on any
element adds to the script of every page.
-->
<script lang="ts">
	import type { FullAutoFill } from 'svelte/elements';
	import type { FieldView } from '#lib/server/selling/checkout/view.ts';
	import { m } from '#messages';
	import type { CheckoutForm } from './checkout-form.svelte.ts';

	interface Props {
		field: FieldView;
		form: CheckoutForm;
		/** The label of the empty option. Without it, one of the choices is always selected. */
		blank?: string;
		onchange?: () => void;
	}

	let { field, form, blank, onchange }: Props = $props();

	const id = $props.id();
	const { name, autocomplete: token } = $derived(field);
	const { values } = $derived(form);
	// A billing address is needed only once it is begun.
	const isBilling = $derived(name.startsWith('billing-'));
	const required = $derived(field.required && !isBilling);
	const autocomplete = $derived(
		form.leaving ? 'off' : token && ((isBilling ? `billing ${token}` : token) as FullAutoFill)
	);
	const type = $derived(token === 'email' || token === 'tel' ? token : 'text');
	const isCode = $derived(type !== 'text' || name === 'tax-number' || token === 'postal-code');
	const isShort = $derived(isCode || token?.startsWith('address-level'));
	const error = $derived(form.errors[name]);
	const invalid = $derived(error ? true : undefined);
	const errorId = $derived(error ? `${id}-error` : undefined);
</script>

<div class={isShort ? 'max-sm:col-span-2' : 'col-span-2'}>
	<label for={id} class="mb-1 block text-sm">
		{field.label}
		{#if !field.required}<span class="text-muted">{m.address_optional()}</span>{/if}
	</label>
	{#if field.choices}
		<select
			{id}
			{name}
			{required}
			{autocomplete}
			aria-invalid={invalid}
			aria-describedby={errorId}
			class="field"
			bind:value={values[name]}
			oninput={() => form.clearError(name)}
			{onchange}
		>
			{#if blank}<option value="">{blank}</option>{/if}
			{#each field.choices as choice (choice.key)}
				<option value={choice.key} translate="no">{choice.name}</option>
			{/each}
		</select>
	{:else}
		<input
			{id}
			{name}
			{required}
			{autocomplete}
			aria-invalid={invalid}
			aria-describedby={errorId}
			{type}
			dir={isCode ? 'ltr' : undefined}
			class="field"
			bind:value={values[name]}
			oninput={() => form.clearError(name)}
		/>
	{/if}
	{#if error}<p id={errorId} class="mt-1 text-sm text-danger">{error}</p>{/if}
</div>
