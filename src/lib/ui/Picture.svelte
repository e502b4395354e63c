<!-- @component A responsive image, or a placeholder where there is none. -->
<script lang="ts">
	import type { Localized } from '#lib/i18n/localized.ts';
	import type { Picture } from '#lib/server/catalog/images/picture.ts';
	import placeholder from './placeholder.svg';

	interface Props {
		picture: Picture | undefined;
		/** Leave this out where the text beside the image already describes it. */
		alt?: Localized;
		sizes: string;
		/** Set this for an image that is visible without scrolling. */
		eager?: boolean;
		class?: string;
	}

	let { picture, alt, sizes, eager = false, class: shape = 'aspect-4/5' }: Props = $props();
</script>

<img
	class="w-full rounded-picture bg-surface object-cover {shape}"
	loading={eager ? undefined : 'lazy'}
	fetchpriority={eager ? 'high' : undefined}
	sizes={picture?.srcset && sizes}
	srcset={picture?.srcset}
	src={picture?.src ?? placeholder}
	width={picture?.width ?? 800}
	height={picture?.height ?? 1000}
	alt={(picture && alt?.text) ?? ''}
	lang={alt?.lang}
/>
