import { setImmediate } from 'node:timers/promises';
import type { Locale } from '#lib/i18n/locale.ts';
import { originOf } from '#lib/i18n/origins.ts';
import { pageRoutes } from '#lib/i18n/routes.ts';
import { contentRoutes, targetHref, type Target } from '#lib/server/catalog/content/urls.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { collections } from '#lib/server/catalog/content/model.ts';
import { alternatesOf, indexedLocales } from '../alternates.ts';

// Lists the sitemap's pages, splits them into files, and writes the XML.

/** Well below the protocol's 50,000 URLs and 50 MB, so that a file is quick to fetch. */
const partLimits = { urls: 40_000, bytes: 10_000_000 };

/** Pages written between two turns of the event loop, so that other requests get through. */
const batchSize = 20;

/** Every route without params, except an empty journal, and every entry of the content. */
function targetsOf(catalog: Catalog): Target[] {
	return [
		...pageRoutes
			.filter((route) => !route.includes('['))
			.filter((route) => route !== '/journal' || catalog.journal.length > 0)
			.map((route) => ({ route, params: {} })),
		...collections.flatMap((collection) =>
			catalog[collection].map((entry) => ({ route: contentRoutes[collection], params: {}, entry }))
		)
	];
}

/** A sitemap may list only URLs on its own origin, though their alternates may be on any. */
function urlElementsOnOrigin(origin: string, target: Target): string[] {
	const own = indexedLocales(target).filter((locale) => (originOf(locale) ?? origin) === origin);
	return urlElements(target, own, origin);
}

/** The pages of each of an origin's sitemap files. The XML is measured here, but not kept. */
export async function splitIntoParts(
	catalog: Catalog,
	origin: string,
	limits = partLimits
): Promise<Target[][]> {
	const parts: Target[][] = [];
	let remaining = { urls: 0, bytes: 0 };

	for (const [index, target] of targetsOf(catalog).entries()) {
		if (index % batchSize === 0) await setImmediate();
		const urls = urlElementsOnOrigin(origin, target);
		const bytes = urls.reduce((sum, url) => sum + url.length, 0);
		if (urls.length === 0) continue;
		if (urls.length > remaining.urls || bytes > remaining.bytes) {
			parts.push([]);
			remaining = {
				urls: limits.urls,
				bytes: limits.bytes - (urlsetStart + urlsetEnd).length
			};
		}
		parts.at(-1)?.push(target);
		remaining = { urls: remaining.urls - urls.length, bytes: remaining.bytes - bytes };
	}
	return parts;
}

/** Streams one file's XML, generating it only as fast as the client reads. */
export async function* writePart(part: Target[], origin: string): AsyncGenerator<Buffer> {
	yield Buffer.from(urlsetStart);
	for (let start = 0; start < part.length; start += batchSize) {
		yield Buffer.from(
			part
				.slice(start, start + batchSize)
				.flatMap((target) => urlElementsOnOrigin(origin, target))
				.join('')
		);
		await setImmediate();
	}
	yield Buffer.from(urlsetEnd);
}

const declaration = '<?xml version="1.0" encoding="UTF-8"?>\n';
const namespace = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

const urlsetStart = `${declaration}<urlset ${namespace} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n`;
const urlsetEnd = '</urlset>\n';

/** `href` has already percent-encoded the other characters that are special in XML. */
const escapeXml = (url: string): string => url.replaceAll('&', '&amp;').replaceAll("'", '&apos;');

/** A page's `<url>` in each of these locales, each with the whole hreflang set. All ASCII. */
function urlElements(target: Target, locales: Locale[], origin: string): string[] {
	const links = alternatesOf(target, { origin })
		.map(
			({ hreflang, href }) =>
				`<xhtml:link rel="alternate" hreflang="${hreflang}" href="${escapeXml(href)}"/>`
		)
		.join('');
	return locales.map(
		(locale) =>
			`<url><loc>${escapeXml(targetHref(target, locale, { origin }))}</loc>${links}</url>\n`
	);
}

export function sitemapIndexXml(urls: string[]): string {
	const lines = urls.map((url) => `<sitemap><loc>${escapeXml(url)}</loc></sitemap>\n`);
	return `${declaration}<sitemapindex ${namespace}>\n${lines.join('')}</sitemapindex>\n`;
}
