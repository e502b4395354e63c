import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { href } from '#lib/i18n/href.ts';
import { freePort, scratchFolder, startServer, type Server } from '../tests/support/processes.ts';
import { startShop } from '../tests/support/shop.ts';
import { benchLocale } from './pages.ts';
import { download, pidListeningAt, requestsASecond, residentMegabytes } from './probes.ts';
import { startRedis } from './redis.ts';
import { figure, heading, interleave, target } from './report.ts';

interface Options {
	peer?: string;
	rounds: number;
	seconds: number;
}

const compressed = 'gzip, deflate, br';

/** Cache hits and renders, beside the limit and the peer. */
export async function measureThroughput({ peer, rounds, seconds }: Options): Promise<void> {
	const folder = scratchFolder();
	const servers: Server[] = [];
	const own = async (starting: Promise<Server>): Promise<Server> => {
		servers.push(await starting);
		return starting;
	};
	const listing = ({ port }: Server): string =>
		href('/products', { locale: benchLocale, origin: `http://localhost:${port}` });
	const load = (url: string, encoding: string) => (): Promise<number> =>
		requestsASecond(url, encoding, seconds);

	try {
		const redis = await own(startRedis(folder.path));
		const memory = await own(startShop());
		const shared = await own(
			startShop({ REDIS_URL: `redis://127.0.0.1:${redis.port}`, PAGE_CACHE_MEMORY_MB: '0' })
		);
		const uncached = await own(startShop({ PAGE_CACHE: 'off' }));
		await expectStatus(listing(memory), 'hit; detail=memory');
		await expectStatus(listing(shared), 'hit; detail=redis');
		await expectStatus(listing(uncached), 'fwd=bypass');
		const bare = await own(startBare(listing(memory), folder.path));

		const rates: Record<string, number> = await interleave<string>(rounds, {
			'The limit': load(listing(bare), compressed),
			'Memory hit': load(listing(memory), compressed),
			'Redis hit': load(listing(shared), compressed),
			Render: load(listing(uncached), 'identity'),
			...(peer && {
				'Peer, cached': load(new URL('/de/produkte', peer).href, compressed),
				'Peer, uncached': load(new URL('/de/fresh', peer).href, 'identity')
			})
		});
		const ratio = (a: string, b: string): number => (rates[a] ?? NaN) / (rates[b] ?? NaN);
		const resident = Math.max(
			...(await Promise.all(
				[memory, shared, uncached].map(({ child }) => residentMegabytes(child.pid))
			))
		);

		heading(`The ${benchLocale.tag} listing: medians of ${rounds} rounds of ${seconds} s`);
		for (const [name, rate] of Object.entries(rates)) figure(name, rate, 'requests/s');
		figure('Resident memory, the largest of the three', resident, 'MB');
		target('Memory hit ÷ the limit', ratio('Memory hit', 'The limit'), '≥', 0.8);
		target('Redis hit ÷ the limit', ratio('Redis hit', 'The limit'), '≥', 0.5);
		if (!peer) return console.log('  Without --peer, three ratios were not measured.');

		const peers = await residentMegabytes(await pidListeningAt(peer));
		figure('Resident memory of the peer', peers, 'MB');
		target('Memory hit ÷ the peer, cached', ratio('Memory hit', 'Peer, cached'), '≥', 30);
		target('Render ÷ the peer, uncached', ratio('Render', 'Peer, uncached'), '≥', 3);
		target('Resident memory ÷ the peer’s', resident / peers, '≤', 0.6);
	} finally {
		for (const server of servers.reverse()) await server.stop();
		folder.remove();
	}
}

async function startBare(model: string, folder: string): Promise<Server> {
	const { response, body } = await download(model, compressed);
	// Node adds these three by itself, as it does for the shop.
	const { date, connection, 'keep-alive': keepAlive, ...headers } = response.headers;
	const file = join(folder, 'response.json');
	writeFileSync(file, JSON.stringify({ headers, body: body.toString('base64') }));
	const port = await freePort();
	return startServer(
		process.execPath,
		['--import', 'tsx', 'bench/bare-server.ts', file, String(port)],
		{ port }
	);
}

/** Proves that a contender answers from the tier that it is named for. */
async function expectStatus(url: string, wanted: string): Promise<void> {
	for (let attempt = 0; attempt < 50; attempt++) {
		const { response } = await download(url, compressed);
		if (response.headers['cache-status']?.includes(wanted)) return;
	}
	throw new Error(`${url} never answered with "${wanted}".`);
}
