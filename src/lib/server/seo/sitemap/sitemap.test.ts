import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { languages } from '#config';
import { provideLocale } from '#lib/i18n/current.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { indexContent } from '#lib/server/catalog/content/catalog.ts';
import { splitIntoParts, writePart } from './parts.ts';
import { sitemap, sitemapPart } from './sitemap.ts';

const origin = 'https://shop.test';
provideLocale(() => defaultLocale);

function createCatalog(count) {
	const texts = Object.fromEntries(Object.keys(languages).map((tag) => [tag, { title: 'Mug' }]));
	const products = Array.from({ length: count }, (_, index) => ({
		id: `器-${index}`,
		texts,
		images: [],
		variants: []
	}));
	return indexContent({
		products,
		categories: [],
		pages: [],
		journal: [],
		labels: {},
		version: '1'
	});
}

const urlsIn = (xml) => [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url);

test.each([
	{ urls: 50, bytes: Infinity },
	{ urls: Infinity, bytes: 100_000 }
])('no file passes $urls URLs or $bytes bytes, and none is lost', async (limits) => {
	const catalog = createCatalog(30);
	const parts = await splitIntoParts(catalog, origin, limits);
	const files = await Promise.all(parts.map((part) => text(writePart(part, origin))));

	expect(files.length).toBeGreaterThan(1);
	for (const file of files) {
		expect(urlsIn(file).length).toBeLessThanOrEqual(limits.urls);
		expect(Buffer.byteLength(file)).toBeLessThanOrEqual(limits.bytes);
	}
	expect(files.flatMap(urlsIn)).toEqual(urlsIn(await (await sitemap(catalog, origin)).text()));
});

test('a large catalogue gets an index, whose files hold every product in every listed locale', async () => {
	const catalog = createCatalog(1000);
	const index = await (await sitemap(catalog, origin)).text();
	expect(index).toContain('<sitemapindex');

	const products = new Set();
	for (const url of urlsIn(index)) {
		const [, number] = /^https:\/\/shop\.test\/sitemap-(\d+)\.xml$/.exec(url);
		const xml = await (await sitemapPart(catalog, origin, number)).text();
		for (const loc of urlsIn(xml)) if (loc.includes(encodeURI('器'))) products.add(loc);
	}
	expect(products.size).toBe(1000 * listed.length);
});
