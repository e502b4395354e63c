import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bridge } from '#lib/runtime/bridge.ts';
import { log } from '#lib/runtime/log.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { holdNextRender, startStubFront } from '../../tests/support/front.ts';
import { asAdmin, purge, sendRequest } from '../../tests/support/http.ts';

const showOrigin = ({ headers }) => ({
	body: `${headers['x-meridian-protocol']}://${headers['x-meridian-host']}`
});

describe('hosts', () => {
	test('with ORIGIN, no header changes the origin of a page', async () => {
		const front = await startStubFront({}, { respond: showOrigin });
		const other = 'other.example';
		const headers = { host: other, 'x-forwarded-host': other, 'x-meridian-host': other };
		expect((await front.get('/de', headers)).text).toBe('https://shop.example');
	});

	test('without ORIGIN, only a loopback host is trusted', async () => {
		const front = await startStubFront({ ORIGIN: '' }, { respond: showOrigin });
		const originFor = async (host) => (await front.get('/de', { host })).text;
		expect(await originFor('127.0.0.1:8080')).toBe('http://127.0.0.1:8080');
		for (const host of ['other.example', 'localhost.example', 'localhost:99999']) {
			expect(await originFor(host)).toBe(`http://localhost:${front.port}`);
		}
	});

	test('each domain has its own pages, and an unknown one gets none', async () => {
		const env = { LOCALE_ORIGINS: 'de=https://shop.de.example' };
		const front = await startStubFront(env, { respond: showOrigin });
		const home = (host) => front.get('/', { host });
		expect((await home('shop.example')).text).toBe('https://shop.example');
		expect((await home('SHOP.de.example:443')).text).toBe('https://shop.de.example');
		expect((await home('other.example')).status).toBe(421);
		expect((await front.get('/healthz', { host: 'other.example' })).status).toBe(200);

		await purge(front, { groups: ['locale:de'] });
		expect((await home('shop.de.example')).cache).toBe('miss');
		expect((await home('shop.example')).cache).toBe('memory');
	});

	test.each([
		['0', '127.0.0.1'],
		['1', '192.0.2.2'],
		['2', '192.0.2.1']
	])('behind %s trusted proxies the client is %s', async (TRUSTED_PROXIES, client) => {
		const respond = ({ headers }) => ({ headers: neverCache, body: headers['x-meridian-address'] });
		const front = await startStubFront({ TRUSTED_PROXIES }, { respond });
		const headers = { 'x-forwarded-for': '192.0.2.1, 192.0.2.2', 'x-meridian-address': 'made-up' };
		expect((await front.get('/de', headers)).text).toBe(client);
	});
});

describe('responses', () => {
	test('a private page is compressed too', async () => {
		const body = 'cart '.repeat(1000);
		const front = await startStubFront({}, { respond: () => ({ headers: neverCache, body }) });
		const { text, headers } = await front.get('/cart', { 'accept-encoding': 'gzip' });
		expect([text, headers['content-encoding']]).toEqual([body, 'gzip']);
	});

	test('no proxy may cache a response that sets a cookie', async () => {
		const front = await startStubFront(
			{},
			{ respond: () => ({ headers: { 'set-cookie': 'a=1' } }) }
		);
		expect((await front.get('/de')).headers['cache-control']).toBe('private, no-store');
	});

	test('the refusal of a large upload reaches the sender', async () => {
		const respond = (request) => {
			request.on('data', () => request.pause());
			return { status: 413, body: 'Too large' };
		};
		const front = await startStubFront({}, { respond });
		const upload = () =>
			sendRequest(front, '/cart', { method: 'POST', body: Buffer.alloc(20_000_000) });
		expect([(await upload()).text, (await upload()).text]).toEqual(['Too large', 'Too large']);
	});

	test('stopping waits for the request in flight, and takes no new one', async () => {
		const front = await startStubFront();
		const { started, release } = holdNextRender(front);
		const page = front.get('/de');
		await started;
		const stopped = front.stop();
		await expect(front.get('/fr')).rejects.toThrow();
		release();
		expect((await page).text).toBe('/de edition 1');
		await stopped;
	});
});

describe('health, metrics and purge endpoints', () => {
	test.each([
		['GET', '/metrics'],
		['POST', '/api/cache/purge']
	])('%s %s needs the token, and is closed without one', async (method, path) => {
		const statusAt = async (front, authorization) =>
			(await sendRequest(front, path, { method, headers: { authorization } })).status;
		expect(await statusAt(await startStubFront(), 'Bearer wrong')).toBe(401);
		expect(await statusAt(await startStubFront({ ADMIN_TOKEN: '' }), 'Bearer ')).toBe(403);
	});

	test.each([
		[{}, 400, /Send/],
		[{ all: false }, 400, /Send/],
		[{ groups: 'products' }, 400, /Send/],
		[{ groups: ['locale:xx'] }, 400, /xx.* is not a locale/],
		[{ groups: ['x'.repeat(300_000)] }, 413, /256 KB/]
	])('a wrong purge is refused with its cause (%#)', async (body, status, cause) => {
		const response = await purge(await startStubFront(), body);
		expect(response).toMatchObject({ status, text: expect.stringMatching(cause) });
	});

	test('metrics give the hit ratio and the latency by locale', async () => {
		const front = await startStubFront();
		for (const path of ['/de', '/de', '/de', '/de', '/ja']) await front.get(path);
		const { text } = await front.get('/metrics', asAdmin);
		expect(text).toContain('meridian_cache_hit_ratio{locale="de"} 0.75');
		expect(text).toContain('meridian_request_duration_seconds_count{locale="ja",cache="miss"} 1');
	});

	test('health names each dependency, survives one that hangs, and reveals no error message', async () => {
		bridge.healthChecks.set('database', () => Promise.reject(new Error('a secret')));
		bridge.healthChecks.set('mail', () => new Promise(() => {}));
		onTestFinished(() => bridge.healthChecks.clear());
		const { status, text } = await (await startStubFront()).get('/healthz');
		expect([status, JSON.parse(text)]).toEqual([
			200,
			{ status: 'degraded', checks: { database: 'down', mail: 'down' } }
		]);
	});

	test('the log has the request’s id, but no order token, query or client', async () => {
		const front = await startStubFront({}, { respond: () => ({ headers: neverCache }) });
		const info = vi.spyOn(log(), 'info');
		onTestFinished(() => info.mockRestore());
		const { headers } = await front.get('/de/bestellungen/secret?q=secret');
		await front.get('/orders/secret/misspelt', { 'x-request-id': 'from-the-proxy' });

		expect(info.mock.calls.map(([line]) => line)).toMatchObject([
			{ requestId: headers['x-request-id'], path: '/orders/[token]', locale: 'de', status: 200 },
			{ requestId: 'from-the-proxy' }
		]);
		expect(JSON.stringify(info.mock.calls)).not.toMatch(/secret|127\.0\.0\.1/);
	});
});
