<!-- @component A product card's price, with "from" if the variants' prices differ. -->
<script lang="ts">
	import type { ProductCard } from '#lib/server/storefront/listing/product-card.ts';
	import { m } from '#messages';
	import Offer from './Offer.svelte';
	import RichMessage from './RichMessage.svelte';

	let { card }: { card: ProductCard } = $props();
</script>

{#snippet price()}<Offer offer={card.offer} />{/snippet}

{#if card.varies}<RichMessage parts={m.price_from.parts()} {price} />{:else}{@render price()}{/if}
