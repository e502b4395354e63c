// What the content API's endpoints share: reading the request, and the shape of the response.
import { error, json } from '@sveltejs/kit';
import { languages } from '#config';
import { currentLocale } from '#lib/i18n/current.ts';
import { findLocale, type Locale } from '#lib/i18n/locale.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import {
	localizedLabel,
	localizedSlug,
	findTextLanguage,
	localizedText,
	type TextField
} from '#lib/server/catalog/content/localize.ts';
import {
	collections,
	findCollection,
	type Collection,
	type Entry
} from '#lib/server/catalog/content/model.ts';
import { largestHref } from '#lib/server/catalog/images/picture.ts';

/** The locale that `?lang=` names. Without it, a response holds every language. */
export function requestedLocale({ searchParams }: URL): Locale | undefined {
	const lang = searchParams.get('lang');
	if (!lang) return undefined;
	const known = Object.keys(languages).join(', ');
	return findLocale(lang) ?? error(400, `lang must be one of ${known}, with or without a market.`);
}

export function requestedCollection(name: string): Collection {
	const collection = findCollection(name);
	return collection ?? error(404, `The collections are ${collections.join(', ')}.`);
}

export function requestedPage({ searchParams }: URL, pageCount: number): number {
	const page = searchParams.get('page') ?? '1';
	if (!/^[1-9]\d*$/.test(page)) error(400, 'page must be a whole number from 1.');
	return Number(page) <= pageCount ? Number(page) : error(404, `The last page is ${pageCount}.`);
}

/** The response is not cached, because a client needs all its pages from one version. */
export function apiResponse(body: object, locale?: Locale): Response {
	return json(body, {
		headers: {
			'cache-control': 'no-cache',
			'access-control-allow-origin': '*',
			...(locale && { 'content-language': locale.tag })
		}
	});
}

const textFields: TextField[] = [
	'title',
	'summary',
	'seoTitle',
	'seoDescription',
	'imageAlt',
	'keywords',
	'body'
];

/** A collection's entries, including the home page, which the catalog keeps apart. */
export function listEntries(catalog: Catalog, collection: Collection): Entry[] {
	return collection === 'pages' && catalog.home
		? [catalog.home, ...catalog.pages]
		: catalog[collection];
}

/** An entry as the API sends it: with all its texts, or with the one that a locale shows. */
export function presentEntry({ texts, ...fields }: Entry, locale: Locale | undefined): object {
	// The originals stay private: a photograph's metadata can say where it was taken.
	const images = fields.images.map((image) => {
		const { name, hash, width, height } = image;
		return { name, hash, width, height, url: largestHref(image, currentLocale()) };
	});
	return { ...fields, images, ...(locale ? presentText({ ...fields, texts }, locale) : { texts }) };
}

function presentText(entry: Entry, locale: Locale): object {
	const text: Record<string, string> = { slug: localizedSlug(entry, locale) };
	const fallbacks: Record<string, string | undefined> = {};
	for (const field of textFields.filter((field) => findTextLanguage(entry, field, locale))) {
		({ text: text[field], lang: fallbacks[field] } = localizedText(entry, field, locale));
	}
	return { lang: locale.tag, text, fallbacks };
}

export function presentLabels(catalog: Catalog, locale: Locale | undefined): object {
	if (!locale) return catalog.labels;
	const keys = Object.values(catalog.labels).flatMap(Object.keys);
	return {
		[locale.tag]: Object.fromEntries(
			keys.map((key) => [key, localizedLabel(catalog, key, locale).text])
		)
	};
}
