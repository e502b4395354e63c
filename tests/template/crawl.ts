import { DomUtils, parseDocument } from 'htmlparser2';
import { expect } from 'vitest';
import { readHtml } from '../../e2e/support/html.ts';
import { readSitemap } from '../support/crawl.ts';
import { requestUrl } from '../support/http.ts';

/** Each address in the sitemap at `root`, with its alternates. */
export async function sitemapEntries(shop, root) {
	const files = await readSitemap(shop, `${root}/sitemap.xml`);
	return files
		.flatMap(({ urls }) => urls)
		.map(({ loc, alternates }) => ({
			address: loc,
			alternates: Object.fromEntries(alternates.map(({ hreflang, href }) => [hreflang, href]))
		}));
}

function listUrls(html, base) {
	return DomUtils.findAll(() => true, parseDocument(html).children)
		.flatMap(({ attribs }) => [
			attribs.href,
			attribs.src,
			attribs.method?.toUpperCase() === 'POST' ? undefined : attribs.action,
			attribs.property === 'og:url' ? attribs.content : undefined
		])
		.filter((address) => address && !/^(#|mailto:)/.test(address))
		.map((address) => new URL(address, base).href.split('#')[0]);
}

/**
 * Every page in these sitemap entries is its own canonical and has the sitemap's alternates, and all
 * that it links to or loads on the shop's domains answers 200, with no redirect.
 */
export async function expectSoundPages(shop, entries, origins) {
	const linked = new Set();
	for (const { address, alternates } of entries) {
		const { status, text } = await requestUrl(shop, address);
		expect(status, address).toBe(200);
		expect(readHtml(text), address).toMatchObject({ canonical: address, alternates });
		for (const found of listUrls(text, address)) linked.add(found);
	}
	const local = [...linked].filter((address) => new URL(address).hostname.endsWith('localhost'));
	expect(local.length).toBeGreaterThan(entries.length);
	for (const address of local) {
		expect(origins, address).toContain(new URL(address).origin);
		expect((await requestUrl(shop, address)).status, address).toBe(200);
	}
}
