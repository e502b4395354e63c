<script lang="ts">
	import RichMessage from '#lib/ui/RichMessage.svelte';
	import { m } from '#messages';
</script>

{#each ['إبريق', 'Nº 5 (XL)!'] as typed (typed)}
	<p>
		<RichMessage parts={m.reference_left.parts()}>
			{#snippet name()}<bdi translate="no">{typed}</bdi>{/snippet}
		</RichMessage>
	</p>
{/each}
