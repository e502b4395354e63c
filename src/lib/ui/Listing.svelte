<!-- @component All products, or those of one category. -->
<script lang="ts">
	import type { Listing } from '#lib/server/storefront/listing/listing.ts';
	import { m } from '#messages';
	import ListingFilters from './ListingFilters.svelte';
	import Pagination from './Pagination.svelte';
	import ProductGrid from './ProductGrid.svelte';
	import Text from './Text.svelte';

	let { listing }: { listing: Listing } = $props();
	const isFiltered = $derived(listing.filters.selection.sale || listing.filters.selection.material);
</script>

<div class="column pt-8 sm:pt-14">
	<h1 class="text-title"><Text of={listing.title} /></h1>
	<p class="mt-3 max-w-2xl text-muted sm:text-lg"><Text of={listing.summary} /></p>

	{#if listing.categories.length > 1}
		<nav
			aria-label={m.nav_categories()}
			class="-mx-gutter mt-5 flex gap-2 overflow-x-auto px-gutter py-1 md:flex-wrap"
		>
			{#each listing.categories as { href, name, current } (href)}
				<a class="chip shrink-0" {href} aria-current={current ? 'page' : undefined}>
					<Text of={name} />
				</a>
			{/each}
		</nav>
	{/if}

	{#if listing.cards.length > 0 || isFiltered}
		<div
			class="my-6 flex flex-wrap items-end justify-between gap-x-8 gap-y-4 border-t border-line pt-5"
		>
			<ListingFilters filters={listing.filters} />
			<p class="text-sm text-muted" role="status">{m.listing_count(listing.total)}</p>
		</div>
	{/if}

	{#if listing.cards.length > 0}
		<ProductGrid cards={listing.cards} eager />
		<Pagination links={listing.pages} />
	{:else if isFiltered}
		<p class="py-16 text-center text-lg">
			<span>{m.listing_empty()}</span>
			<a class="link" href={listing.filters.action}>{m.listing_reset()}</a>
		</p>
	{:else}
		<p class="mt-8 rounded-picture bg-surface px-6 py-16 text-center text-lg text-balance">
			<span>{listing.filters.selection.category ? m.listing_empty() : m.listing_soon()}</span>
		</p>
	{/if}
</div>
