<!-- @component A product's options and variants. A product with no choice shows only a SKU and stock. -->
<script lang="ts">
	import { m } from '#messages';
	import { isolateTyped } from '#lib/i18n/isolate.ts';
	import ProductCheckbox from './ProductCheckbox.svelte';
	import { getForm, choiceField, listGroups } from './draft.ts';
	import ProductField from './ProductField.svelte';
	import OptionalFields from './OptionalFields.svelte';
	import Prices from './Prices.svelte';

	let { pictures }: { pictures: string[] } = $props();

	const { draft, isLocked } = getForm()();
	const [variants, options] = [
		listGroups(draft.values, 'variant'),
		listGroups(draft.values, 'option')
	];
	const isPlain =
		variants.length === 1 &&
		options.length === 0 &&
		!Object.entries(draft.values).some(
			([name, value]) => value && /^variant\.\w+\.(?!sku|stock)/.test(name)
		);
	const choices = $derived([
		{ value: '', name: m.admin_product_nothing() },
		...pictures.map((name) => ({ value: name, name: isolateTyped(name) }))
	]);
</script>

{#snippet skuAndStock(group: string)}
	<ProductField label={m.admin_product_sku()} name="{group}sku" dir="ltr" />
	<ProductField label={m.admin_product_stock()} name="{group}stock" inputmode="numeric" />
{/snippet}

<p class="text-sm text-muted">{m.admin_product_stock_hint()}</p>
{#if options.length > 0}
	<div class="grid gap-4 sm:grid-cols-2">
		{#each options as option, index (option)}
			<ProductField
				label={m.admin_product_option({ number: index + 1 })}
				hint={index === 0 ? m.admin_product_option_hint() : undefined}
				name="{option}name"
				dir="auto"
			/>
		{/each}
	</div>
{/if}

{#each variants as group, index (group)}
	{#if isPlain}
		<div class="grid grid-cols-2 gap-4">{@render skuAndStock(group)}</div>
	{:else}
		<fieldset class="min-w-0 border-t border-line pt-3">
			<legend class="pe-3 font-medium">{m.admin_product_variant({ number: index + 1 })}</legend>
			<div class="grid grid-cols-2 gap-4 xl:grid-cols-4">
				{#each options as option, place (option)}
					<ProductField
						label={draft.values[`${option}name`] || m.admin_product_option({ number: place + 1 })}
						name={choiceField(group, option)}
						dir="auto"
					/>
				{/each}
				{@render skuAndStock(group)}
				{#if pictures.length > 0}
					<ProductField label={m.admin_product_picture()} name="{group}image" {choices} />
				{/if}
			</div>
			<div class="mt-2 flex flex-wrap gap-x-6">
				<ProductCheckbox label={m.admin_product_off_sale()} name="{group}available" value="false" />
				<ProductCheckbox label={m.admin_product_remove()} name="{group}remove" />
			</div>
			<OptionalFields label={m.admin_product_own_price()} fields={RegExp(`^${group}(price|sale)`)}>
				<p class="text-sm text-muted">{m.admin_product_own_price_hint()}</p>
				<Prices {group} />
			</OptionalFields>
		</fieldset>
	{/if}
{/each}

{#if !isLocked}
	<div class="flex flex-wrap gap-2">
		<button class="chip" name="add" value="variant" formnovalidate>
			{m.admin_product_add_variant()}
		</button>
		{#if !isPlain}
			<button class="chip" name="add" value="option" formnovalidate>
				{m.admin_product_add_option()}
			</button>
		{/if}
	</div>
{/if}
