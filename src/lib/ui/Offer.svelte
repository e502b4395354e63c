<!-- @component A price, with the regular one struck through during a sale. -->
<script lang="ts">
	import type { FormattedOffer } from '#lib/server/catalog/pricing/price.ts';
	import { m } from '#messages';
	import Price from './Price.svelte';

	let { offer }: { offer: FormattedOffer } = $props();
</script>

{#if offer.regular}
	<span class="text-accent"><Price price={offer.price} /></span>
	<span class="sr-only">{m.price_regular()}</span>
	<s class="ms-1 text-[0.875em] text-muted"><Price price={offer.regular} /></s>
{:else}
	<Price price={offer.price} />
{/if}
