import { formatNumber } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { getProductCards, type ProductCard } from '../listing/product-card.ts';
import { searchProducts } from './search.ts';

const maxSuggestions = 5;

/** What `SearchSuggestions.svelte` shows. */
export interface Suggestions {
	query: string;
	total: { count: number; number: string };
	isPartial?: boolean;
	/** The best products. */
	cards: ProductCard[];
}

export async function getSuggestions(
	catalog: Catalog,
	query: string,
	locale: Locale
): Promise<Suggestions> {
	const found = await searchProducts(catalog, query, locale);
	return {
		query,
		total: { count: found.length, number: formatNumber(found.length, locale) },
		isPartial: found.isPartial,
		cards: await getProductCards(catalog, found.slice(0, maxSuggestions), locale)
	};
}
