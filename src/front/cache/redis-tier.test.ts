import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bridge } from '#lib/runtime/bridge.ts';
import { log } from '#lib/runtime/log.ts';
import { holdNextRender, startStubFront, times } from '../../../tests/support/front.ts';
import { purge } from '../../../tests/support/http.ts';
import { scratchFolder } from '../../../tests/support/processes.ts';
import { startRedis, startRedisProxy } from '../../../tests/support/redis.ts';

async function startTestRedis(options) {
	const redis = await startRedis(options);
	onTestFinished(() => redis.stop());
	return redis;
}

const redisState = async (front) => JSON.parse((await front.get('/healthz')).text).checks.redis;
const textOf = (front, path) => async () => (await front.get(path)).text;
const withoutMemory = { PAGE_CACHE_MEMORY_MB: '0' };

/** Starts a front server with a long Redis timeout, because a test machine may be busy. */
async function startInstance({ url }, env, options) {
	const front = await startStubFront({ REDIS_URL: url, REDIS_TIMEOUT_MS: '500', ...env }, options);
	await expect.poll(() => redisState(front)).toBe('up');
	return front;
}

const waitUntilInRedis = (front, path) =>
	expect.poll(async () => (await front.get(path)).cache).toBe('redis');

describe('sharing', () => {
	test('one instance serves what another rendered, under a key that names the locale', async () => {
		const redis = await startTestRedis();
		const [first, second] = [await startInstance(redis, withoutMemory), await startInstance(redis)];
		await waitUntilInRedis(first, '/de-ch/produkte');
		expect((await second.get('/de-ch/produkte')).cache).toBe('redis');
		expect((await second.get('/de-ch/produkte')).cache).toBe('memory');
		expect(await redis.command('KEYS', '*:de-CH:*/produkte')).toHaveLength(1);
	});

	test('builds and shops that share a Redis never get each other’s pages', async () => {
		const redis = await startTestRedis();
		const fronts = [
			await startInstance(redis, withoutMemory),
			await startInstance(redis, withoutMemory, { build: 'build-2' }),
			await startInstance(redis, { ...withoutMemory, ORIGIN: 'https://other.example' })
		];
		const editions = () => Promise.all(fronts.map(async (front) => (await front.get('/de')).text));
		for (const [index, front] of fronts.entries()) {
			front.app.edition = index;
			await waitUntilInRedis(front, '/de');
			front.app.edition = 9;
		}
		expect(await editions()).toEqual(['/de edition 0', '/de edition 1', '/de edition 2']);

		// A purge during a rolling deploy reaches both builds, but not the other shop.
		await purge(fronts[0], { all: true });
		await expect.poll(editions).toEqual(['/de edition 9', '/de edition 9', '/de edition 2']);
	});

	test('junk leaves Redis bounded and popular pages in place, and every key expires', async () => {
		const redis = await startTestRedis();
		const front = await startInstance(redis, withoutMemory);
		for (const path of ['/de', '/de?page=2']) await waitUntilInRedis(front, path);
		for (let round = 0; round < 150; round++) {
			await times(10, (index) => front.get(`/de?junk=${round}-${index}`));
		}
		const keys = await redis.command('KEYS', '*');
		expect(keys.filter((key) => key.includes('junk')).length).toBeLessThanOrEqual(1000);
		expect(keys.filter((key) => /\/de(\?page=2)?$/.test(key))).toHaveLength(2);
		expect(await Promise.all(keys.map((key) => redis.command('TTL', key)))).not.toContain(-1);
	});
});

describe('purging', () => {
	test('a purge drops its group from both tiers of every instance', async () => {
		const redis = await startTestRedis();
		const [first, second] = [await startInstance(redis, withoutMemory), await startInstance(redis)];
		for (const path of ['/de', '/fr'])
			await waitUntilInRedis(first, path).then(() => second.get(path));
		first.app.edition = second.app.edition = 2;

		expect((await purge(first, { groups: ['/de'] })).status).toBe(200);
		await expect.poll(textOf(second, '/de')).toBe('/de edition 2');
		expect((await first.get('/de')).text).toBe('/de edition 2');
		expect((await second.get('/fr')).text).toBe('/fr edition 1');
	});

	test('a render that began before another instance’s purge is not served after it', async () => {
		const redis = await startTestRedis();
		const [first, second] = [await startInstance(redis), await startInstance(redis)];
		const { started, release } = holdNextRender(second);
		const early = second.get('/de');
		await started;
		first.app.edition = second.app.edition = 2;
		await purge(first, { groups: ['/de'] });
		release();
		await early;
		expect((await first.get('/de')).text).toBe('/de edition 2');
		await expect.poll(textOf(second, '/de')).toBe('/de edition 2');
	});

	test('an instance that is cut off stops serving old pages, and passes its own purges on later', async () => {
		const redis = await startTestRedis();
		const proxy = await startRedisProxy(redis);
		onTestFinished(proxy.stop);
		const [connected, disconnected] = [await startInstance(redis), await startInstance(proxy)];
		for (const front of [connected, disconnected])
			for (const path of ['/de', '/fr']) await front.get(path);
		proxy.cut();
		connected.app.edition = disconnected.app.edition = 2;

		await purge(connected, { groups: ['/de'] });
		await expect.poll(textOf(disconnected, '/de')).toBe('/de edition 2');
		expect((await purge(disconnected, { groups: ['/fr'] })).status).toBe(202);
		proxy.restore();
		await expect.poll(textOf(connected, '/fr')).toBe('/fr edition 2');
		expect((await disconnected.get('/de')).text).toBe('/de edition 2');
	});

	test('a snapshot from before a purge does not bring its pages back', async () => {
		const folder = scratchFolder();
		onTestFinished(folder.remove);
		const redis = await startTestRedis({ folder: folder.path });
		const front = await startInstance(redis, withoutMemory);
		await waitUntilInRedis(front, '/de');
		await redis.command('SAVE');
		front.app.edition = 2;
		await purge(front, { groups: ['/de'] });
		await redis.stop();

		await startTestRedis({ folder: folder.path, port: redis.port });
		await expect.poll(() => redisState(front)).toBe('up');
		expect((await front.get('/de')).text).toBe('/de edition 2');
	});

	test('what the app purges while it starts is not served from Redis', async () => {
		const redis = await startTestRedis();
		const earlier = await startInstance(redis, withoutMemory);
		await waitUntilInRedis(earlier, '/de');
		await earlier.stop();
		const front = await startInstance(redis, {}, { init: () => bridge.invalidate(['/de']) });
		expect((await front.get('/de')).cache).toBe('miss');
	});

	test('a full Redis still carries purges', async () => {
		const redis = await startTestRedis();
		const [first, second] = [await startInstance(redis), await startInstance(redis)];
		await second.get('/de');
		await redis.command('CONFIG', 'SET', 'maxmemory', '1');
		second.app.edition = 2;
		expect((await purge(first, { groups: ['/de'] })).status).toBe(200);
		await expect.poll(textOf(second, '/de')).toBe('/de edition 2');
	});
});

test('an idle instance asks Redis less than once a second, and still misses no purge', async () => {
	vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] });
	onTestFinished(() => vi.useRealTimers());
	const redis = await startTestRedis();
	const idle = await startInstance(redis);
	for (const path of ['/de', '/fr']) await idle.get(path);

	// A host may bill what a script runs, too.
	const calls = () => redis.calls('eval', 'hdel', 'hget', 'hlen', 'ttl', 'mget', 'ping');
	const before = await calls();
	for (let ms = 0; ms < 60_000; ms += 200) {
		vi.advanceTimersByTime(200);
		await calls();
	}
	expect((await calls()) - before).toBeGreaterThan(0);
	expect((await calls()) - before).toBeLessThan(60);

	await purge(await startInstance(redis), { groups: ['/de'] });
	vi.advanceTimersByTime(1000);
	idle.app.edition = 2;
	expect((await idle.get('/de')).text).toBe('/de edition 2');
});

describe('Redis failures', () => {
	const overwrite = (pattern, damage) => async (redis) => {
		for (const key of await redis.command('KEYS', pattern)) await damage(redis, key);
	};
	const failures = {
		killed: [(redis) => redis.stop(), ({ port }) => startTestRedis({ port })],
		frozen: [({ child }) => child.kill('SIGSTOP'), ({ child }) => child.kill('SIGCONT')],
		full: [
			(redis) => redis.command('CONFIG', 'SET', 'maxmemory', '1'),
			(redis) => redis.command('CONFIG', 'SET', 'maxmemory', '0')
		],
		flushed: [(redis) => redis.command('FLUSHALL')],
		'holding damaged pages': [
			overwrite('*:page:*', (redis, key) => redis.command('SETRANGE', key, 900, 'damage'))
		],
		'holding garbage under every key': [
			overwrite('*', (redis, key) => redis.command('SET', key, '?'))
		]
	};

	test.each(Object.keys(failures))(
		'with Redis %s no request fails, the log stays short, and hits resume',
		async (failure) => {
			const [cause, restore] = failures[failure];
			const redis = await startTestRedis();
			const front = await startInstance(redis, { ...withoutMemory, REDIS_TIMEOUT_MS: undefined });
			await waitUntilInRedis(front, '/de/0');
			const warnings = vi.spyOn(log(), 'warn');
			onTestFinished(() => warnings.mockRestore());

			const load = () =>
				times(20, async (index) => {
					for (let round = 0; round < 10; round++) {
						expect((await front.get(`/de/${index}`)).text).toBe(`/de/${index} edition 1`);
					}
				});
			await Promise.all([load(), cause(redis)]);
			await load();
			const messages = warnings.mock.calls.map(([, message]) => message);
			expect(messages).toEqual([...new Set(messages)]);

			await restore?.(redis);
			for (const path of ['/de/0', '/de/new']) await waitUntilInRedis(front, path);
		}
	);

	test('a page still comes from a slow Redis that answers within REDIS_TIMEOUT_MS', async () => {
		const redis = await startTestRedis();
		const front = await startInstance(redis, withoutMemory);
		await waitUntilInRedis(front, '/de');
		await redis.command('CLIENT', 'PAUSE', 80);
		expect((await front.get('/de')).cache).toBe('redis');
	});

	test('the shop starts and caches in memory while Redis is silent, and says so', async () => {
		const redis = await startTestRedis();
		redis.child.kill('SIGSTOP');
		const front = await startStubFront({ REDIS_URL: redis.url });
		await expect.poll(async () => (await front.get('/de')).cache).toBe('memory');
		expect((await front.get('/healthz')).status).toBe(200);
		expect(await redisState(front)).toBe('down');

		redis.child.kill('SIGCONT');
		await expect.poll(() => redisState(front)).toBe('up');
	});
});
