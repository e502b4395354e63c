import { randomBytes } from 'node:crypto';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bridge } from '#lib/runtime/bridge.ts';
import { groupList, neverCache } from '#lib/server/platform/cache-headers.ts';
import { holdNextRender, startStubFront, times } from '../../../tests/support/front.ts';
import { purge, sendRequest } from '../../../tests/support/http.ts';

afterEach(() => vi.useRealTimers());

const advanceClock = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
const json = (value) => ({
	headers: { 'content-type': 'application/json' },
	body: JSON.stringify(value)
});

describe('what is stored', () => {
	test('a public page is rendered once, and then sent in any encoding', async () => {
		const front = await startStubFront();
		expect((await sendRequest(front, '/de', { method: 'HEAD' })).cache).toBe('miss');
		for (const [accepted, encoding] of [
			['gzip, deflate, br', 'br'],
			['br;q=0, gzip', 'gzip'],
			['zstd', undefined],
			['', undefined]
		]) {
			const { cache, text, headers } = await front.get('/de', { 'accept-encoding': accepted });
			expect([cache, text, headers['content-encoding']]).toEqual([
				'memory',
				'/de edition 1',
				encoding
			]);
		}
		expect(front.app.sharedRenders).toHaveLength(1);
	});

	test('an unchanged page is a 304, even on the request that renders it', async () => {
		const front = await startStubFront();
		const { etag } = (await front.get('/de')).headers;
		await purge(front, { all: true });
		const conditional = () => front.get('/de', { 'if-none-match': `"other", ${etag}` });
		expect(await conditional()).toMatchObject({ status: 304, cache: 'miss', text: '' });
		expect(await conditional()).toMatchObject({ status: 304, cache: 'memory', headers: { etag } });

		front.app.edition = 2;
		await purge(front, { all: true });
		expect(await conditional()).toMatchObject({ status: 200, text: '/de edition 2' });
	});

	test.each([
		['a 404', { status: 404 }],
		['a 500', { status: 500 }],
		['a redirect', { status: 308, headers: { location: '/fr' } }],
		['a private page', { headers: neverCache }],
		['a page that sets a cookie', { headers: { 'set-cookie': ['cart=1'] } }],
		['a page that varies by cookie', { headers: { vary: 'Cookie' } }],
		['a page of over 2 MB', { body: 'x'.repeat(3_000_000) }],
		['data whose load threw', json({ type: 'data', nodes: [null, { type: 'error' }] })],
		['data whose load redirected', json({ type: 'redirect', location: '/fr' })]
	])('%s is never stored', async (_, response) => {
		const front = await startStubFront({}, { respond: () => response });
		await front.get('/de/__data.json');
		const { cache, text } = await front.get('/de/__data.json', { 'accept-encoding': 'br' });
		expect(cache).toBe('bypass');
		expect(text).toBe(response.body ?? '/de/__data.json edition 1');
	});

	test('visitors who ask for a private page at the same moment each get their own', async () => {
		const respond = ({ headers }) => ({ headers: neverCache, body: headers.cookie });
		const front = await startStubFront({}, { respond });
		const carts = await times(30, (index) => front.get('/cart', { cookie: `cart=${index}` }));
		expect(carts.map(({ text }) => text)).toEqual(carts.map((_, index) => `cart=${index}`));
	});

	test('tracking parameters share the plain page and never reach it', async () => {
		const front = await startStubFront();
		const first = await front.get('/de?utm_source=mail&page=2&gclid=1');
		const second = await front.get('/de?page=2&fbclid=2');
		expect([first.text, second.cache]).toEqual(['/de?page=2 edition 1', 'memory']);
	});

	test('a redirect keeps its tracking parameters', async () => {
		const respond = ({ url }) => ({
			status: 308,
			headers: { location: url.replace('/DE', '/de') }
		});
		const front = await startStubFront({}, { respond });
		expect((await front.get('/DE?utm_id=1&a=b')).headers.location).toBe('/de?utm_id=1&a=b');
	});

	test('a proxy may keep a page only briefly, and is not sent its groups', async () => {
		const { headers } = await (await startStubFront()).get('/de');
		expect(headers['cache-control']).toBe('public, max-age=0, s-maxage=5, must-revalidate');
		expect(headers).not.toHaveProperty('cache-groups');
	});

	test('junk queries and spellings leave memory bounded and popular pages in place', async () => {
		const respond = () => ({ body: randomBytes(4000).toString('hex') });
		const front = await startStubFront({ PAGE_CACHE_MEMORY_MB: '1' }, { respond });
		for (const path of ['/de', '/de?page=2', '/de?page=2']) await front.get(path);
		for (let junk = 0; junk < 150; junk++) {
			await Promise.all([front.get(`/de?junk=${junk}`), front.get(`/${junk}/../de`)]);
		}
		expect((await front.get('/de')).cache).toBe('memory');
		expect((await front.get('/de?page=2')).cache).toBe('memory');
		expect((await front.get('/de?junk=0')).cache).toBe('miss');
	});
});

describe('languages', () => {
	test('the stored home page goes only to visitors who would get the default locale', async () => {
		const respond = () => ({ headers: { vary: 'Accept-Language, Cookie' } });
		const front = await startStubFront({}, { respond });
		const { headers } = await front.get('/');
		const cacheFor = async (headers) => (await front.get('/?utm_id=1', headers)).cache;
		expect(headers['cache-control']).toContain('s-maxage=0');
		expect(await cacheFor({ 'accept-language': 'en-US,de;q=0.5' })).toBe('memory');
		expect(await cacheFor({ 'accept-language': 'de', cookie: 'locale=en' })).toBe('memory');
		expect(await cacheFor({ 'accept-language': 'de' })).toBe('bypass');
		expect(await cacheFor({ cookie: 'cart=1; locale=ja' })).toBe('bypass');
	});

	test('a page that varies by language is stored once for each real locale', async () => {
		const respond = ({ headers }) => ({
			headers: { vary: 'Accept-Language' },
			body: headers['accept-language']
		});
		const front = await startStubFront({}, { respond });
		const get = (language) => front.get('/formats', { 'accept-language': language });
		const tags = ['en-IN', 'de-AT', 'ja', 'en-IN', 'de-AT', 'ja'];
		expect((await Promise.all(tags.map(get))).map(({ text }) => text)).toEqual(tags);

		// Until the first response shows that the page varies, a locale may be rendered twice.
		front.app.sharedRenders.length = 0;
		await Promise.all(tags.map(get));
		await times(100, (index) => get(index % 2 ? `de-AT-x-junk${index}` : `zz${index}-!`));
		expect(front.app.sharedRenders.map(({ headers }) => headers['accept-language'])).toEqual([
			undefined
		]);
	});
});

describe('under load and on errors', () => {
	test('200 requests for a cold page cause one render', async () => {
		const front = await startStubFront();
		const { started, release } = holdNextRender(front);
		const pages = times(200, () => front.get('/de'));
		await started;
		await front.get('/healthz');
		release();
		expect(new Set((await pages).map(({ text }) => text))).toEqual(new Set(['/de edition 1']));
		expect(front.app.sharedRenders).toHaveLength(1);
	});

	test('an expired page is served while it refreshes', async () => {
		const front = await startStubFront();
		await front.get('/de');
		front.app.edition = 2;
		advanceClock(61);
		const { release } = holdNextRender(front);
		for (const { text } of await times(5, () => front.get('/de'))) expect(text).toMatch(/1$/);
		release();
		await expect.poll(async () => (await front.get('/de')).text).toBe('/de edition 2');
		expect(front.app.sharedRenders).toHaveLength(2);
	});

	test.each([
		['responds with 500', () => ({ status: 500 })],
		['fails inside its data', () => json({ type: 'data', nodes: [{ type: 'error' }] })],
		['throws', () => Promise.reject(new Error('broken'))]
	])('an expired page is served for an hour while the app %s', async (_, respond) => {
		const front = await startStubFront();
		const get = () => front.get('/de/__data.json');
		await get();
		front.app.respond = respond;
		for (const seconds of [61, 1, 2, 3000]) {
			advanceClock(seconds);
			expect(await get()).toMatchObject({ status: 200, cache: 'memory' });
		}
		advanceClock(700);
		expect((await get()).cache).toBe('bypass');
	});

	test('an expired page that has since gone is dropped', async () => {
		const front = await startStubFront();
		await front.get('/de');
		front.app.respond = () => ({ status: 404 });
		advanceClock(61);
		await expect.poll(async () => (await front.get('/de')).status).toBe(404);
	});
});

describe('purging', () => {
	const purgeMethods = {
		'the endpoint': (front) => purge(front, { groups: ['/de/マグ'] }),
		'a locale’s group': (front) => purge(front, { groups: ['locale:DE-de'] }),
		'the bridge': () => bridge.invalidate(['/de/マグ']),
		'a response header': (front) => sendRequest(front, '/checkout', { method: 'POST' })
	};

	test.each(Object.keys(purgeMethods))('%s drops that group and no other', async (method) => {
		const respond = ({ method, url }) => ({
			headers: {
				[method === 'POST' ? 'cache-group-invalidation' : 'cache-groups']: groupList([
					url === '/fr' ? 'other' : '/de/マグ'
				])
			}
		});
		const front = await startStubFront({}, { respond });
		const caches = async () => [(await front.get('/de')).cache, (await front.get('/fr')).cache];
		await caches();
		await purgeMethods[method](front);
		expect(await caches()).toEqual(['miss', 'memory']);
	});

	test.each(['GET', 'HEAD', 'OPTIONS'])('the response to %s purges nothing', async (method) => {
		const front = await startStubFront();
		await front.get('/de');
		const headers = { ...neverCache, 'cache-group-invalidation': groupList(['/de']) };
		front.app.respond = () => ({ headers });
		await sendRequest(front, '/cart', { method });
		expect((await front.get('/de')).cache).toBe('memory');
	});

	test.each([
		['a purge', (front) => purge(front, { groups: ['/de'] })],
		['a change of content', () => (bridge.contentVersion += '+')]
	])('a render that began before %s is neither joined nor stored', async (_, change) => {
		const front = await startStubFront();
		const { started, release } = holdNextRender(front);
		const early = front.get('/de');
		await started;
		front.app.edition = 2;
		await change(front);
		expect((await front.get('/de')).text).toBe('/de edition 2');
		release();
		expect((await early).text).toBe('/de edition 1');
		expect((await front.get('/de')).text).toBe('/de edition 2');
	});
});
