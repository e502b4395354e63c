import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { selectAll } from 'css-select';
import { parseDocument } from 'htmlparser2';
import { basePath } from '#config';
import { requestUrl } from './http.ts';

/** The attributes of each element that a selector matches. */
export function attributesOf(html, selector) {
	return selectAll(selector, parseDocument(html)).map(({ attribs }) => attribs);
}

/** The files of a sitemap, through its index if it has one. Invalid XML throws. */
export async function readSitemap(shop, url = `${basePath}/sitemap.xml`) {
	const { status, text } = await requestUrl(shop, url);
	if (status !== 200) throw new Error(`${url} responds with ${status}.`);
	const xml = new DOMParser({ onError: onErrorStopParsing }).parseFromString(text, 'text/xml');
	const all = (parent, name) => [...parent.getElementsByTagName(name)];

	if (xml.documentElement.tagName === 'sitemapindex') {
		const parts = all(xml, 'loc').map(({ textContent }) => readSitemap(shop, textContent));
		return (await Promise.all(parts)).flat();
	}
	const urls = all(xml, 'url').map((url) => ({
		loc: all(url, 'loc')[0].textContent,
		alternates: all(url, 'xhtml:link').map((link) => ({
			hreflang: link.getAttribute('hreflang'),
			href: link.getAttribute('href')
		}))
	}));
	return [{ address: url, urls }];
}
