// The search index: for each language, which entries have which words. It holds any kind of entry.
import { setImmediate } from 'node:timers/promises';
import SearchableMap from 'minisearch/SearchableMap';
import type { Locale } from '#lib/i18n/locale.ts';
import { perCatalog, type Catalog } from '#lib/server/catalog/content/catalog.ts';
import { localizedText, type TextField } from '#lib/server/catalog/content/localize.ts';
import type { Entry } from '#lib/server/catalog/content/model.ts';
import { loadGrammar, type Grammar } from './grammar.ts';
import { suffixesOf, termsOf, wordsOf } from './terms.ts';

/** What is searched, and how much a match in it counts. */
export const fieldWeights = {
	title: 10,
	keywords: 8,
	suffixes: 7,
	labels: 3,
	codes: 2,
	summary: 1,
	body: 0.4
};

export type Field = keyof typeof fieldWeights;

export const allFields = Object.keys(fieldWeights) as Field[];

export interface SearchIndex<T extends Entry = Entry> {
	/** Shortest title first, which is the order of equally good matches. */
	entries: T[];
	/** For each field: a term → the positions, in `entries`, of those that have it. */
	terms: Record<Field, SearchableMap<number[]>>;
	positionByCode: Map<string, number>;
	grammar: Grammar;
}

/** What finds an entry besides its own texts. A code that is typed whole puts its entry first. */
export interface ExtraTerms {
	labels: string;
	codes: string[];
}

export type GetIndex<T extends Entry> = (
	catalog: Catalog,
	locale: Locale
) => Promise<SearchIndex<T>>;

/** Each language's index is built at its first search, and shared by all its markets. */
export function defineIndex<T extends Entry>(
	listEntries: (catalog: Catalog) => T[],
	getExtraTerms?: (catalog: Catalog, entry: T, locale: Locale) => ExtraTerms
): GetIndex<T> {
	const indexes = perCatalog(() => new Map<string, Promise<SearchIndex<T>>>());
	return (catalog, requested) => {
		// The market is left out of the chain, because `textInAllRegions` adds every market's spellings.
		const locale = { ...requested, chain: requested.chain.slice(1) };
		const index =
			indexes(catalog).get(locale.language) ??
			buildIndex(listEntries(catalog), locale, (entry) => getExtraTerms?.(catalog, entry, locale));
		indexes(catalog).set(locale.language, index);
		return index;
	};
}

/** `AB-12`, `ab 12` and `ab12` are one code. */
export function compactCode(code: string): string {
	return wordsOf(code).join('');
}

async function buildIndex<T extends Entry>(
	unsorted: T[],
	locale: Locale,
	getExtraTerms: (entry: T) => ExtraTerms | undefined
): Promise<SearchIndex<T>> {
	const entries = unsorted
		.map((entry) => ({ entry, length: localizedText(entry, 'title', locale).text.length }))
		.sort((a, b) => a.length - b.length)
		.map(({ entry }) => entry);
	const terms = Object.fromEntries(allFields.map((field) => [field, new SearchableMap()]));
	const grammar = await loadGrammar(locale.language);
	const index = { entries, terms, grammar, positionByCode: new Map() } as SearchIndex<T>;

	for (const [position, entry] of entries.entries()) {
		const extra = getExtraTerms(entry) ?? { labels: '', codes: [] };
		const termsByField = getTermsByField(entry, extra, locale);
		for (const field of allFields) {
			for (const term of termsByField[field])
				index.terms[field].fetch(term, () => []).push(position);
		}
		for (const code of extra.codes) index.positionByCode.set(compactCode(code), position);
		// Lets requests through while a large catalog is indexed.
		if (position % 50 === 49) await setImmediate();
	}
	return index;
}

function getTermsByField(
	entry: Entry,
	{ labels, codes }: ExtraTerms,
	locale: Locale
): Record<Field, string[]> {
	const text = (field: TextField): string => textInAllRegions(entry, field, locale);
	const title = termsOf(text('title'));
	return {
		title,
		keywords: termsOf(text('keywords')),
		suffixes: title.flatMap(suffixesOf),
		labels: termsOf(labels),
		codes: termsOf(codes.join(' ')),
		// An image's alt text names the colour and shape, which the title often does not.
		summary: termsOf(`${text('summary')} ${text('imageAlt')}`),
		// The URLs of Markdown links are not indexed.
		body: termsOf(text('body').replace(/\]\([^)]*\)/g, ' '))
	};
}

/** A field's text with its regional versions, so that `colour` and `color` find the same entries. */
export function textInAllRegions(entry: Entry, field: TextField, locale: Locale): string {
	const regional = regionalTags(entry.texts, locale).map((tag) => entry.texts[tag]?.[field]);
	return [localizedText(entry, field, locale).text, ...regional].join(' ');
}

export function regionalTags(byTag: object, { language }: Locale): string[] {
	return Object.keys(byTag).filter((tag) => tag.startsWith(`${language}-`));
}
