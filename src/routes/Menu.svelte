<!-- @component The main menu: a row of links on wide screens, and a dropdown on narrow ones. -->
<script lang="ts">
	import { href } from '#lib/i18n/href.ts';
	import type { Link } from '#lib/server/catalog/content/urls.ts';
	import type { Navigation } from '#lib/server/storefront/navigation/navigation.ts';
	import Icon from '#lib/ui/Icon.svelte';
	import Text from '#lib/ui/Text.svelte';
	import { m } from '#messages';
	import Dropdown from './Dropdown.svelte';

	let { navigation, path }: { navigation: Navigation; path: string } = $props();

	const products = $derived([
		{ href: href('/products'), name: { text: m.nav_products() } },
		...navigation.categories
	]);
	const articles = $derived([
		...(navigation.hasJournal ? [{ href: href('/journal'), name: { text: m.nav_journal() } }] : []),
		...navigation.pages.slice(0, 1)
	]);
</script>

{#snippet list(links: Link[])}
	{#each links as { href, name } (href)}
		<a {href} class="nav-link" aria-current={href === path ? 'page' : undefined}>
			<Text of={name} />
		</a>
	{/each}
{/snippet}

{#snippet summary()}<Icon name="menu" /><span>{m.nav_main()}</span>{/snippet}

<nav aria-label={m.nav_main()} class="masthead-menu text-[0.9375rem]">
	<div class="flex flex-wrap gap-x-5 max-lg:hidden">
		{@render list([...products.slice(0, 7), ...articles])}
	</div>
	<div class="lg:hidden">
		<Dropdown {summary}>
			<div class="flyout start-gutter divide-y divide-line px-5 *:grid *:py-3 [&_a]:py-2.5">
				<div class="font-display text-xl">{@render list(products)}</div>
				{#if articles.length > 0}<div>{@render list(articles)}</div>{/if}
			</div>
		</Dropdown>
	</div>
</nav>
