<!--
@component
The head, header and footer of every storefront page. The back office has its own.
-->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { languages } from '#config';
	import { currentLocale } from '#lib/i18n/current.ts';
	import { m } from '#messages';
	import type { LayoutData } from './$types';
	import Footer from './Footer.svelte';
	import Head from './Head.svelte';
	import Header from './Header.svelte';

	let { data, children }: { data: LayoutData; children: Snippet } = $props();

	// Only the server can mark a draft language's untranslated messages, so its links load whole
	// pages.
	const isDraft = $derived(languages[currentLocale().language]?.draft);
</script>

<Head fonts={data.navigation.fonts} />

<div class="flex min-h-dvh flex-col" data-sveltekit-reload={isDraft || undefined}>
	<a href="#main" class="button absolute start-2 top-2 z-30 not-focus:-translate-y-40">
		{m.nav_skip()}
	</a>
	<Header navigation={data.navigation} path={data.path} />
	<main id="main" class="grow pb-section">{@render children()}</main>
	<Footer navigation={data.navigation} />
</div>
