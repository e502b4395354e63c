import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { selectAll } from 'css-select';
import { parseDocument } from 'htmlparser2';
import { basePath } from '#config';
import { hrefOf } from '#lib/i18n/href.ts';

/** Asks the test's shop for an address on any of its domains, and follows no redirect. */
export async function ask(shop, address) {
	const { host, pathname, search } = new URL(address, shop.url);
	const options = {
		host: '127.0.0.1',
		port: shop.port,
		path: pathname + search,
		headers: { host, accept: '*/*' }
	};
	const response = await new Promise((resolve, reject) =>
		get(options, resolve).on('error', reject)
	);
	return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

/** The attributes of each element that a selector matches. */
export function attributesOf(html, selector) {
	return selectAll(selector, parseDocument(html)).map(({ attribs }) => attribs);
}

/** The address of a product from `productFiles`. */
export function productPath(id, locale) {
	const slug = `${id}-${locale.language.toLowerCase()}`;
	return hrefOf('/products/[slug]', { params: { slug }, locale });
}

/** The files of a sitemap, through its index if it has one. Faulty XML throws. */
export async function readSitemap(shop, address = `${basePath}/sitemap.xml`) {
	const { status, body } = await ask(shop, address);
	if (status !== 200) throw new Error(`${address} answers ${status}.`);
	const xml = new DOMParser({ onError: onErrorStopParsing }).parseFromString(body, 'text/xml');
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
	return [{ address, urls }];
}
