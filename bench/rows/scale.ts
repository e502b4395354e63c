import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { href } from '#lib/i18n/href.ts';
import { generateCatalog, seriesName } from '../tools/generate-catalog.ts';
import { benchLocale as locale, getSamplePages } from '../tools/pages.ts';
import { download, timeMs, output, residentMegabytes } from '../tools/probes.ts';
import { figure, heading, interleave, target } from '../tools/report.ts';
import type { Run, Shop } from '../tools/run.ts';

type Pair = Record<'small' | 'large', number>;

/** 10,000 products beside 1,000, with the page cache off. */
export async function measureScale(run: Run): Promise<void> {
	const { rounds, xsd } = run.options;
	async function start(name: string, count: number): Promise<Shop & { startUp: number }> {
		const CONTENT_DIR = join(run.folder(), name);
		await generateCatalog(CONTENT_DIR, count);
		const began = performance.now();
		const shop = await run.shop({ CONTENT_DIR, PAGE_CACHE: 'off', SEARCH_RATE_LIMIT: '1000000' });
		return { ...shop, startUp: performance.now() - began };
	}

	const small = await start('small', 1000);
	const large = await start('large', 10_000);
	const latency = (addresses: (shop: Shop) => Promise<string[]>): Promise<Pair> =>
		interleave(rounds, {
			small: async () => meanLatency(await addresses(small)),
			large: async () => meanLatency(await addresses(large))
		});
	const repeated =
		(page: string) =>
		async ({ url }: Shop): Promise<string[]> =>
			Array(100).fill((await getSamplePages(url, locale))[page]);

	heading('10,000 products beside 1,000');
	compare('Start-up', { small: small.startUp, large: large.startUp }, 'ms', 11);
	compare('Listing render', await latency(repeated('listing')), 'ms', 1.5);
	compare('Product render', await latency(repeated('product')), 'ms', 1.5);
	compare('Search', await latency(searches), 'ms', 5);
	compare(
		'Resident memory',
		{
			small: await residentMegabytes(small.child.pid),
			large: await residentMegabytes(large.child.pid)
		},
		'MB',
		11
	);
	await measureSitemap(large, join(run.folder(), 'sitemap.xml'), xsd);
}

function compare(name: string, { small, large }: Pair, unit: string, bound: number): void {
	target(
		`${name}: ${large.toFixed(1)} ${unit} ÷ ${small.toFixed(1)} ${unit}`,
		large / small,
		'≤',
		bound
	);
}

async function meanLatency(urls: string[]): Promise<number> {
	const total = await timeMs(async () => {
		for (const url of urls) await download(url);
	});
	return total / urls.length;
}

/** Common words, which match more in a larger shop, and rare ones; whole, begun and mistyped. */
async function searches({ url: origin }: Shop): Promise<string[]> {
	const { product = '' } = await getSamplePages(origin, locale);
	const [common = ''] = decodeURIComponent(product.split('/').at(-1) ?? '').split('-');
	return Array.from({ length: 50 }, (_, index) => seriesName(index * 19))
		.flatMap((rare) => [rare, `${rare}x`, common, common.slice(0, 3)])
		.map((q) => href('/search', { locale, origin, query: { q } }));
}

/** Reads every part of the sitemap while another visitor keeps asking for the listing. */
async function measureSitemap({ url }: Shop, file: string, xsd?: string): Promise<void> {
	const index = (await download(`${url}/sitemap.xml`)).body.toString();
	const parts = [...index.matchAll(/<sitemap>\s*<loc>([^<]+)/g)].map(([, address = '']) => address);
	const waits: number[] = [];
	let addresses = 0;
	let total = 0;

	for (const part of parts.length > 0 ? parts : [`${url}/sitemap.xml`]) {
		let reading = true;
		const began = performance.now();
		const read = download(part).finally(() => (reading = false));
		while (reading)
			waits.push(await timeMs(() => download(href('/products', { locale, origin: url }))));
		total += performance.now() - began;

		const { body } = await read;
		const count = body.toString().split('<url>').length - 1;
		if (count > 50_000 || body.length > 50 * 2 ** 20) throw new Error(`${part} is too large.`);
		addresses += count;
		writeFileSync(file, body);
		await output('xmllint', [
			'--nonet',
			'--noout',
			'--stream',
			...(xsd ? ['--schema', xsd] : []),
			file
		]);
	}
	figure(
		`Sitemap, ${xsd ? 'valid' : 'well-formed'}, ${parts.length} parts`,
		addresses,
		'addresses'
	);
	figure('Reading all of it', total, 'ms');
	figure('The longest wait of another request meanwhile', Math.max(...waits), 'ms');
}
