<script lang="ts">
	import { brand } from '#config';
	import { href, hrefOf } from '#lib/i18n/href.ts';
	import { isPageRoute } from '#lib/i18n/routes.ts';
	import type { Link } from '#lib/server/catalog/content/urls.ts';
	import type { Navigation } from '#lib/server/storefront/navigation/navigation.ts';
	import Text from '#lib/ui/Text.svelte';
	import { m } from '#messages';

	let { navigation }: { navigation: Navigation } = $props();

	// Looked up by name, so that the link goes when the page leaves the path table.
	const reference: string = '/reference';

	const columns: { title: string; links: Link[] }[] = $derived([
		{
			title: m.footer_shop(),
			links: [
				{ href: href('/products'), name: { text: m.nav_products() } },
				...navigation.categories.slice(0, 12)
			]
		},
		{
			title: m.footer_information(),
			links: [
				...navigation.pages,
				{ href: href('/service/withdraw'), name: { text: m.withdraw_title() } },
				...(isPageRoute(reference)
					? [{ href: hrefOf(reference), name: { text: m.footer_reference() } }]
					: [])
			]
		}
	]);
</script>

<footer class="bg-surface">
	<div class="column grid grid-cols-2 gap-x-6 gap-y-10 py-14 md:grid-cols-4">
		<div class="col-span-2">
			<p class="font-display text-3xl" translate="no">{brand.name}</p>
			<p class="mt-3 max-w-xs text-muted">{m.footer_tagline()}</p>
			<a class="link mt-3 inline-block py-1" href="mailto:{brand.email}" translate="no">
				{brand.email}
			</a>
		</div>
		{#each columns as { title, links } (title)}
			<nav aria-label={title} class="flex min-w-0 flex-col items-start hyphens-auto">
				<p class="mb-2 text-sm text-muted">{title}</p>
				{#each links as link (link.href)}
					<a class="nav-link" href={link.href}><Text of={link.name} /></a>
				{/each}
			</nav>
		{/each}
		{#if brand.seller}
			<p class="col-span-full text-sm text-muted" translate="no">
				<bdi>{[brand.seller.name, ...brand.seller.address].join(' · ')}</bdi>
			</p>
		{/if}
	</div>
</footer>
