import { LRUCache } from 'lru-cache';
import { collatorOf } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { perCatalog, type Catalog } from '../content/catalog.ts';
import { localizedText } from '../content/localize.ts';
import type { Product } from '../content/model.ts';
import { productOffers } from '../pricing/price.ts';

export const sorts = ['newest', 'name', 'price-asc', 'price-desc'] as const;

export interface Selection {
	category?: string;
	material?: string;
	sale?: boolean;
	/** Without a sort order, featured products come first. */
	sort?: (typeof sorts)[number];
}

const selections = perCatalog(() => new LRUCache<string, Product[]>({ max: 200 }));

/** Filters and sorts once, so that a page of a large catalog costs no more than one of a small. */
export function selectProducts(catalog: Catalog, selection: Selection, locale: Locale): Product[] {
	const { category, material, sale, sort } = selection;
	const key = JSON.stringify([category, material, sale, sort, (sale || sort) && locale.id]);
	let products = selections(catalog).get(key);
	if (!products) {
		const matching = catalog.products.filter(
			(product) =>
				(!category || product.category === category) &&
				(!material || product.material === material) &&
				(!sale || productOffers(product, locale.currency).some(({ regular }) => regular))
		);
		products = sortProducts(matching, sort, locale);
		selections(catalog).set(key, products);
	}
	return products;
}

function sortProducts(products: Product[], sort: Selection['sort'], locale: Locale): Product[] {
	const by = <Key>(
		getKey: (product: Product) => Key,
		compare: (a: Key, b: Key) => number
	): Product[] =>
		products
			.map((product) => ({ product, key: getKey(product) }))
			.sort((a, b) => compare(a.key, b.key))
			.map(({ product }) => product);
	const price = (product: Product): number =>
		productOffers(product, locale.currency)[0].price.amount;
	const added = (product: Product): number => Date.parse(product.added ?? '') || 0;
	const ascending = (a: number, b: number): number => a - b;
	const descending = (a: number, b: number): number => b - a;

	switch (sort) {
		case 'name':
			return by(
				(product) => localizedText(product, 'title', locale).text,
				collatorOf(locale).compare
			);
		case 'price-asc':
			return by(price, ascending);
		case 'price-desc':
			return by(price, descending);
		case 'newest':
			return by(added, descending);
		default:
			return by(({ featured }) => Number(featured), descending);
	}
}

/** Four other products: from the same category, then from the whole shop. */
export function relatedProducts(catalog: Catalog, product: Product, locale: Locale): Product[] {
	const near = [{ category: product.category }, {}].flatMap((selection) =>
		selectProducts(catalog, selection, locale).slice(0, 5)
	);
	return [...new Set(near)].filter((other) => other !== product).slice(0, 4);
}
