import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { compressed, load } from '../tools/load.ts';
import { getListingUrl, listSitemapUrls } from '../tools/pages.ts';
import { downloadFrom } from '../tools/probes.ts';
import { figure, heading, interleave, target } from '../tools/report.ts';
import type { Run } from '../tools/run.ts';

/** Concurrent requests for one page share one read, so one page would hardly measure Redis. */
const pageCount = 200;

export async function measureMemoryHit(run: Run): Promise<void> {
	heading('Memory hit: the listing');
	const urls = [getListingUrl(await run.shop())];
	const rates = await interleave(run.options.rounds, {
		bare: load(run, await startBare(run, urls, 'detail=memory')),
		shop: load(run, urls)
	});
	compare('Memory hit', rates, 0.8);
}

export async function measureRedisHit(run: Run): Promise<void> {
	heading(`Redis hit: ${pageCount} different pages in turn, and no memory tier`);
	const redis = await run.redis();
	const client = new Redis(redis.url);
	run.atEnd(() => client.disconnect());
	const shop = await run.shop({ REDIS_URL: redis.url, PAGE_CACHE_MEMORY_MB: '0' });
	const urls = (await listSitemapUrls(shop))
		.filter((url) => url !== `${shop.url}/`)
		.slice(0, pageCount);
	if (urls.length < pageCount) throw new Error(`The sitemap has only ${urls.length} pages.`);

	const loadShop = load(run, urls);
	let readsEach = NaN;
	const rates = await interleave(run.options.rounds, {
		bare: load(run, await startBare(run, urls, 'detail=redis')),
		async shop() {
			await client.config('RESETSTAT');
			const rate = await loadShop();
			const reads = Number(/keyspace_hits:(\d+)/.exec(await client.info('stats'))?.[1]);
			readsEach = reads / (rate * run.options.seconds);
			return rate;
		}
	});
	figure('Reads from Redis for each request', readsEach, '');
	compare('Redis hit', rates, 0.5);
}

function compare(name: string, rates: Record<'bare' | 'shop', number>, least: number): void {
	figure('Bare node:http, with the same bytes', rates.bare, 'requests/s');
	figure(name, rates.shop, 'requests/s');
	target(`${name} ÷ bare node:http`, rates.shop / rates.bare, '≥', least);
}

/**
 * Copies these pages, as the named cache tier sends them, to a bare server, and returns their URLs
 * there.
 */
async function startBare(run: Run, urls: string[], tier: string): Promise<string[]> {
	const saved = [];
	for (const url of urls) {
		const { response, body } = await downloadFrom(tier, url, compressed);
		// Node adds these three by itself, as it does for the shop.
		const { date, connection, 'keep-alive': keepAlive, ...headers } = response.headers;
		saved.push({ path: new URL(url).pathname, headers, body: body.toString('base64') });
	}
	const file = join(run.folder(), 'pages.json');
	writeFileSync(file, JSON.stringify(saved));
	const program = ['--import', 'tsx', 'bench/tools/bare-server.ts', file];
	const { port } = await run.server(process.execPath, (port) => [...program, port]);
	return saved.map(({ path }) => `http://localhost:${port}${path}`);
}
