import { setTimeout as sleep } from 'node:timers/promises';
import { href } from '#lib/i18n/href.ts';
import { scratchFolder } from '../tests/support/processes.ts';
import { startShop } from '../tests/support/shop.ts';
import { benchLocale } from './pages.ts';
import { download, millisecondsOf } from './probes.ts';
import { startRedis } from './redis.ts';
import { heading, target } from './report.ts';

/** The slowest answer while Redis fails. The memory tier is off, so every request needs Redis. */
export async function measureFaults(): Promise<void> {
	heading('The slowest request of four visitors, with its render, and no memory tier');
	for (const [name, signal] of [
		['frozen', 'SIGSTOP'],
		['killed', 'SIGKILL']
	] as const) {
		const folder = scratchFolder();
		const redis = await startRedis(folder.path);
		const shop = await startShop({
			REDIS_URL: `redis://127.0.0.1:${redis.port}`,
			PAGE_CACHE_MEMORY_MB: '0'
		});
		try {
			const listing = href('/products', { locale: benchLocale, origin: shop.url });
			// Warms the renderer, whose first runs would otherwise be counted as a wait for Redis.
			for (let run = 0; run < 200; run++) await download(`${listing}?warm=${run}`);

			let slowest = 0;
			const end = Date.now() + 4000;
			const visitor = async (): Promise<void> => {
				while (Date.now() < end)
					slowest = Math.max(slowest, await millisecondsOf(() => download(listing, 'br')));
			};
			await Promise.all([
				...Array.from({ length: 4 }, visitor),
				sleep(1000).then(() => redis.child.kill(signal))
			]);
			target(`Redis ${name}`, slowest, '≤', 100, 'ms');
		} finally {
			await shop.stop();
			await redis.stop();
			folder.remove();
		}
	}
}
