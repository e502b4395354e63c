<!-- @component Writes the font preloads, and the tags of the `meta` that a page's load returns. -->
<script lang="ts">
	import { page } from '$app/state';
	import { brand } from '#config';
	import { currentLocale } from '#lib/i18n/current.ts';

	let { fonts }: { fonts: string[] } = $props();

	const meta = $derived(page.data.meta);
	const ogLocale = $derived(`${currentLocale().language.split('-')[0]}_${currentLocale().market}`);
	const script = (json: string): string =>
		`<script type="application/ld+json">${json}</${'script'}>`;
</script>

<svelte:head>
	{#each fonts as font (font)}
		<link rel="preload" href={font} as="font" type="font/woff2" crossorigin="anonymous" />
	{/each}
	{#if meta}
		<title>{meta.title}</title>
		<meta name="description" content={meta.description} />
		{#if meta.noindex}<meta name="robots" content="noindex" />{/if}
		<link rel="canonical" href={meta.canonical} />
		{#each meta.alternates as { hreflang, href } (hreflang)}
			<link rel="alternate" {hreflang} {href} />
		{/each}
		<meta property="og:type" content={meta.type} />
		<meta property="og:site_name" content={brand.name} />
		<meta property="og:title" content={meta.title} />
		<meta property="og:description" content={meta.description} />
		<meta property="og:url" content={meta.canonical} />
		<meta property="og:locale" content={ogLocale} />
		{#if meta.image}
			<meta property="og:image" content={meta.image} />
			<meta property="og:image:width" content="1200" />
			<meta property="og:image:height" content="630" />
			<meta name="twitter:card" content="summary_large_image" />
		{/if}
		<!-- eslint-disable-next-line svelte/no-at-html-tags -- `toScriptText` leaves no `<` in it. -->
		{#if meta.jsonLd}{@html script(meta.jsonLd)}{/if}
	{/if}
</svelte:head>
