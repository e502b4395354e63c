import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { attributesOf } from '../support/crawl.ts';
import { requestUrl } from '../support/http.ts';
import { startShop } from '../support/shop.ts';
import {
	manyProductFiles,
	productFiles,
	productPath,
	writeContent
} from '../support/written-content.ts';

const content = writeContent({ ...manyProductFiles(30), ...productFiles('teapot') });
let shop;

beforeAll(async () => {
	shop = await startShop({ CONTENT_DIR: content.path, SEARCH_RATE_LIMIT: '10000' });
});

afterAll(async () => {
	await shop?.stop();
	content.remove();
});

const searchPath = (q, locale = defaultLocale) => hrefOf('/search', { query: { q }, locale });
const suggestionsPath = (q, { tag } = defaultLocale) =>
	hrefOf('/api/search', { query: { q, lang: tag }, locale: defaultLocale });
const resultsIn = ({ text }) => attributesOf(text, '.cards a').map(({ href }) => href);

test.each(listed)('results and suggestions have the URLs and currency of $tag', async (locale) => {
	const page = await requestUrl(shop, searchPath('taepot', locale));
	expect(resultsIn(page)).toEqual([productPath('teapot', locale)]);
	expect(attributesOf(page.text, '.cards data')[0]['data-currency']).toBe(locale.currency);

	const { cards } = JSON.parse((await requestUrl(shop, suggestionsPath('teap', locale))).text);
	expect(cards.map(({ href }) => href)).toEqual([productPath('teapot', locale)]);
	expect(cards[0].offer.price.currency).toBe(locale.currency);
});

test('many results come in pages', async () => {
	const first = await requestUrl(shop, searchPath('item'));
	const second = await requestUrl(shop, attributesOf(first.text, 'main nav a').at(-1).href);
	expect(resultsIn(first)).toHaveLength(24);
	expect(new Set([...resultsIn(first), ...resultsIn(second)]).size).toBe(30);
});

test('a new product is found without a restart', async () => {
	expect(resultsIn(await requestUrl(shop, searchPath('ladle')))).toEqual([]);
	content.write(productFiles('ladle'));
	const found = async () => resultsIn(await requestUrl(shop, searchPath('ladle')));
	await expect.poll(found).toEqual([productPath('ladle', defaultLocale)]);
});

test('markup in a query stays text', async () => {
	const query = '"></script><img id=planted>';
	const { text } = await requestUrl(shop, searchPath(query));
	expect(attributesOf(text, '#planted')).toEqual([]);
	expect(attributesOf(text, '[name=q]')[0].value).toBe(query);
});

test.each(listed)(
	'a query of over 100 characters is refused, with the limit, in $tag',
	async (locale) => {
		expect((await requestUrl(shop, searchPath('𠮷'.repeat(100), locale))).status).toBe(200);

		const page = await requestUrl(shop, searchPath('x'.repeat(101), locale));
		const suggestions = await requestUrl(shop, suggestionsPath('x'.repeat(101), locale));
		expect([page.status, suggestions.status]).toEqual([400, 400]);
		const { message } = JSON.parse(suggestions.text);
		expect(message).toContain(new Intl.NumberFormat(locale.id).format(100));
		expect(attributesOf(page.text, '[name=description]')[0].content).toBe(message);
	}
);

test('results and suggestions share one rate limit, which leaves browsing alone', async () => {
	const strict = await startShop({ CONTENT_DIR: content.path, SEARCH_RATE_LIMIT: '2' });
	onTestFinished(() => strict.stop());
	expect((await requestUrl(strict, searchPath('teapot'))).status).toBe(200);
	expect((await requestUrl(strict, suggestionsPath('teapot'))).status).toBe(200);

	const locale = listed.at(-1);
	const refused = await requestUrl(strict, searchPath('teapot', locale));
	expect(refused.status).toBe(429);
	expect(Number(refused.headers['retry-after'])).toBeGreaterThan(0);
	expect(attributesOf(refused.text, 'html')[0].lang).toBe(locale.tag);
	expect((await requestUrl(strict, suggestionsPath('teapot'))).status).toBe(429);
	expect((await requestUrl(strict, productPath('teapot', locale))).status).toBe(200);
});
