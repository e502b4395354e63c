<!-- @component A screen's title, with a back link above it and its buttons beside it. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { brand } from '#config';

	interface Props {
		title: string;
		back?: { href: string; name: string };
		children?: Snippet;
	}

	let { title, back, children }: Props = $props();
</script>

<svelte:head><title>{title} · {brand.name}</title></svelte:head>

<div class="mb-6 flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
	<div class="min-w-0">
		{#if back}<a href={back.href} class="link mb-1 inline-block py-1 text-sm">{back.name}</a>{/if}
		<h1 class="text-heading">{title}</h1>
	</div>
	{#if children}<div class="flex flex-wrap items-center gap-2">{@render children()}</div>{/if}
</div>
