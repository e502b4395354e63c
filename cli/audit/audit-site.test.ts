import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { auditSite } from './audit-site.ts';

async function listen(handle) {
	const server = createServer(handle).listen(0, '127.0.0.1');
	await once(server, 'listening');
	onTestFinished(() => server.close().closeAllConnections());
	return `http://127.0.0.1:${server.address().port}`;
}

const alternates = { en: '/', de: '/de', ar: '/ar/كوب', 'x-default': '/' };
const clean = {
	'/': { lang: 'en', title: 'Blue mug', description: 'For tea', shown: '€1,234.50' },
	'/de': { lang: 'de', title: 'Blauer Becher', description: 'Für Tee', shown: '1.234,50&nbsp;€' },
	'/ar/كوب': {
		lang: 'ar',
		dir: 'rtl',
		title: 'كوب أزرق',
		description: 'للشاي',
		shown: '١٬٢٣٤٫٥٠ €'
	}
};

/**
 * Serves a site of one product in three languages. `overrides` changes a page, or sets the response
 * for a path.
 */
async function serve(overrides = {}, sitemap = {}) {
	const asked = [];
	const links = (tag, set) =>
		Object.entries(set)
			.map(
				([code, path]) =>
					`<${tag} rel="alternate" hreflang="${code}" href="${new URL(path, url)}"/>`
			)
			.join('');
	const url = await listen(({ url: address, headers }, response) => {
		const path = decodeURI(address);
		asked.push(path);
		const change = overrides[path];
		const page = {
			...clean[path],
			...(typeof change === 'function' ? change(headers['accept-language']) : change)
		};
		if (path === '/sitemap.xml' && !change) {
			const entries = (sitemap.paths ?? Object.keys(clean)).map(
				(path) =>
					`<url><loc>${url}${path}</loc>${links('xhtml:link', sitemap.alternates ?? {})}</url>`
			);
			return response.end(gzipSync(`<urlset>${entries.join('')}</urlset>`));
		}
		response.writeHead(page.status ?? (page.title || page.text ? 200 : 404), {
			'content-type': 'text/html',
			...page.headers
		});
		const offers = { price: '1234.50', priceCurrency: 'EUR', ...page.offer };
		response.end(
			page.text ??
				`<html lang="${page.lang}" ${page.dir ? `dir="${page.dir}"` : ''}><title>${page.title}</title>
			<meta name="description" content="${page.description}"><link rel="canonical" href="${url}${page.canonical ?? path}">
			${links('link', page.alternates ?? alternates)}${page.head ?? ''}
			<script type="application/ld+json">${JSON.stringify({ '@type': 'Product', offers })}</script>
			<h1>${page.title}</h1><p>${page.shown}</p>${page.body ?? ''}`
		);
	});
	return { url, asked };
}

async function findings(overrides, sitemap) {
	const { url } = await serve(overrides, sitemap);
	const audit = await auditSite(url, { limit: 50 });
	return audit.findings.map((found) =>
		decodeURI(`${found.rule} ${found.url} ${found.message}`.replaceAll(url, ''))
	);
}

const moved = (location, status = 301) => ({ status, headers: { location } });
const toGerman = (vary) => (language) =>
	language.startsWith('de') ? { status: 307, headers: { location: '/de', ...vary } } : {};
const withVary = { vary: 'Accept-Language' };

// prettier-ignore
test.each([
	['one-way hreflang', { '/de': { alternates: { de: '/de', ar: '/ar/كوب' } } }, 'hreflang / "de" names /de, which does not name this page in return.'],
	['hreflang to a missing page', { '/de': { alternates: { ...alternates, fr: '/fr' } } }, 'hreflang /de "fr" names /fr, which answers 404.'],
	['hreflang to a redirect', { '/de': { alternates: { ...alternates, 'de-AT': '/at' } }, '/at': moved('/de') }, 'hreflang /de "de-AT" names /at, which redirects to /de.'],
	['a made-up hreflang code', { '/de': { alternates: { ...alternates, 'en-UK': '/' } } }, 'hreflang /de "en-UK" is not a language code such as de or en-GB.'],
	['hreflang without the page itself', { '/de': { alternates: { en: '/', ar: '/ar/كوب' } } }, 'hreflang /de Its hreflang set leaves out the page itself.'],
	['a canonical that redirects', { '/': { body: '<a href="/print">' }, '/print': { ...clean['/'], canonical: '/old' }, '/old': moved('/') }, 'canonical /print Its canonical, /old, redirects to /.'],
	['a canonical in another language', { '/': { body: '<a href="/print">' }, '/print': { ...clean['/de'], canonical: '/' } }, 'canonical /print Its canonical, /, is in another language.'],
	['a wrong lang', { '/de': { lang: 'fr' } }, 'lang /de It has lang="fr", but hreflang calls it de.'],
	['no lang', { '/de': { lang: '' } }, 'lang /de <html> has no lang.'],
	['a lang against Content-Language', { '/de': { headers: { 'content-language': 'en' } } }, 'lang /de It has lang="de", but Content-Language: en.'],
	['text in another script', { '/ar/كوب': { body: 'All in English. '.repeat(40) } }, 'lang /ar/كوب It has lang="ar", but its text is in another script.'],
	['no dir in Arabic', { '/ar/كوب': { dir: '' } }, 'dir /ar/كوب lang="ar" needs dir="rtl", but it has none.'],
	['a wrong dir', { '/de': { dir: 'rtl' } }, 'dir /de lang="de" needs dir="ltr", but it has dir="rtl".'],
	['an untranslated title', { '/de': { title: 'Blue mug' } }, 'untranslated /de Its title is the same as in en: "Blue mug".'],
	['an untranslated one-word title', { '/': { title: 'Mug' }, '/de': { title: 'Mug' } }, 'untranslated /de Its title is the same as in en: "Mug".'],
	['an untranslated description', { '/de': { description: 'For tea' } }, 'untranslated /de Its description is the same as in en: "For tea".'],
	['another structured price', { '/de': { offer: { price: 123450 } } }, 'price /de Its structured data says 123450 EUR, but it shows 1234.5 EUR.'],
	['another structured currency', { '/de': { offer: { priceCurrency: 'USD' } } }, 'price /de Its structured data says 1234.5 USD, but it shows 1234.5 €.'],
	['another dollar', { '/': { offer: { priceCurrency: 'USD' }, shown: '<data data-currency="CAD">$1,234.50</data>' } }, 'price / Its structured data says 1234.5 USD, but it shows 1234.5 CAD.'],
	['a structured price that is struck out', { '/': { shown: '<s>€1,234.50</s> €999' } }, 'price / Its structured data says 1234.5 EUR, but it shows 999 EUR.'],
	['a sitemap that robots.txt names but that is missing', { '/robots.txt': { text: 'Sitemap: /map.xml' } }, 'sitemap /map.xml The sitemap cannot be read: it answers 404.'],
	['a broken link', { '/de': { body: '<a href="/gone#top">' } }, 'link /de It links to /gone, which answers 404.'],
	['a redirect by language without Vary', { '/': toGerman() }, expect.stringMatching(/^vary \/ Its status changes with Accept-Language/)],
	['Vary on the redirect alone', { '/': toGerman(withVary) }, expect.stringMatching(/^vary \/ Its status changes/)],
	['text by language without Vary', { '/de': (language) => ({ body: language.includes('ar') ? 'مرحبا' : '' }) }, expect.stringMatching(/^vary \/de Its text changes/)]
])('the audit finds %s, and no other rule reports it', async (name, overrides, expected) => {
	const found = await findings(overrides);
	expect(found).toContainEqual(expected);
	expect(new Set(found.map((line) => line.split(' ')[0])).size).toBe(1);
});

// prettier-ignore
test.each([
	[{ paths: ['/', '/ar/كوب'] }, {}, '/de It is indexable, but not in the sitemap.'],
	[{ paths: [...Object.keys(clean), '/gone'] }, {}, '/gone It is in the sitemap, but answers 404.'],
	[{ paths: [...Object.keys(clean), '/cart'] }, { '/cart': { ...clean['/'], headers: { 'x-robots-tag': 'noindex' } } }, '/cart It is in the sitemap, but is noindex.'],
	[{ alternates }, { '/de': { alternates: { en: '/', de: '/de', ar: '/ar/كوب' } } }, '/de The sitemap and the page differ in hreflang x-default.']
])('the audit finds a sitemap that disagrees with the pages (%#)', async (sitemap, overrides, expected) => {
	expect(await findings(overrides, sitemap)).toEqual([`sitemap ${expected}`]);
});

let ticks = 0;
// prettier-ignore
test.each([
	['with no changes', {}],
	['with hreflang in the sitemap alone', { '/de': { alternates: {} } }, { alternates }],
	['with hreflang in a header', { '/de': { alternates: {}, headers: { link: Object.entries(alternates).map(([code, path]) => `<${encodeURI(path)}>; rel="alternate"; hreflang="${code}"`).join(', ') } } }],
	['with a redirect by language that Vary declares', { '/': (language) => ({ headers: withVary, ...toGerman(withVary)(language) }) }],
	['with a page that changes on every request', { '/de': () => ({ body: `Besuch ${ticks++}` }) }],
	['with dinars, yen and francs', {
		'/ar/كوب': { shown: '\u200f7.350 د.ك.\u200f', offer: { price: '7.350', priceCurrency: 'KWD' } },
		'/': { shown: '<span>3,620</span><small>円</small>', offer: { price: 3620, priceCurrency: 'JPY' } },
		'/de': { shown: 'CHF 1’234.50', offer: { priceCurrency: 'CHF' } }
	}]
])('a correct site has no findings %s', async (name, overrides, sitemap) => {
	expect(await findings(overrides, sitemap)).toEqual([]);
});

test('the audit stops at its limit, and reports nothing that it has not read', async () => {
	const { url, asked } = await serve();
	expect(await auditSite(url, { limit: 2 })).toMatchObject({ pages: 2, unread: 1, findings: [] });
	expect(asked).not.toContain('/ar/كوب');
});

test('another origin is read only if it is given', async () => {
	const other = await serve();
	const { url } = await serve({
		'/': {
			alternates: { ...alternates, 'de-AT': `${other.url}/de` },
			body: `<a href="${other.url}/"></a><a href="/away"></a>`
		},
		'/away': moved(other.url),
		'/robots.txt': { text: `Sitemap: ${other.url}/sitemap.xml` }
	});
	expect(await auditSite(url, { limit: 50 })).toMatchObject({
		otherOrigins: [other.url],
		findings: []
	});
	expect(other.asked).toEqual([]);
	expect((await auditSite(url, { limit: 50, origins: [other.url] })).pages).toBe(6);
});

test('a site that gives no page is an error, not a clean audit', async () => {
	const url = await listen((request, response) => response.writeHead(503).end());
	await expect(auditSite(url, { limit: 5 })).rejects.toThrow(/answers 503/);
});
