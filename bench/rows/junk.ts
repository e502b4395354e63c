import { Redis } from 'ioredis';
import { href } from '#lib/i18n/href.ts';
import { benchLocale, getSamplePages } from '../tools/pages.ts';
import { download, output, residentMegabytes } from '../tools/probes.ts';
import { figure, heading, target } from '../tools/report.ts';
import type { Run } from '../tools/run.ts';

/** What 100,000 made-up URLs, queries and image sizes leave behind. */
export async function measureJunk(run: Run): Promise<void> {
	const redis = await run.redis();
	const client = new Redis(redis.url);
	run.atEnd(() => client.disconnect());
	const shop = await run.shop({ REDIS_URL: redis.url, LOG_LEVEL: 'warn' });
	const popular = Object.values(await getSamplePages(shop.url, benchLocale));
	const pages = await Promise.all(popular.map((url) => download(url)));
	const picture = /src="([^"]*\/images\/\w+)\//.exec(String(pages.at(-1)?.body))?.[1];
	const listing = href('/products', { locale: benchLocale, origin: shop.url });
	const junk = (n: number): string =>
		[`${listing}/junk-${n}`, `${listing}?junk=${n}`, `${shop.url}${picture}/${n + 2000}.webp`][
			n % 3
		] as string;

	heading('Junk: addresses, queries and image sizes in equal parts');
	let sent = 0;
	for (const total of [20_000, 100_000]) {
		const sender = async (): Promise<void> => {
			while (sent < total) await (await fetch(junk(sent++))).arrayBuffer();
		};
		await Promise.all(Array.from({ length: 8 }, sender));
		const inRedis = Number(/used_memory:(\d+)/.exec(await client.info('memory'))?.[1]);
		figure(`After ${total}: resident`, await residentMegabytes(shop.child.pid), 'MB');
		figure(`After ${total}: in Redis`, inRedis / 2 ** 20, 'MB');
		figure(
			`After ${total}: on disk`,
			parseInt(await output('du', ['-sk', shop.dataDir])) / 1024,
			'MB'
		);
	}
	const after = await Promise.all(popular.map((url) => download(url)));
	const lost = after.filter(
		({ response }) => !response.headers['cache-status']?.includes('detail=memory')
	);
	target('Popular pages pushed out of memory', lost.length, '≤', 0, '');
}
