<!-- An unknown URL gets only the root layout, so this page adds the header and footer itself. -->
<script lang="ts">
	import { page } from '$app/state';
	import { brand } from '#config';
	import { href } from '#lib/i18n/href.ts';
	import { m } from '#messages';
	import type { LayoutData } from './$types';
	import SiteLayout from './SiteLayout.svelte';

	const missing = $derived(page.status === 404);
	const title = $derived(missing ? m.error_missing_title() : m.error_title());
	const explanation = $derived(
		page.error?.explanation ?? (missing ? m.error_missing_text() : m.error_text())
	);
</script>

<svelte:head>
	<title>{title} · {brand.name}</title>
	<meta name="description" content={explanation} />
	<meta name="robots" content="noindex" />
</svelte:head>

<SiteLayout data={page.data as LayoutData}>
	<div class="column pt-section text-center">
		<p class="text-accent">{page.status}</p>
		<h1 class="mt-3 text-title">{title}</h1>
		<p class="mx-auto mt-5 max-w-md text-lg text-balance text-muted">{explanation}</p>
		<a class="button mt-8" href={href('/products')}>{m.nav_products()}</a>
	</div>
</SiteLayout>
