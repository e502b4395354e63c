import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale, listed, locales } from '#lib/i18n/locale.ts';
import { pageRoutes } from '#lib/i18n/routes.ts';
import { adminToken, sendRequest, purge } from '../support/http.ts';
import { root, run } from '../support/project.ts';
import { startRedis } from '../support/redis.ts';
import { startShop } from '../support/shop.ts';
import { productFiles, productPath, textFiles, writeContent } from '../support/written-content.ts';

const catalog = writeContent({ ...productFiles('cup'), ...productFiles('jug') });
let redis, cached, redisOnly, uncached;

beforeAll(async () => {
	redis = await startRedis();
	const common = {
		CONTENT_DIR: catalog.path,
		ORIGIN: 'https://shop.example',
		ADMIN_TOKEN: adminToken,
		REDIS_TIMEOUT_MS: '500',
		SEARCH_RATE_LIMIT: '100000'
	};
	[cached, redisOnly, uncached] = await Promise.all([
		startShop({ ...common, REDIS_URL: redis.url }),
		startShop({ ...common, REDIS_URL: redis.url, PAGE_CACHE_MEMORY_MB: '0' }),
		startShop({ ...common, PAGE_CACHE: 'off' })
	]);
});

afterAll(async () => {
	await Promise.all([cached, redisOnly, uncached, redis].map((server) => server?.stop()));
	catalog.remove();
});

const pathsOf = (locale) => [
	...pageRoutes.filter((route) => !route.includes('[')).map((route) => hrefOf(route, { locale })),
	productPath('cup', locale),
	productPath('CUP', locale),
	productPath('gone', locale)
];

const anyRequest = fc.record({
	data: fc.constantFrom(...Array(4), '', '11', '01', '10', '111', '001'),
	query: fc.subarray(['utm_source=tracked', 'sort=name', 'gclid=tracked'], { maxLength: 2 }),
	method: fc.constantFrom('GET', 'GET', 'GET', 'HEAD'),
	headers: fc.record(
		{
			'accept-encoding': fc.constantFrom('gzip', 'gzip, br', 'identity', '*'),
			'accept-language': fc.constantFrom('*', 'en-IN', '?!', ...listed.map(({ id }) => id)),
			cookie: fc.constantFrom('cart=x', 'a=b', ...listed.map(({ tag }) => `locale=${tag}`))
		},
		{ requiredKeys: [] }
	)
});

function buildUrl(path, { data, query }) {
	const pairs = data ? [...query, `x-sveltekit-invalidated=${data}`] : query;
	const pathname = data === undefined ? path : `${path.replace(/\/$/, '')}/__data.json`;
	return pairs.length > 0 ? `${pathname}?${pairs.join('&')}` : pathname;
}

/** A response without the headers that identify one request or describe the body's transport. */
function comparable({ status, headers, text }) {
	const perRequest =
		/^(date|x-request-id|cache-status|content-(length|encoding)|transfer-encoding)$/;
	const stable = Object.entries(headers).filter(([name]) => !perRequest.test(name));
	return { status, headers: Object.fromEntries(stable), text };
}

test('in any order of requests, the cached response equals the uncached one', async () => {
	const somePaths = [defaultLocale, listed.at(-1), locales.at(-1)].flatMap(pathsOf);
	const anyPath = fc.oneof(
		fc.constant(hrefOf('/', { locale: defaultLocale })),
		fc.constantFrom(...somePaths),
		fc.constantFrom(...locales.flatMap(pathsOf))
	);
	const outcomes = new Set();

	async function compare(path, requests) {
		for (const request of requests) {
			const target = buildUrl(path, request);
			const expected = await sendRequest(uncached, target, request);
			for (const shop of [cached, redisOnly, cached]) {
				const response = await sendRequest(shop, target, request);
				expect(comparable(response)).toEqual(comparable(expected));
				expect(response.headerBytes).toBeLessThan(4000);
				if (response.cache !== 'bypass') expect(response.text).not.toContain('tracked');
				outcomes.add(response.cache);
			}
		}
	}
	const requests = fc.array(anyRequest, { minLength: 2, maxLength: 6 });
	await fc.assert(fc.asyncProperty(anyPath, requests, compare), {
		seed: 9211,
		numRuns: 50,
		endOnFailure: true
	});
	expect([...outcomes].sort()).toEqual(['bypass', 'memory', 'miss', 'redis']);
});

test('a product page and its data are both stored', async () => {
	for (const path of [productPath('jug'), `${productPath('jug')}/__data.json`]) {
		await expect.poll(async () => (await sendRequest(redisOnly, path)).cache).toBe('redis');
	}
});

test('pages and files carry the security headers, and scripts are allowed by hash alone', async () => {
	const page = await sendRequest(cached, productPath('cup'));
	const file = await sendRequest(cached, /"([^"]*\/_app\/immutable\/[^"]+)"/.exec(page.text)[1]);
	expect(file.headers['cache-control']).toContain('immutable');
	for (const { headers } of [page, file]) {
		expect(headers).toMatchObject({
			'x-content-type-options': 'nosniff',
			'strict-transport-security': expect.stringContaining('max-age')
		});
	}
	expect(page.headers['content-security-policy']).toMatch(/script-src 'self' 'sha256-/);
	expect(page.headers['content-security-policy']).not.toMatch(/unsafe-inline|unsafe-eval|nonce/);
});

test('purging a product drops its pages in every locale, and the listings that show it', async () => {
	const paths = listed.flatMap((locale) => [
		productPath('cup', locale),
		hrefOf('/products', { locale })
	]);
	const journal = hrefOf('/journal', { locale: defaultLocale });
	for (const path of [...paths, journal]) await sendRequest(cached, path);
	await purge(cached, { groups: ['product:cup'] });
	for (const path of paths) expect((await sendRequest(cached, path)).cache).toBe('miss');
	expect((await sendRequest(cached, journal)).cache).toMatch(/memory|redis/);
});

test('meridian purge reaches the other instances, and says why when it cannot', async () => {
	const meridian = (args, ADMIN_TOKEN = adminToken) =>
		run(process.execPath, ['bin/meridian.js', 'purge', '--url', redisOnly.url, ...args], {
			cwd: root,
			env: { ADMIN_TOKEN }
		});
	const cacheOfJug = async () => (await sendRequest(cached, productPath('jug'))).cache;
	await expect.poll(cacheOfJug).toBe('memory');
	expect(await meridian(['product:jug'])).toEqual({ status: 0, output: 'Purged product:jug.\n' });
	await expect.poll(cacheOfJug).toBe('miss');
	expect((await meridian(['jug'])).output).toContain('its group is product:jug');

	const failure = (cause) => ({ status: 1, output: expect.stringMatching(cause) });
	expect(await meridian(['--all'], 'wrong')).toEqual(failure(/401.*ADMIN_TOKEN/));
	expect(await meridian([])).toEqual(failure(/--all/));
});

test('an edit shows on every instance with no purge, and a broken one leaves the page up', async () => {
	const textAt = (shop) => async () => (await sendRequest(shop, productPath('cup'))).text;
	for (const shop of [cached, redisOnly]) await expect.poll(textAt(shop)).toContain('About cup');
	const [[file, text]] = Object.entries(textFiles('products', 'cup', [defaultLocale.language]));
	catalog.write({ [file]: text.replace('About cup', 'A better cup') });
	for (const shop of [cached, redisOnly]) await expect.poll(textAt(shop)).toContain('A better cup');

	catalog.write({ 'products/cup/product.yaml': 'sku: CUP\nprice: free\n' });
	await expect.poll(cached.output).toMatch(/"level":"error".*product\.yaml/);
	await purge(cached, { all: true });
	expect(await textAt(cached)()).toContain('A better cup');
});
