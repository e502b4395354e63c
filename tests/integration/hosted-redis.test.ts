import { afterAll, expect, onTestFinished, test } from 'vitest';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale as locale } from '#lib/i18n/locale.ts';
import {
	waitForReplication,
	startTestRedis,
	startTlsProxy,
	startCluster
} from '../support/hosted-redis.ts';
import { adminToken, sendRequest, purge } from '../support/http.ts';
import { startRedisProxy } from '../support/redis.ts';
import { productPage, sellingShop } from '../support/selling-shop.ts';

const fixture = sellingShop(
	{ cup: 5 },
	{
		ORIGIN: 'https://shop.example',
		ADMIN_TOKEN: adminToken,
		TRUSTED_PROXIES: '1',
		SEARCH_RATE_LIMIT: '1'
	}
);
afterAll(fixture.remove);

async function startInstance(settings) {
	const shop = await fixture.start(settings);
	onTestFinished(() => shop.stop());
	return shop;
}
const twoInstances = async (settings) => [
	await startInstance(settings),
	await startInstance(settings)
];

let counter = 0;
const newIp = () => `2001:db8:${++counter}::1`;
const search = (shop, client) =>
	sendRequest(shop, href('/search', { locale, query: { q: `cup ${++counter}` } }), {
		headers: { 'x-forwarded-for': client }
	});

/** Polls, because an instance skips a slow Redis, and a busy machine makes Redis slow. */
async function expectSharing([first, second]) {
	let page;
	async function renderAndFetch() {
		page = `${productPage('cup')}?try=${++counter}`;
		return [(await sendRequest(first, page)).cache, (await sendRequest(second, page)).cache];
	}
	await expect.poll(renderAndFetch).toEqual(['miss', 'redis']);

	const purged = async () => (await purge(first, { groups: ['product:cup'] })).status;
	await expect.poll(purged).toBe(200);
	await expect.poll(async () => (await sendRequest(second, page)).cache).toBe('miss');

	async function searchBoth(client = newIp()) {
		return [(await search(first, client)).status, (await search(second, client)).status];
	}
	await expect.poll(() => searchBoth()).toEqual([200, 429]);
}

test('pages, purges and rate limits follow the Redis URL when the primary is demoted', async () => {
	const primary = await startTestRedis();
	const replica = await startTestRedis('--replicaof', '127.0.0.1', String(primary.port));
	const proxy = await startRedisProxy(primary);
	onTestFinished(proxy.stop);
	const shops = await twoInstances({ REDIS_URL: proxy.url });
	await expectSharing(shops);

	await waitForReplication(replica);
	await replica.command('REPLICAOF', 'NO', 'ONE');
	await primary.command('REPLICAOF', '127.0.0.1', replica.port);
	proxy.redirectTo(replica);
	await expectSharing(shops);
});

test('pages, purges and rate limits work over TLS to a host that routes by name, if its certificate is trusted', async () => {
	const { url, cert } = await startTlsProxy(await startTestRedis());
	await expectSharing(await twoInstances({ REDIS_URL: url, NODE_EXTRA_CA_CERTS: cert }));

	const untrusting = await startInstance({ REDIS_URL: url });
	await expect.poll(untrusting.output).toMatch(/self.signed certificate/);
	expect((await sendRequest(untrusting, productPage('cup'))).status).toBe(200);
});

test('pages, purges and rate limits work on a cluster, by the URL of any node, and outlive a primary', async () => {
	const { nodes, replace } = await startCluster();
	const shops = [];
	for (const { url } of nodes.slice(0, 2)) shops.push(await startInstance({ REDIS_URL: url }));
	await expectSharing(shops);

	const sizes = await Promise.all(nodes.map((node) => node.command('DBSIZE')));
	await replace(nodes[sizes.findIndex((size) => size > 0)]);
	await expectSharing(shops);
});

test('with Redis frozen, only the first of twelve searches asks it and waits', async () => {
	const redis = await startTestRedis();
	const shop = await startInstance({ REDIS_URL: redis.url });
	const counted = () => search(shop, newIp()).then(() => redis.calls('incrby'));
	await expect.poll(counted).toBeGreaterThan(0);
	const before = await redis.calls('incrby', 'mget');

	redis.child.kill('SIGSTOP');
	for (let count = 0; count < 12; count++) {
		expect((await search(shop, newIp())).status).toBe(200);
	}
	await shop.stop();
	redis.child.kill('SIGCONT');
	await redis.command('PING');
	expect((await redis.calls('incrby', 'mget')) - before).toBeLessThanOrEqual(1);
});
