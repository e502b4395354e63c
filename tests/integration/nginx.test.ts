import { afterAll, beforeAll, expect, test } from 'vitest';
import { hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { sendRequest } from '../support/http.ts';
import { startNginx } from '../support/nginx.ts';
import { freePort } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { productFiles, productPath, writeContent } from '../support/written-content.ts';

const catalog = writeContent({ ...productFiles('cup'), ...productFiles('jug') });
let origin, shop, nginx;

beforeAll(async () => {
	const port = await freePort();
	origin = `http://127.0.0.1:${port}`;
	shop = await startShop({
		CONTENT_DIR: catalog.path,
		ORIGIN: origin,
		TRUSTED_PROXIES: '1',
		PROXY_CACHE_SECONDS: '600'
	});
	nginx = await startNginx({ port, shopPort: shop.port });
});

afterAll(async () => {
	await Promise.all([nginx?.stop(), shop?.stop()]);
	catalog.remove();
});

const visitorOf = ({ id, tag }) => ({ 'accept-language': id, cookie: `locale=${tag}` });

test('nginx keeps pages, each in the language and currency of its URL', async () => {
	for (const [index, locale] of listed.entries()) {
		const path = productPath('cup', locale);
		await sendRequest(nginx, path, { headers: visitorOf(listed.at(index - 1)) });
		const { headers, text } = await sendRequest(nginx, path, { headers: visitorOf(locale) });
		expect(headers).toMatchObject({ 'x-proxy-cache': 'HIT', 'content-language': locale.tag });
		expect(text).toContain(`data-currency="${locale.currency}"`);
	}
});

test('at the home page, nobody gets the previous visitor’s language', async () => {
	const home = hrefOf('/', { locale: defaultLocale });
	for (const locale of listed.flatMap((locale) => [locale, defaultLocale])) {
		for (const [name, value] of Object.entries(visitorOf(locale))) {
			const { status, headers } = await sendRequest(nginx, home, { headers: { [name]: value } });
			expect([status, headers.location]).toEqual(
				locale === defaultLocale ? [200, undefined] : [307, hrefOf('/', { locale })]
			);
		}
	}
});

test('forms work, and each visitor sees only their own cart', async () => {
	const { text } = await sendRequest(nginx, productPath('cup'));
	const cart = hrefOf('/cart', { locale: defaultLocale });
	const [, action] = /action="([^"]*\?\/add)"/.exec(text);

	async function cookieAfterAdding(sku) {
		const { headers } = await sendRequest(nginx, action, {
			method: 'POST',
			headers: { origin, accept: 'text/html', 'content-type': 'application/x-www-form-urlencoded' },
			body: `sku=${sku}&quantity=1`
		});
		return headers['set-cookie'].map((cookie) => cookie.split(';')[0]).join('; ');
	}
	const productsIn = async (cookie) => [
		...new Set(
			(await sendRequest(nginx, cart, { headers: { cookie } })).text.match(/\b(cup|jug)(?=-)/g)
		)
	];

	const [withCup, withJug] = [
		await cookieAfterAdding('SKU-cup'),
		await cookieAfterAdding('SKU-jug')
	];
	expect(await productsIn(withCup)).toEqual(['cup']);
	expect(await productsIn(withJug)).toEqual(['jug']);
	expect(await productsIn('')).toEqual([]);
});

test.each([3000, 7500])('a query of %i characters gets the shop’s own response', async (length) => {
	const query = `?q=${'x'.repeat(length)}`;
	const paths = ['/search', '/products'].map((route) => hrefOf(route, { locale: defaultLocale }));
	for (const path of [...paths, `${paths[0]}/`]) {
		const [direct, proxied] = [
			await sendRequest(shop, path + query),
			await sendRequest(nginx, path + query)
		];
		expect(direct.status).toBeLessThan(500);
		expect([proxied.status, proxied.text]).toEqual([direct.status, direct.text]);
	}
});
