import { afterEach, expect, test, vi } from 'vitest';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { isAnonymous, startStubFront, times } from '../../../tests/support/front.ts';
import { sendRequest } from '../../../tests/support/http.ts';

afterEach(() => vi.useRealTimers());

const visitorHeaders = {
	cookie: 'cart=noor; locale=de; session=noor',
	authorization: 'Bearer noor',
	'x-api-key': 'noor',
	'user-agent': 'noor',
	referer: 'https://noor.example',
	'accept-language': 'de-x-noor',
	'x-request-id': 'noor',
	'x-forwarded-for': '192.0.2.7'
};
const visitorData = /noor|192\.0\.2\.7|127\.0\.0\.1/;

/** A stub app that puts all it can learn about the visitor into its response. */
const echoVisitor =
	(headers = {}) =>
	(request) => ({ headers, body: JSON.stringify([request.headers, request.socket.remoteAddress]) });

test.each([
	['a page', '/de/produkte', {}],
	['its data', '/de/produkte/__data.json', { 'content-type': 'application/json' }],
	['a page that varies by language', '/de/formats', { vary: 'Accept-Language' }],
	['a picture', '/avatar.png', { 'cache-control': 'public, max-age=600' }],
	['a page that only a proxy keeps', '/de', { 'cache-control': 'max-age=600' }],
	['a page that only a CDN keeps', '/de', { ...neverCache, 'cdn-cache-control': 'max-age=60' }]
])('%s holds nothing of the visitor who asked first', async (_, path, headers) => {
	for (const PAGE_CACHE of ['on', 'off']) {
		const env = { PAGE_CACHE, TRUSTED_PROXIES: '1' };
		const front = await startStubFront(env, { respond: echoVisitor(headers) });
		for (const { text } of await times(4, () => front.get(path, visitorHeaders))) {
			expect(text).toContain('shop.example');
			expect(text).not.toMatch(visitorData);
		}
	}
});

test('a visitor with cookies fills the cache and is served from it, also after a refresh', async () => {
	const front = await startStubFront({}, { respond: echoVisitor() });
	expect((await front.get('/de', visitorHeaders)).cache).toBe('miss');
	vi.setSystemTime(Date.now() + 61_000);
	expect((await front.get('/de', visitorHeaders)).cache).toBe('memory');
	await expect.poll(() => front.app.sharedRenders.length).toBe(2);
	expect((await front.get('/de')).text).not.toMatch(visitorData);
});

test.each([
	[
		'varies by cookie',
		'GET',
		'/de',
		echoVisitor({ vary: 'Cookie', 'surrogate-control': 'max-age=9' })
	],
	['has an overlong URL', 'GET', `/de?${'x'.repeat(3000)}`, echoVisitor()],
	['responds to a form', 'POST', '/de', echoVisitor()],
	['is not found', 'GET', '/de', (request) => ({ ...echoVisitor()(request), status: 404 })],
	[
		'only the signed-in may see',
		'GET',
		'/de',
		(request) => (request.headers.cookie ? echoVisitor()(request) : { status: 401 })
	]
])('a public page that %s is the visitor’s own, and says so', async (_, method, path, respond) => {
	const front = await startStubFront({}, { respond });
	for (const { text, cache, headers } of await times(2, () =>
		sendRequest(front, path, { method, headers: visitorHeaders })
	)) {
		expect([cache, headers['cache-control']]).toEqual(['bypass', 'private, no-store']);
		expect(headers).not.toHaveProperty('surrogate-control');
		expect(text).toContain('session=noor');
	}
});

test('once a route is known, its pages are rendered once, and a private one always is', async () => {
	const renders = [];
	function respond(request) {
		renders.push(isAnonymous(request) ? 'anonymous' : 'visitor');
		return /cart|admin/.test(request.url) ? { headers: neverCache } : {};
	}
	const front = await startStubFront({}, { respond });
	for (const path of ['/products/a', '/some-page']) await front.get(path, visitorHeaders);
	renders.length = 0;
	for (const path of ['/de/produkte/b', '/cart', '/admin']) await front.get(path, visitorHeaders);
	expect(renders).toEqual(['anonymous', 'visitor', 'visitor']);
});
