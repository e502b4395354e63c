import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { basePath, defaultLanguage } from '#config';
import { hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { isLocalized, isUnindexed, pageRoutes } from '#lib/i18n/routes.ts';
import { attributesOf, readSitemap } from '../support/crawl.ts';
import { requestUrl } from '../support/http.ts';
import { startShop } from '../support/shop.ts';
import { productFiles, productPath, textFiles, writeContent } from '../support/written-content.ts';

const content = writeContent({
	...productFiles('mug'),
	...productFiles('器'),
	...productFiles('untranslated', { tags: [defaultLanguage] }),
	...textFiles('categories', 'cups'),
	...textFiles('pages', 'story'),
	...textFiles('journal', 'news'),
	'journal/news/post.yaml': 'date: 2026-01-01'
});
afterAll(content.remove);

/** A shop with more URLs than this is sampled evenly. */
const maxVisited = 2000;

async function start(settings) {
	const shop = await startShop(settings);
	onTestFinished(() => shop.stop());
	return shop;
}

async function urlsOf(shop, origin = shop.url) {
	const robots = await requestUrl(shop, `${origin}${basePath}/robots.txt`);
	const [, sitemapUrl] = /^Sitemap: (.+)$/m.exec(robots.text);
	expect(sitemapUrl).toBe(`${origin}${basePath}/sitemap.xml`);
	return (await readSitemap(shop, sitemapUrl)).flatMap(({ urls }) => urls);
}

/** Each URL is a page that names itself and the sitemap's alternates, which are all listed. */
async function expectPagesToAgree(shop, urls) {
	const listedUrls = new Set(urls.map(({ loc }) => loc));
	expect(listedUrls.size).toBe(urls.length);

	const step = Math.ceil(urls.length / maxVisited);
	for (const { loc, alternates } of urls.filter((_, index) => index % step === 0)) {
		const { status, text } = await requestUrl(shop, loc);
		expect(status, loc).toBe(200);
		const head = text.slice(0, text.indexOf('</head>'));
		expect(attributesOf(head, '[rel=canonical]').map(({ href }) => href)).toEqual([loc]);
		expect(attributesOf(head, '[name=robots]'), loc).toEqual([]);
		expect(attributesOf(head, '[hreflang]'), loc).toMatchObject(alternates);
		expect(alternates.filter(({ href }) => !listedUrls.has(href))).toEqual([]);
	}
}

describe('every URL in the sitemap responds with 200, as its own canonical with the same alternates', () => {
	test('in this shop', async () => {
		const shop = await start();
		const urls = await urlsOf(shop);
		expect(urls.length).toBeGreaterThanOrEqual(listed.length);
		await expectPagesToAgree(shop, urls);
	});

	test('with a domain for one locale, whose sitemap lists that domain alone', async () => {
		const { tag } = listed.at(-1);
		const origins =
			tag === defaultLocale.tag ? ['https://own.test'] : ['https://own.test', 'https://main.test'];
		const shop = await start({
			CONTENT_DIR: content.path,
			ORIGIN: origins.at(-1),
			LOCALE_ORIGINS: `${tag}=${origins[0]}`
		});
		const urls = [];
		for (const origin of origins) {
			const own = await urlsOf(shop, origin);
			expect(new Set(own.map(({ loc }) => new URL(loc).origin))).toEqual(new Set([origin]));
			urls.push(...own);
		}
		await expectPagesToAgree(shop, urls);
	});
});

test('the sitemap follows the path table, and leaves out what is unindexed or untranslated', async () => {
	const shop = await start({ CONTENT_DIR: content.path });
	const paths = (await urlsOf(shop)).map(({ loc }) => new URL(loc).pathname);

	for (const locale of listed) {
		for (const route of pageRoutes.filter((route) => isLocalized(route) && !route.includes('['))) {
			expect(paths.includes(hrefOf(route, { locale })), route).toBe(!isUnindexed(route));
		}
		expect(paths).toContain(productPath('器', locale));
	}
	expect(paths.filter((path) => path.includes('untranslated'))).toHaveLength(
		listed.filter(({ language }) => language === defaultLanguage).length
	);
	expect((await requestUrl(shop, `${basePath}/sitemap-2.xml`)).status).toBe(404);
});
