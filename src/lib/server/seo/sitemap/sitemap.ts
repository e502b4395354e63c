import { ReadableStream } from 'node:stream/web';
import { LRUCache } from 'lru-cache';
import { href } from '#lib/i18n/href.ts';
import type { Target } from '#lib/server/catalog/content/urls.ts';
import { perCatalog, type Catalog } from '#lib/server/catalog/content/catalog.ts';
import { sitemapIndexXml, splitIntoParts, writePart } from './parts.ts';

// `no-cache` keeps megabytes that only crawlers read out of the page cache.
const headers = { 'content-type': 'application/xml; charset=utf-8', 'cache-control': 'no-cache' };

const partsByOrigin = perCatalog(() => new LRUCache<string, Promise<Target[][]>>({ max: 32 }));

function getParts(catalog: Catalog, origin: string): Promise<Target[][]> {
	const parts = partsByOrigin(catalog).get(origin) ?? splitIntoParts(catalog, origin);
	partsByOrigin(catalog).set(origin, parts);
	return parts;
}

/**
 * The whole sitemap if it fits one file, or else the index of its parts. `undefined` if the origin
 * has no page to list.
 */
export async function sitemap(catalog: Catalog, origin: string): Promise<Response | undefined> {
	const parts = await getParts(catalog, origin);
	if (parts.length <= 1) return sitemapPart(catalog, origin, '1');
	const urls = parts.map((_, index) =>
		href('/sitemap-[part].xml', { params: { part: String(index + 1) }, origin })
	);
	return new Response(sitemapIndexXml(urls), { headers });
}

/** One file of a split sitemap, or `undefined` if no file has this number. */
export async function sitemapPart(
	catalog: Catalog,
	origin: string,
	number: string
): Promise<Response | undefined> {
	const parts = await getParts(catalog, origin);
	const part = parts.find((_, index) => number === String(index + 1));
	if (!part) return undefined;
	return new Response(ReadableStream.from(writePart(part, origin)) as BodyInit, { headers });
}
