<script lang="ts">
	import type { ProductCard } from '#lib/server/storefront/listing/product-card.ts';
	import { m } from '#messages';
	import CardPrice from './CardPrice.svelte';
	import Picture from './Picture.svelte';
	import Text from './Text.svelte';

	/** `eager` is for a grid that starts on the first screen. */
	let { cards, eager = false }: { cards: ProductCard[]; eager?: boolean } = $props();
</script>

<ul class="cards">
	{#each cards as card, index (card.id)}
		<li>
			<a href={card.href}>
				<Picture
					picture={card.picture}
					sizes="(min-width: 64rem) 23vw, 46vw"
					eager={eager && index < 2}
				/>
				<span><Text of={card.name} /></span>
			</a>
			<p><CardPrice {card} /></p>
			{#if card.soldOut || card.offer.regular}
				<p class="badge">{card.soldOut ? m.product_sold_out() : m.product_sale()}</p>
			{/if}
		</li>
	{/each}
</ul>
