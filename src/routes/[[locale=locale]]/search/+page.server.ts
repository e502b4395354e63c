import { error } from '@sveltejs/kit';
import { formatNumber } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { isolateTyped } from '#lib/i18n/isolate.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { limitRate } from '../../forms.server.ts';
import { pageMeta } from '#lib/server/seo/meta.ts';
import { getProductCards } from '#lib/server/storefront/listing/product-card.ts';
import { paginate } from '#lib/server/storefront/navigation/pagination.ts';
import { searchProducts } from '#lib/server/storefront/search/search.ts';
import { m } from '#messages';
import { readSearchQuery } from '../../search-query.server.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async (event) => {
	const {
		url,
		locals: { locale }
	} = event;
	await limitRate(event, 'search');
	const query = readSearchQuery(url, locale);
	const catalog = getCatalog();
	const found = await searchProducts(catalog, query, locale);
	const { items, page, links } =
		paginate(found, url, locale, (page) => href('/search', { query: { q: query, page } })) ??
		error(404);
	const title = query ? m.search_results_title({ query: isolateTyped(query) }) : m.search_title();

	// Few queries are repeated, so caching the results would only evict other pages.
	event.setHeaders(neverCache);
	return {
		query,
		total: { count: found.length, number: formatNumber(found.length, locale) },
		isPartial: found.isPartial,
		cards: await getProductCards(catalog, items, locale),
		pages: links,
		meta: pageMeta(event, { title, description: m.search_description(), page })
	};
};
