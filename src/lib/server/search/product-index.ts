import { setImmediate } from 'node:timers/promises';
import MiniSearch from 'minisearch';
import { localeNamed, type Locale } from '#lib/i18n/locale.ts';
import { perCatalog, type Catalog } from '../content/catalog.ts';
import { labelOf, textOf, type TextField } from '../content/localize.ts';
import type { Entry, Product } from '../content/model.ts';
import { tailsOf, termsOf, wordsOf } from './terms.ts';

/** What is searched, and how much a match in it counts. */
const boost = { title: 10, tails: 4, labels: 3, skus: 2, summary: 1 };

export type Field = keyof typeof boost;

export interface ProductIndex {
	/** A document's id is the product's position in the catalog. */
	terms: MiniSearch;
	positionBySku: Map<string, number>;
}

const indexes = perCatalog(() => new Map<string, Promise<ProductIndex>>());

/** A language's index, built at its first search. All its markets share it. */
export function indexOf(catalog: Catalog, { language }: Locale): Promise<ProductIndex> {
	const index = indexes(catalog).get(language) ?? build(catalog, localeNamed(language));
	indexes(catalog).set(language, index);
	return index;
}

/** `MUG-SAGE`, `mug sage` and `mugsage` are one SKU. */
export function compactSku(sku: string): string {
	return wordsOf(sku).join('');
}

async function build(catalog: Catalog, locale: Locale): Promise<ProductIndex> {
	const positionBySku = new Map<string, number>();
	const terms = new MiniSearch({
		fields: Object.keys(boost),
		tokenize: (text, field) => (field === 'tails' ? tailsOf(text) : termsOf(text)),
		processTerm: (term) => term,
		// `findWord` hands over finished terms.
		searchOptions: { boost, tokenize: (term) => [term] }
	});

	for (const [id, product] of catalog.products.entries()) {
		terms.add({ id, ...fieldsOf(catalog, product, locale) });
		for (const { sku } of product.variants) positionBySku.set(compactSku(sku), id);
		// Lets requests through while a large catalogue is indexed.
		if (id % 50 === 49) await setImmediate();
	}
	return { terms, positionBySku };
}

function fieldsOf(catalog: Catalog, product: Product, locale: Locale): Record<Field, string> {
	const { variants, material } = product;
	const category = catalog.byId('categories', product.category ?? '');
	const keys = [material ?? [], ...variants.map(({ options }) => Object.values(options))].flat();
	const title = inEveryRegion(product, 'title', locale);
	const regions = regionalTags(catalog.labels, locale).map((tag) => catalog.labels[tag]);
	const labels = keys.flatMap((key) => [
		labelOf(catalog, key, locale).text,
		...regions.map((labels) => labels?.[key])
	]);
	return {
		title,
		tails: title,
		labels: [...labels, category && inEveryRegion(category, 'title', locale)].join(' '),
		skus: variants.map(({ sku }) => sku).join(' '),
		// A picture's description names the colour and shape, which the name often does not.
		summary: `${inEveryRegion(product, 'summary', locale)} ${inEveryRegion(product, 'imageAlt', locale)}`
	};
}

/** With the regional spellings too, so that `colour` and `color` find the same. */
function inEveryRegion(entry: Entry, field: TextField, locale: Locale): string {
	const regional = regionalTags(entry.texts, locale).map((tag) => entry.texts[tag]?.[field]);
	return [textOf(entry, field, locale).text, ...regional].join(' ');
}

function regionalTags(byTag: object, { language }: Locale): string[] {
	return Object.keys(byTag).filter((tag) => tag.startsWith(`${language}-`));
}
