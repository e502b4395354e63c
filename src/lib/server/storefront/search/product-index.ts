import { setImmediate } from 'node:timers/promises';
import SearchableMap from 'minisearch/SearchableMap';
import type { Locale } from '#lib/i18n/locale.ts';
import { perCatalog, type Catalog } from '#lib/server/catalog/content/catalog.ts';
import {
	localizedLabel,
	localizedText,
	type TextField
} from '#lib/server/catalog/content/localize.ts';
import type { Entry, Product } from '#lib/server/catalog/content/model.ts';
import { loadGrammar, type Grammar } from './grammar.ts';
import { suffixesOf, termsOf, wordsOf } from './terms.ts';

/** What is searched, and how much a match in it counts. */
export const fieldWeights = {
	title: 10,
	keywords: 8,
	suffixes: 7,
	labels: 3,
	skus: 2,
	summary: 1,
	body: 0.4
};

export type Field = keyof typeof fieldWeights;

export const allFields = Object.keys(fieldWeights) as Field[];

export interface ProductIndex {
	/** Shortest name first, which is the order of equally good matches. */
	products: Product[];
	/** For each field: a term → the positions, in `products`, of those that have it. */
	terms: Record<Field, SearchableMap<number[]>>;
	positionBySku: Map<string, number>;
	grammar: Grammar;
}

const indexes = perCatalog(() => new Map<string, Promise<ProductIndex>>());

/** A language's index, which is built at its first search and shared by all its markets. */
export function getProductIndex(catalog: Catalog, locale: Locale): Promise<ProductIndex> {
	const { language, chain } = locale;
	// The market is left out of the chain, because `textInAllRegions` adds every market's spellings.
	const index =
		indexes(catalog).get(language) ?? buildIndex(catalog, { ...locale, chain: chain.slice(1) });
	indexes(catalog).set(language, index);
	return index;
}

/** `MUG-SAGE`, `mug sage` and `mugsage` are one SKU. */
export function compactSku(sku: string): string {
	return wordsOf(sku).join('');
}

async function buildIndex(catalog: Catalog, locale: Locale): Promise<ProductIndex> {
	const products = catalog.products
		.map((product) => ({ product, length: localizedText(product, 'title', locale).text.length }))
		.sort((a, b) => a.length - b.length)
		.map(({ product }) => product);
	const terms = Object.fromEntries(allFields.map((field) => [field, new SearchableMap()]));
	const grammar = await loadGrammar(locale.language);
	const index = { products, terms, grammar, positionBySku: new Map() } as ProductIndex;

	for (const [position, product] of products.entries()) {
		const termsByField = getTermsByField(catalog, product, locale);
		for (const field of allFields) {
			for (const term of termsByField[field])
				index.terms[field].fetch(term, () => []).push(position);
		}
		for (const { sku } of product.variants) index.positionBySku.set(compactSku(sku), position);
		// Lets requests through while a large catalogue is indexed.
		if (position % 50 === 49) await setImmediate();
	}
	return index;
}

function getTermsByField(
	catalog: Catalog,
	product: Product,
	locale: Locale
): Record<Field, string[]> {
	const { variants, material } = product;
	const category = catalog.byId('categories', product.category ?? '');
	const keys = [material ?? [], ...variants.map(({ options }) => Object.values(options))].flat();
	const title = termsOf(textInAllRegions(product, 'title', locale));
	const regions = regionalTags(catalog.labels, locale).map((tag) => catalog.labels[tag]);
	const labels = keys.flatMap((key) => [
		localizedLabel(catalog, key, locale).text,
		...regions.map((labels) => labels?.[key])
	]);
	// An image's alt text names the colour and shape, which the product's name often does not.
	const summary = [
		textInAllRegions(product, 'summary', locale),
		textInAllRegions(product, 'imageAlt', locale)
	];
	return {
		title,
		keywords: termsOf(textInAllRegions(product, 'keywords', locale)),
		suffixes: title.flatMap(suffixesOf),
		labels: termsOf([...labels, category && textInAllRegions(category, 'title', locale)].join(' ')),
		skus: termsOf(variants.map(({ sku }) => sku).join(' ')),
		summary: termsOf(summary.join(' ')),
		// The URLs of Markdown links are not indexed.
		body: termsOf(textInAllRegions(product, 'body', locale).replace(/\]\([^)]*\)/g, ' '))
	};
}

/**
 * A field's text with its regional versions, so that `colour` and `color` find the same products.
 */
function textInAllRegions(entry: Entry, field: TextField, locale: Locale): string {
	const regional = regionalTags(entry.texts, locale).map((tag) => entry.texts[tag]?.[field]);
	return [localizedText(entry, field, locale).text, ...regional].join(' ');
}

function regionalTags(byTag: object, { language }: Locale): string[] {
	return Object.keys(byTag).filter((tag) => tag.startsWith(`${language}-`));
}
