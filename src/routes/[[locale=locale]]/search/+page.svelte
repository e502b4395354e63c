<script lang="ts">
	import { href } from '#lib/i18n/href.ts';
	import { isolateTyped } from '#lib/i18n/isolate.ts';
	import Pagination from '#lib/ui/Pagination.svelte';
	import ProductGrid from '#lib/ui/ProductGrid.svelte';
	import SearchSummary from '#lib/ui/SearchSummary.svelte';
	import Text from '#lib/ui/Text.svelte';
	import { m } from '#messages';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
	const { query, total, isPartial } = $derived(data);
</script>

<div class="column pt-8 sm:pt-14">
	<h1 class="text-title">
		{query ? m.search_results_title({ query: isolateTyped(query) }) : m.search_title()}
	</h1>
	<p class="mt-3 mb-8 text-muted sm:text-lg">
		{#if query}<SearchSummary {query} {total} {isPartial} />{:else}{m.search_description()}{/if}
	</p>

	{#if data.cards.length > 0}
		<ProductGrid cards={data.cards} eager />
		<Pagination links={data.pages} />
	{:else}
		<section class="border-t border-line pt-8">
			<h2 class="text-heading">{m.search_browse()}</h2>
			{#if query}<p class="mt-2 text-muted">{m.search_empty_hint()}</p>{/if}
			<div class="mt-5 flex flex-wrap gap-2">
				{#each data.navigation.categories as category (category.href)}
					<a class="chip" href={category.href}><Text of={category.name} /></a>
				{/each}
			</div>
			<a class="button mt-8" href={href('/products')}>{m.search_all_products()}</a>
		</section>
	{/if}
</div>
