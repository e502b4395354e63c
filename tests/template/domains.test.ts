import { afterAll, beforeAll, expect, test } from 'vitest';
import { readHtml } from '../../e2e/support/html.ts';
import { sendRequest, requestUrl } from '../support/http.ts';
import { freePort } from '../support/processes.ts';
import { startRedis } from '../support/redis.ts';
import { startShop } from '../support/shop.ts';
import { arrivedAt, openPage, pick } from './browser.ts';
import { expectSoundPages, sitemapEntries } from './crawl.ts';

const port = await freePort();
const [main, german, japanese] = ['www', 'de', 'ja'].map(
	(name) => `http://${name}.localhost:${port}`
);
const origins = [main, german, japanese];
let redis, shop;

beforeAll(async () => {
	redis = await startRedis();
	shop = await startShop({
		PORT: String(port),
		ORIGIN: main,
		LOCALE_ORIGINS: `de=${german},ja=${japanese}`,
		REDIS_URL: redis.url
	});
});

afterAll(async () => {
	await shop?.stop();
	await redis?.stop();
});

test('each domain has its own locale, unprefixed, and its own cached pages', async () => {
	for (const cache of ['miss', 'memory']) {
		const responses = await Promise.all(origins.map((origin) => requestUrl(shop, `${origin}/`)));
		expect(responses.map(({ text }) => readHtml(text).lang)).toEqual(['en', 'de', 'ja']);
		expect(responses.map((response) => response.cache)).toEqual([cache, cache, cache]);
	}
});

test('only the main domain sends a visitor to the language of their browser', async () => {
	const headers = { 'accept-language': 'ja' };
	expect(await requestUrl(shop, `${main}/?a=1`, { headers })).toMatchObject({
		status: 307,
		headers: { location: `${japanese}/?a=1` }
	});
	expect((await requestUrl(shop, `${german}/`, { headers })).status).toBe(200);
});

test('hreflang names each locale on its own domain', async () => {
	expect(readHtml((await requestUrl(shop, `${german}/produkte`)).text).alternates).toMatchObject({
		'x-default': `${main}/products`,
		de: `${german}/produkte`,
		'de-CH': `${main}/de-ch/produkte`,
		ja: encodeURI(`${japanese}/商品`)
	});
});

test.each(
	[
		[`${main}/de`, `${german}/`],
		[`${main}/de/produkte?page=2`, `${german}/produkte?page=2`],
		[`${main}/de-de/about/`, `${german}/ueber-uns`],
		[`${german}/de/produkte`, `${german}/produkte`],
		[`${german}/products`, `${german}/produkte`],
		[`${german}/en/about`, `${main}/about`],
		[`${german}/fr/produits`, `${main}/fr/produits`],
		[`${german}/ja/products`, encodeURI(`${japanese}/商品`)]
	].map(([from, to]) => ({ from, to, name: from.replace(`:${port}`, '') }))
)('$name reaches its one URL in one redirect', async ({ from, to }) => {
	const { status, headers } = await requestUrl(shop, from);
	expect([status, new URL(headers.location, from).href]).toEqual([308, to]);
	expect((await requestUrl(shop, to)).status).toBe(200);
});

test('each domain has a sitemap of its own pages, whose links and alternates all answer', async () => {
	for (const origin of origins) {
		const entries = await sitemapEntries(shop, origin);
		expect(new Set(entries.map(({ address }) => new URL(address).origin))).toEqual(
			new Set([origin])
		);
		expect((await requestUrl(shop, `${origin}/robots.txt`)).text).toContain(
			`${origin}/sitemap.xml`
		);
		// The main domain has nine locales, and a sample reaches them all through hreflang.
		const sample = entries.filter((_, index) => origin !== main || index % 10 === 0);
		await expectSoundPages(shop, sample, origins);
	}
});

test('a Host that is not configured gets no page, and leaves nothing in the cache', async () => {
	const stranger = 'stranger.localhost';
	for (const host of [stranger, `${stranger}:${port}`, 'de.localhost:1']) {
		const headers = { host, 'x-forwarded-host': new URL(german).host };
		expect((await sendRequest(shop, '/pl/koszyk', { headers })).status).toBe(421);
		expect((await sendRequest(shop, '/pl/produkty?sort=name', { headers })).status).toBe(421);
	}
	const headers = { 'x-forwarded-host': stranger };
	const { cache, text } = await requestUrl(shop, `${main}/pl/produkty?sort=name`, { headers });
	expect(cache).toBe('miss');
	expect(text).not.toContain(stranger);
});

test('the picker leads from domain to domain, and keeps the page and its query', async () => {
	const page = await openPage();
	await page.goto(`${german}/produkte?sort=name`);
	await pick(page, { language: '日本語' });
	await arrivedAt(page, `${main}/ja-de/商品?sort=name`, 'ja-DE');
	await pick(page, { market: 'JP' });
	await arrivedAt(page, `${japanese}/商品?sort=name`, 'ja');

	await page.goto(`${main}/`);
	await arrivedAt(page, `${japanese}/`, 'ja');
});

test('a shopper browses and fills a cart without leaving their domain', async () => {
	const page = await openPage();
	await page.goto(`${german}/produkte`);
	await arrivedAt(page, `${german}/produkte`, 'de');
	await page.getByRole('link', { name: 'Steinzeugbecher' }).first().click();
	await arrivedAt(page, `${german}/produkte/steinzeugbecher`, 'de');

	const added = page.waitForResponse((response) => response.request().method() === 'POST');
	await page.getByRole('button', { name: 'In den Warenkorb' }).click();
	await added;
	await page.goto(`${german}/warenkorb`);
	await page.getByRole('link', { name: 'Zur Kasse' }).click();
	await arrivedAt(page, `${german}/kasse`, 'de');
});
