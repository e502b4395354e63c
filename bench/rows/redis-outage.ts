import { setTimeout as sleep } from 'node:timers/promises';
import { href } from '#lib/i18n/href.ts';
import { benchLocale } from '../tools/pages.ts';
import { download, timeMs } from '../tools/probes.ts';
import { heading, target } from '../tools/report.ts';
import type { Run } from '../tools/run.ts';

/** The slowest response while Redis fails. The memory tier is off, so every request needs Redis. */
export async function measureRedisOutage(run: Run): Promise<void> {
	heading('The slowest request of four visitors, with its render, and no memory tier');
	for (const [name, signal] of [
		['frozen', 'SIGSTOP'],
		['killed', 'SIGKILL']
	] as const) {
		const redis = await run.redis();
		const shop = await run.shop({ REDIS_URL: redis.url, PAGE_CACHE_MEMORY_MB: '0' });
		const listing = href('/products', { locale: benchLocale, origin: shop.url });
		// Warms the renderer, whose first runs would otherwise be counted as a wait for Redis.
		for (let n = 0; n < 200; n++) await download(`${listing}?warm=${n}`);

		let slowest = 0;
		const end = Date.now() + 4000;
		const visitor = async (): Promise<void> => {
			while (Date.now() < end)
				slowest = Math.max(slowest, await timeMs(() => download(listing, 'br')));
		};
		await Promise.all([
			...Array.from({ length: 4 }, visitor),
			sleep(1000).then(() => redis.child.kill(signal))
		]);
		target(`Redis ${name}`, slowest, '≤', 100, 'ms');
	}
}
