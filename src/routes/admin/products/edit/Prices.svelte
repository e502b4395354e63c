<!-- @component The prices of a product, or with `group` those of one variant. -->
<script lang="ts">
	import { baseCurrency, currencies } from '#config';
	import { m } from '#messages';
	import ProductField from './ProductField.svelte';
	import OptionalFields from './OptionalFields.svelte';

	let { group = '' }: { group?: string } = $props();

	const others = Object.keys(currencies).filter((code) => code !== baseCurrency);
</script>

{#snippet pair(currency: string, price: string, sale: string)}
	<div class="grid grid-cols-2 gap-4">
		<ProductField
			label={m.admin_product_price_in({ currency })}
			name={group + price}
			inputmode="decimal"
		/>
		<ProductField
			label={m.admin_product_sale_in({ currency })}
			name={group + sale}
			inputmode="decimal"
		/>
	</div>
{/snippet}

{@render pair(baseCurrency, 'price', 'salePrice')}
<div>
	<OptionalFields label={m.admin_product_sale_days()} fields={RegExp(`^${group}sale(Starts|Ends)`)}>
		<div class="grid grid-cols-2 gap-4">
			<ProductField label={m.admin_product_sale_starts()} name="{group}saleStarts" type="date" />
			<ProductField label={m.admin_product_sale_ends()} name="{group}saleEnds" type="date" />
		</div>
	</OptionalFields>
	{#if others.length > 0}
		<OptionalFields
			label={m.admin_product_currencies()}
			fields={RegExp(`^${group}(prices|salePrices)`)}
		>
			<p class="text-sm text-muted">{m.admin_product_currencies_hint()}</p>
			{#each others as code (code)}{@render pair(
					code,
					`prices.${code}`,
					`salePrices.${code}`
				)}{/each}
		</OptionalFields>
	{/if}
</div>
