<script lang="ts">
	import './admin.css';
	import { brand } from '#config';
	import { m } from '#messages';
	import { directionOf } from '#lib/i18n/direction.ts';
	import { href } from '#lib/i18n/href.ts';
	import type { LayoutProps } from './$types';
	import LanguageSwitch from './LanguageSwitch.svelte';
	import Sections from './Sections.svelte';
	import StaffMenu from './StaffMenu.svelte';

	let { data, children }: LayoutProps = $props();

	// This differs from the page's language if the back office is not translated into that.
	const lang = $derived(m.admin_language_tag());
</script>

<svelte:head><meta name="robots" content="noindex" /></svelte:head>

<div class="flex min-h-dvh flex-col" {lang} dir={directionOf(lang)}>
	<a href="#main" class="button absolute start-2 top-2 z-30 not-focus:-translate-y-40">
		{m.admin_skip()}
	</a>
	<header class="border-b border-line">
		<div class="relative column flex flex-wrap items-center gap-x-5 pt-3 sm:pt-4">
			<a href={href('/admin')} class="me-auto flex min-w-0 flex-wrap items-baseline gap-x-3 pb-2">
				<span class="font-display text-3xl" translate="no">{brand.name}</span>
				<span class="text-sm text-muted max-sm:sr-only">{m.admin_title()}</span>
			</a>
			<LanguageSwitch current={data.language} />
			{#if data.staff}<StaffMenu email={data.staff.email} />{/if}
		</div>
		{#if data.staff}<Sections />{/if}
	</header>
	<main id="main" class="column grow pt-8 pb-16">{@render children()}</main>
</div>
