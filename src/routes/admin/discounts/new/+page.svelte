<script lang="ts">
	import type { ComponentProps } from 'svelte';
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Field from '../../ui/Field.svelte';
	import Fold from '../../ui/Fold.svelte';
	import Heading from '../../ui/Heading.svelte';
	import Notice from '../../ui/Notice.svelte';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
</script>

{#snippet field(name: string, label: string, more: Partial<ComponentProps<typeof Field>>)}
	<Field
		{...more}
		{name}
		{label}
		autocomplete="off"
		value={form?.typed[name]}
		error={form?.errors[name]}
	/>
{/snippet}

{#snippet amounts(name: string, label: string, hint: string)}
	<Fold {label} open={data.currencies.some((currency) => form?.typed[`${name}-${currency}`])}>
		<fieldset aria-label={label}>
			<p class="mb-3 text-sm text-muted">{hint}</p>
			<div class="grid grid-cols-2 gap-3 sm:grid-cols-4">
				{#each data.currencies as currency (currency)}
					{@render field(`${name}-${currency}`, currency, { inputmode: 'decimal' })}
				{/each}
			</div>
		</fieldset>
	</Fold>
{/snippet}

<Heading
	title={m.admin_code_new()}
	back={{ href: href('/admin/discounts'), name: m.admin_discounts() }}
/>

<form method="POST" class="grid max-w-2xl grid-cols-1 gap-6">
	{#if form}<Notice tone="error">{m.admin_code_not_added()}</Notice>{/if}
	<div class="max-w-sm">
		{@render field('code', m.admin_code(), { hint: m.admin_code_hint(), required: true })}
	</div>

	<section class="panel grid grid-cols-1 gap-2">
		<h2 class="mb-2 text-2xl">{m.admin_code_gives()}</h2>
		<div class="max-w-56">
			{@render field('percent', m.admin_code_percent(), { inputmode: 'decimal' })}
		</div>
		{@render amounts('amount', m.admin_code_amount(), m.admin_code_amount_hint())}
		<label class="choice">
			<input type="checkbox" name="freeShipping" checked={!!form?.typed.freeShipping} />
			{m.admin_code_free_shipping()}
		</label>
	</section>

	<section class="panel grid grid-cols-1 gap-2">
		<h2 class="text-2xl">{m.admin_code_limits()}</h2>
		<p class="mb-2 text-sm text-muted">{m.admin_code_limits_hint()}</p>
		<div class="grid gap-3 sm:grid-cols-3">
			{@render field('from', m.admin_code_from(), { type: 'date' })}
			{@render field('until', m.admin_code_until(), { type: 'date' })}
			{@render field('uses', m.admin_code_uses(), { inputmode: 'numeric' })}
		</div>
		{@render amounts('minimum', m.admin_code_minimum(), m.admin_code_minimum_hint())}
	</section>

	<button class="button justify-self-start">{m.admin_code_add()}</button>
</form>
