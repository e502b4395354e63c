<script lang="ts">
	import type { Card } from '#lib/server/listing/card.ts';
	import { m } from '#messages';
	import Offer from './Offer.svelte';
	import RichMessage from './RichMessage.svelte';

	let { card }: { card: Card } = $props();
</script>

{#if card.varies}
	<RichMessage parts={m.price_from.parts()}>
		{#snippet price()}<Offer offer={card.offer} />{/snippet}
	</RichMessage>
{:else}
	<Offer offer={card.offer} />
{/if}
