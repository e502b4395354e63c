import { join } from 'node:path';
import { basePath } from '#config';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { createLink, commandLineUser, staffRealm } from '#lib/server/platform/sign-in/tokens.ts';
import { orderFilters } from '#lib/server/selling/orders/list.ts';
import { generateCatalog, seriesName } from '../tools/generate-catalog.ts';
import { generateOrders } from '../tools/generate-orders.ts';
import { benchLocale as locale } from '../tools/pages.ts';
import { timeMs } from '../tools/probes.ts';
import { heading, interleave, target } from '../tools/report.ts';
import type { Run } from '../tools/run.ts';

/** The shops take turns often, so that a slow spell of the machine hits both. */
const requestsATurn = 5;
const turnsARound = 4;

const pages: Record<string, string> = {
	...Object.fromEntries(
		['all', ...orderFilters].map((name) => [`Orders, ${name}`, `?status=${name}`])
	),
	'Search, common': '?q=example',
	'Search, rare': `?q=${seriesName(1010)}`,
	'Search, in vain': '?q=nobody',
	'Search, among shipped': '?q=nobody&status=shipped',
	Withdrawals: '/orders/withdrawals',
	'Stuck mail': '/orders/mail',
	Discounts: '/discounts',
	Products: '/products',
	'Products, searched': `/products?q=${seriesName(1010)}`,
	Coverage: '/translations',
	Texts: `/translations/${locale.language}`
};

/** Starts a shop and signs in. Returns a function that times one of its pages. */
async function open(
	run: Run,
	orders: number,
	settings?: NodeJS.ProcessEnv
): Promise<(path: string) => Promise<number>> {
	const DATA_DIR = run.folder();
	await generateOrders(DATA_DIR, orders);
	const shop = await run.shop({ DATA_DIR, ...settings });
	const admin = `${shop.url}${basePath}/admin`;
	const db = await openDatabase({ DATA_DIR });
	const token = await createLink(db, staffRealm, commandLineUser).finally(() => db.destroy());
	const entered = await fetch(`${admin}/sign-in/${token}`, {
		method: 'POST',
		body: new URLSearchParams(),
		redirect: 'manual'
	});
	const cookie = entered.headers.getSetCookie()[0]?.split(';')[0] ?? '';
	const headers = { cookie, 'accept-encoding': 'identity' };

	return async (path) => {
		const total = await timeMs(async () => {
			for (let sent = 0; sent < requestsATurn; sent++) {
				const response = await fetch(admin + path, { headers, redirect: 'manual' });
				await response.arrayBuffer();
				if (response.status !== 200) throw new Error(`${path} answered ${response.status}.`);
			}
		});
		return total / requestsATurn;
	};
}

/** Each list of the back office in a large shop, beside the demo as it comes: with no orders. */
export async function measureBackOffice(run: Run): Promise<void> {
	heading('The back office: 10,000 products and 100,000 orders, beside the demo');
	const CONTENT_DIR = join(run.folder(), 'content');
	await generateCatalog(CONTENT_DIR, 10_000);
	const inLarge = await open(run, 100_000, { CONTENT_DIR });
	const inDemo = await open(run, 0);

	for (const [name, path] of Object.entries(pages)) {
		const { demo, large } = await interleave(run.options.rounds * turnsARound, {
			demo: () => inDemo(path),
			large: () => inLarge(path)
		});
		target(`${name}: ${large.toFixed(1)} ms ÷ ${demo.toFixed(1)} ms`, large / demo, '≤', 3);
	}
}
