// Imports Shopify's translations CSV into the text files of existing products and categories.
import { languages, markets } from '#config';
import type { Row } from '#lib/server/platform/files/read-table.ts';
import type { Content, Entry, Text } from '../content/model.ts';
import { planContent } from '../editing/plan-content.ts';
import { readKeyword, readTextCell } from './cells.ts';
import { findCountryByName } from './countries.ts';
import { htmlToMarkdown } from './html-to-markdown.ts';
import type { ImportContext, PlanResult } from './types.ts';
import { listSlugs } from './match-products.ts';
import { slugify } from './slugs.ts';
import { RowError } from './report.ts';

export const translationHeaders: string[][] = [
	['Type', 'Identification', 'Field', 'Locale', 'Translated content']
];

const [sourceColumn, translationColumn] = ['Default content', 'Translated content'];
const lineFields = new Map<string, 'title' | 'seoTitle' | 'seoDescription'>([
	['title', 'title'],
	['meta_title', 'seoTitle'],
	['meta_description', 'seoDescription']
]);

/** Imports the translations of products, product types, options and collections. */
export function planTranslations({
	table,
	content,
	changes,
	report,
	options
}: ImportContext): PlanResult {
	const after = editableCopy(content);
	const products = createEntryIndex(after.products);
	const categories = createEntryIndex(after.categories);
	const labels = Object.values(content.labels).flatMap(Object.entries<string>);
	const keysByLabel = groupPairs(labels.map(([key, label]) => [label.toLowerCase(), key]));
	const byAlt = groupPairs(
		after.products.flatMap((entry) =>
			listTexts(entry, 'imageAlt').map((alt) => [alt, entry] as const)
		)
	);
	// The file identifies a product by Shopify's internal ID, so the product is found by the handle
	// or title in the rows with that ID.
	const originals = new Map(
		table.rows.map((row) => [
			fieldKey(row, readKeyword(row, 'Field')),
			readTextCell(row, sourceColumn)
		])
	);
	const locales = new Set(table.rows.map((row) => row.get('Locale')));
	const tags = new Map<string, string>();
	const translatedProducts = new Set<Entry>();

	function translate(row: Row, tag: string): void {
		const [type, field] = [readType(row), readKeyword(row, 'Field')];
		const [source, text] = [
			readTextCell(row, sourceColumn).toLowerCase(),
			readTextCell(row, translationColumn)
		];
		const name = (field: string): string => originals.get(fieldKey(row, field)) ?? '';
		if (field === 'product_type') {
			setText(categories.find(source, source), tag, { title: text });
		} else if (type === 'PRODUCT' || type === 'COLLECTION') {
			const { find, claimSlug } = type === 'PRODUCT' ? products : categories;
			const entry = find(name('handle') || row.get('Identification'), name('title'));
			const line = lineFields.get(field);
			if (line) setText(entry, tag, { [line]: text });
			else if (field === 'body_html')
				setText(entry, tag, { body: htmlToMarkdown(row.get(translationColumn)) });
			else if (field === 'handle') setText(entry, tag, claimSlug(entry, tag, slugify(text)));
			else throw new RowError('unknown', `The shop has no place for ${type} ${field}.`);
			if (type === 'PRODUCT') translatedProducts.add(entry);
		} else if (/^PRODUCT_(OPTION|VARIANT)/.test(type) && keysByLabel.has(source)) {
			for (const key of keysByLabel.get(source) ?? []) (after.labels[tag] ??= {})[key] = text;
		} else if (field === 'alt' && byAlt.has(source)) {
			for (const entry of byAlt.get(source) ?? [])
				translatedProducts.add(setText(entry, tag, { imageAlt: text }));
		} else throw new RowError('unknown', `The shop has no text to match this ${type}.`);
	}

	const imported = table.rows.filter((row) => {
		row.markAsRead('Market', 'Status');
		if (!row.get(translationColumn)) return false;
		return report.tryRow(row, () => {
			const [locale, market] = [row.get('Locale'), row.get('Market')];
			const tag = tags.get(`${locale} ${market}`) ?? resolveLocaleTag(locale, market, locales);
			tags.set(`${locale} ${market}`, tag);
			translate(row, tag);
			if (/^outdated$/i.test(row.get('Status')))
				report.note(row.number, 'Shopify marks it as outdated.');
			return true;
		});
	});
	planContent(changes, options.root, content, after);
	return { products: translatedProducts.size, isEmpty: imported.length === 0 };
}

const readType = (row: Row): string => readKeyword(row, 'Type').toUpperCase().replace(/S$/, '');

const fieldKey = (row: Row, field: string): string =>
	[readType(row), row.get('Identification'), field].join(' ');

const listTexts = ({ texts }: Entry, field: 'title' | 'imageAlt'): string[] =>
	Object.values(texts).flatMap((text) => text[field]?.toLowerCase() ?? []);

function setText(entry: Entry, tag: string, text: Text): Entry {
	entry.texts = { ...entry.texts, [tag]: { ...entry.texts[tag], ...text } };
	return entry;
}

function editableCopy(content: Content): Content {
	const products = content.products.map((product) => ({ ...product }));
	const categories = content.categories.map((category) => ({ ...category }));
	return { ...content, products, categories, labels: structuredClone(content.labels) };
}

function groupPairs<T>(pairs: (readonly [string, T])[]): Map<string, Set<T>> {
	const groups = new Map<string, Set<T>>();
	for (const [key, value] of pairs) groups.set(key, (groups.get(key) ?? new Set<T>()).add(value));
	return groups;
}

interface EntryIndex {
	find(handle: string, title: string): Entry;
	claimSlug(entry: Entry, tag: string, slug: string): Text;
}

function createEntryIndex(entries: Entry[]): EntryIndex {
	const bySlug = new Map(entries.flatMap((entry) => listSlugs(entry).map((slug) => [slug, entry])));
	for (const entry of entries) bySlug.set(entry.id, entry);
	const byTitle = groupPairs(
		entries.flatMap((entry) => listTexts(entry, 'title').map((title) => [title, entry] as const))
	);
	return {
		find(handle, title) {
			const [named, another] = byTitle.get(title.toLowerCase()) ?? [];
			const entry = bySlug.get(slugify(handle)) ?? (another ? undefined : named);
			if (entry) return entry;
			throw new RowError(
				'unknown',
				`The shop has no one entry for "${title || handle}". Import the products first.`
			);
		},
		claimSlug(entry, tag, slug) {
			const owner = bySlug.get(slug) ?? entry;
			if (owner !== entry) throw new RowError('duplicate', `"${slug}" is the URL of ${owner.id}.`);
			bySlug.set(slug, entry);
			const { slug: old, formerSlugs = [] } = entry.texts[tag] ?? {};
			if (!old || old === slug) return { slug };
			return { slug, formerSlugs: [...formerSlugs.filter((former) => former !== slug), old] };
		}
	};
}

function parseLocale(name: string): Intl.Locale | undefined {
	try {
		return new Intl.Locale(name.replaceAll('_', '-'));
	} catch {
		return undefined;
	}
}

/** Compares language and script, so that `zh-TW` matches the shop's `zh-Hant`. */
function findShopLanguage(name: string): string | undefined {
	const wanted = parseLocale(name)?.maximize();
	return Object.keys(languages).find((language) => {
		const candidate = new Intl.Locale(language).maximize();
		return candidate.language === wanted?.language && candidate.script === wanted.script;
	});
}

/**
 * Returns the tag of the text file to write: `fr`, or `fr-CA` for a translation that is for one
 * market only.
 */
function resolveLocaleTag(locale: string, market: string, exportedLocales: Set<string>): string {
	const language = findShopLanguage(locale);
	if (!language)
		throw new RowError(
			'unknown',
			`The shop lacks "${locale}". Add it with "meridian locale add", and import again.`
		);
	// Shopify has pt-BR and pt-PT, but no plain pt. If the export has only one of them, it becomes
	// the shop's Portuguese.
	const hasOtherRegion = [...exportedLocales].some(
		(other) => other !== locale && findShopLanguage(other) === language
	);
	const region = hasOtherRegion ? parseLocale(locale)?.region : undefined;
	if (!market && (!region || region === languages[language]?.market)) return language;

	const country = market ? findCountryByName(market) : region;
	if (country && markets[country]) return `${language}-${country}`;
	throw new RowError(
		'unknown',
		`It is for "${market || locale}" alone, which is no market of the shop.`
	);
}
