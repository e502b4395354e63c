<!-- @component A product's images: a strip to swipe on a phone, a grid on a wider screen. -->
<script lang="ts">
	import type { Localized } from '#lib/i18n/localized.ts';
	import type { Picture as Source } from '#lib/server/catalog/images/picture.ts';
	import Picture from '#lib/ui/Picture.svelte';
	import { m } from '#messages';

	let { pictures, alt }: { pictures: Source[]; alt: Localized } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
<section
	aria-label={m.product_gallery()}
	tabindex="0"
	class="flex snap-x snap-mandatory gap-3 max-md:overflow-x-auto md:grid md:grid-cols-2"
>
	{#each pictures.length > 0 ? pictures : [undefined] as picture, index (index)}
		<div
			class="w-7/8 shrink-0 snap-center first:col-span-2 only:w-full last:even:col-span-2 md:w-auto"
		>
			<Picture {picture} {alt} sizes="(min-width: 48rem) 46vw, 82vw" eager={index === 0} />
		</div>
	{/each}
</section>
