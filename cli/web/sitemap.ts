import { gunzipSync } from 'node:zlib';
import { Parser } from 'htmlparser2';
import { readBody, request } from './http.ts';

/** One hreflang link: the URL of a page in another locale. */
export interface Alternate {
	hreflang: string;
	href: string;
}

export interface SitemapFile {
	xml: string;
	/** Each page's URL, with its alternates. */
	pages: Map<string, Alternate[]>;
	/** The URLs of the child sitemaps, if this file is a sitemap index. */
	parts: string[];
}

/** The size limit of the sitemap protocol. */
const maxBytes = 50 * 1024 * 1024;

/** Downloads and parses one sitemap or sitemap index, gzipped or not. */
export async function fetchSitemap(url: string): Promise<SitemapFile> {
	const response = await request(url);
	const bytes = await readBody(response, maxBytes);
	if (response.status !== 200) throw new Error(`it answers ${response.status}`);
	const isZipped = bytes.toString('hex', 0, 2) === '1f8b';
	const xml = (isZipped ? gunzipSync(bytes, { maxOutputLength: maxBytes }) : bytes).toString();
	if (!/<(urlset|sitemapindex)\b/.test(xml)) throw new Error('it is not a sitemap');

	const file: SitemapFile = { xml, pages: new Map(), parts: [] };
	let [text, location] = ['', ''];
	let alternates: Alternate[] = [];
	new Parser(
		{
			onopentag(name, { hreflang, href }) {
				text = '';
				if (name === 'url') alternates = [];
				if (hreflang && href) alternates.push({ hreflang, href });
			},
			ontext: (more) => (text += more),
			onclosetag(name) {
				if (name === 'loc') location = text.trim();
				if (name === 'url') file.pages.set(location, alternates);
				if (name === 'sitemap') file.parts.push(location);
			}
		},
		{ xmlMode: true }
	).end(xml);
	return file;
}
