<script lang="ts">
	import '../styles/app.css';
	import { browser } from '$app/environment';
	import { currentLocale } from '#lib/i18n/current.ts';
	import { keepEarlyInput } from '#lib/ui/early-input.ts';
	import type { LayoutProps } from './$types';

	let { children }: LayoutProps = $props();

	if (browser) keepEarlyInput();

	// The server renders `lang` and `dir`. This keeps them right on client-side navigation and on
	// Back.
	$effect.pre(() => {
		const { tag, dir } = currentLocale();
		const html = document.documentElement;
		if (html.lang !== tag) Object.assign(html, { lang: tag, dir });
	});
</script>

{@render children()}
