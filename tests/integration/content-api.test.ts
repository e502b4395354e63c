import { once } from 'node:events';
import { createServer } from 'node:http';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { basePath, defaultLanguage } from '#config';
import { hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { attributesOf, readSitemap } from '../support/crawl.ts';
import { requestUrl } from '../support/http.ts';
import { startShop } from '../support/shop.ts';
import * as written from '../support/written-content.ts';

const api = `${basePath}/api/content`;
const mugPage = written.productPath('mug', defaultLocale);
let content, backEnd;

beforeAll(async () => {
	content = written.writeContent({
		...written.manyProductFiles(120, { tags: [defaultLanguage] }),
		...written.productFiles('mug', { facts: 'category: cups\nmaterial: clay\nsalePrice: 15' }),
		'products/mug/1.svg': written.drawing,
		'products/mug/2.png': await written.redAndBlue(400, 200).png().toBuffer(),
		...written.textFiles('categories', 'cups'),
		...written.textFiles('pages', 'home'),
		...written.textFiles('pages', 'story'),
		...written.textFiles('journal', 'news'),
		'journal/news/post.yaml': 'date: 2026-01-01',
		[`labels/${defaultLanguage}.yaml`]: 'clay: Red clay'
	});
	backEnd = await startShop({ CONTENT_DIR: content.path });
});

afterAll(async () => {
	await backEnd?.stop();
	content.remove();
});

const getJson = async (path) => JSON.parse((await requestUrl(backEnd, api + path)).text);

/** A shop that reads the content API through a relay. `relay.tamper` can change or withhold each response. */
async function startApiShop(tamper, timeoutMs = 60_000) {
	const relay = { tamper, requests: [] };
	const server = createServer(async (request, response) => {
		relay.requests.push(request);
		const upstream = await fetch(backEnd.url + request.url);
		const body = Buffer.from(await upstream.arrayBuffer());
		const sent = relay.tamper ? relay.tamper(String(body), response) : body;
		if (sent !== undefined) response.end(sent);
	}).listen(0, '127.0.0.1');
	await once(server, 'listening');
	const shop = await startShop({
		CONTENT_DIR: 'no-such-folder',
		CONTENT_API_URL: `http://shop:s3cret@127.0.0.1:${server.address().port}${api}`,
		CONTENT_API_REFRESH_MS: '100',
		CONTENT_API_TIMEOUT_MS: String(timeoutMs),
		PAGE_CACHE: tamper ? 'on' : 'off'
	});
	onTestFinished(async () => {
		await shop.stop();
		server.close().closeAllConnections();
	});
	return { shop, relay };
}

describe('the content API', () => {
	test.each(listed)(
		'gives the texts of $tag, and names the fields that fell back',
		async ({ tag, language }) => {
			const { item: mug } = await getJson(`/products/mug?lang=${tag}`);
			expect(mug).toMatchObject({ price: '20', text: { title: `mug ${language}` } });
			expect(mug.fallbacks).toEqual({});

			const { items } = await getJson(`/products?lang=${tag}`);
			expect(items[0].text.title).toBe(`item1 ${defaultLanguage}`);
			expect(items[0].fallbacks.title).toBe(
				language === defaultLanguage ? undefined : defaultLanguage
			);
			expect((await getJson(`/labels?lang=${tag}`)).labels).toEqual({
				[tag]: { clay: 'Red clay' }
			});
		}
	);

	test('comes in pages, and shows no path of the server', async () => {
		const pages = [await getJson('/products'), await getJson('/products?page=2')];
		expect(pages.map(({ items, pageCount }) => [items.length, pageCount])).toEqual([
			[100, 2],
			[21, 2]
		]);
		expect(JSON.stringify(pages)).not.toContain(content.path);
	});

	test('publishes its schema', async () => {
		const { properties } = await getJson('/schema.json');
		expect(properties.products.properties.items.items.required).toEqual([
			'id',
			'texts',
			'variants'
		]);
	});

	test.each([
		['/products?lang=tlh', 400, defaultLanguage],
		['/products?page=x', 400, 'whole number'],
		['/products?page=3', 404, 'last page is 2'],
		['/products/teapot', 404, 'id'],
		['/constructor', 404, 'products, categories']
	])('says what is wrong with %s', async (path, status, words) => {
		const response = await fetch(backEnd.url + api + path);
		expect(response.status).toBe(status);
		expect((await response.json()).message).toContain(words);
	});
});

describe('a shop that takes its content from another shop’s API', () => {
	test('has the same pages and pictures', async () => {
		const { shop, relay } = await startApiShop();
		const sitemapPaths = async (shop) =>
			(await readSitemap(shop)).flatMap(({ urls }) =>
				urls.map(({ loc }) => loc.slice(shop.url.length))
			);
		const paths = await sitemapPaths(backEnd);
		expect(await sitemapPaths(shop)).toEqual(paths);

		const mainHtml = async (shop, path) =>
			/<main.*<\/main>/s.exec((await requestUrl(shop, path)).text)[0];
		const sample = paths.filter((path) => /mug|cups|story|news|item120/.test(path));
		expect(sample).toContain(mugPage);
		for (const path of sample) {
			expect(await mainHtml(shop, path), path).toBe(await mainHtml(backEnd, path));
		}
		const home = hrefOf('/', { locale: defaultLocale });
		expect(await mainHtml(shop, home)).toBe(await mainHtml(backEnd, home));

		const sources = attributesOf(await mainHtml(shop, mugPage), 'img').map(({ src }) => src);
		async function picture(ending) {
			const response = await fetch(shop.url + sources.find((src) => src.endsWith(ending)));
			expect(response.status).toBe(200);
			return response;
		}
		expect(await (await picture('/original.svg')).text()).toBe(written.drawing);
		const photo = await picture('.webp');
		expect(await sharp(await photo.arrayBuffer()).metadata()).toMatchObject({
			width: 400,
			height: 200
		});
		expect(relay.requests.at(-1).headers.authorization).toBe(`Basic ${btoa('shop:s3cret')}`);
	});

	test('fetches the content again when it has changed, and only then', async () => {
		const { shop, relay } = await startApiShop();
		const countRequests = (path) => relay.requests.filter(({ url }) => url === api + path).length;
		await expect.poll(() => countRequests('')).toBeGreaterThan(3);
		expect(countRequests('/products?page=1')).toBe(1);

		content.write({ [`pages/new/${defaultLanguage}.md`]: '---\ntitle: Just written\n---\n' });
		await expect
			.poll(async () => (await requestUrl(shop, `${basePath}/new`)).text)
			.toContain('Just written');
	});

	test('keeps its last good content through every failure, and logs the cause', async () => {
		const { shop, relay } = await startApiShop(undefined, 2000);
		const picture = attributesOf((await requestUrl(shop, mugPage)).text, 'main img')[0].src;
		await requestUrl(shop, picture);

		const newVersion = (body) => body.replace('"version":"', '"version":"next-');
		const failures = {
			'status 500': (_, response) => void response.writeHead(500).end(),
			'No full response in 2000 ms': (_, response) => void response.write('{'),
			'not JSON': () => '<html>',
			'It changed between two responses': (body) =>
				body.includes('baseCurrency') ? newVersion(body) : body,
			'items.0.price: Expected an amount': (body) =>
				newVersion(body).replace('"price":"20"', '"price":"2,0"'),
			'comes twice': (body) => newVersion(body).replace('"id":"item120"', '"id":"item1"'),
			'There is no category': (body) =>
				newVersion(body).replace('"category":"cups"', '"category":"x"'),
			'but shop.config.ts has': (body) =>
				body.replace(/"baseCurrency":"\w+"/, '"baseCurrency":"XTS"')
		};
		for (const [cause, tamper] of Object.entries(failures)) {
			relay.tamper = tamper;
			await expect.poll(shop.output).toContain(cause);
			expect((await requestUrl(shop, mugPage)).text).toContain(`mug ${defaultLanguage}`);
			expect((await requestUrl(shop, picture)).text).toBe(written.drawing);
		}
		expect(shop.output()).not.toContain('s3cret');
	});

	test('without any content answers an uncached 503 in each language, until the API is back', async () => {
		const { shop, relay } = await startApiShop((_, response) => void response.destroy());
		const titles = new Set();
		for (const locale of listed) {
			const { status, headers, text } = await requestUrl(shop, written.productPath('mug', locale));
			expect([status, headers['cache-control']]).toEqual([503, 'no-store']);
			expect(attributesOf(text, 'html')[0].lang).toBe(locale.tag);
			titles.add(/<title>(.*)<\/title>/.exec(text)[1]);
		}
		expect(titles.size).toBeGreaterThanOrEqual(
			new Set(listed.map(({ language }) => language)).size
		);

		for (const path of [api, `${basePath}/sitemap.xml`, `${basePath}/images/0/160.webp`])
			expect((await requestUrl(shop, path)).status, path).toBe(503);

		relay.tamper = undefined;
		await expect.poll(async () => (await requestUrl(shop, mugPage)).status).toBe(200);
	});
});
