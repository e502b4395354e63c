import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { defaultLanguage } from '#config';
import { href } from '#lib/i18n/href.ts';
import { benchLocale as locale } from '../tools/pages.ts';
import { startPostgres } from '../tools/postgres.ts';
import { timeMs } from '../tools/probes.ts';
import { figure, heading, interleave } from '../tools/report.ts';
import type { Run } from '../tools/run.ts';

const sku = 'cup';
const ordersARound = 100;
const atOnce = pLimit(16);

const address = {
	email: 'shopper@example.com',
	name: 'Noor Haddad',
	'address-line1': 'Hafenstraße 1',
	'postal-code': '20359',
	'address-level2': 'Hamburg'
};

export async function measureOrders(run: Run): Promise<void> {
	heading(`Orders: ${atOnce.concurrency} shoppers at once, for one product, on two instances`);
	const databases = { SQLite: {}, PostgreSQL: { DATABASE_URL: await startPostgres(run) } };

	for (const [name, database] of Object.entries(databases)) {
		const settings = { ...oneProduct(run), CHECKOUT_RATE_LIMIT: '1000000', ...database };
		const shops = [await run.shop(settings), await run.shop(settings)];
		const origins = Array.from({ length: ordersARound }, (_, turn) => shops[turn % 2]?.url ?? '');
		const { rate } = await interleave(run.options.rounds, { rate: () => ordersASecond(origins) });
		figure(name, rate, 'orders/s');
		for (const shop of shops) await shop.stop();
	}
}

function oneProduct(run: Run): NodeJS.ProcessEnv {
	const CONTENT_DIR = run.folder();
	const folder = join(CONTENT_DIR, 'products', sku);
	mkdirSync(folder, { recursive: true });
	writeFileSync(join(folder, 'product.yaml'), `sku: ${sku}\nprice: 20\nstock: 100000\n`);
	writeFileSync(join(folder, `${defaultLanguage}.md`), '---\ntitle: Cup\n---\n');
	return { CONTENT_DIR, DATA_DIR: run.folder() };
}

/** Only the last step is timed: the checkouts are filled in beforehand. */
async function ordersASecond(origins: string[]): Promise<number> {
	const checkouts = await atOnce.map(origins, fillIn);
	const orders = new Set<string>();
	const ms = await timeMs(() => atOnce.map(checkouts, async (send) => orders.add(await send())));
	if (orders.size !== origins.length) throw new Error('Two checkouts got the same order.');
	return orders.size / (ms / 1000);
}

/** Returns a function that places the order and returns the order's URL. */
async function fillIn(origin: string): Promise<() => Promise<string>> {
	const url = href('/checkout', { locale, origin });
	const headers = { origin, accept: 'text/html', cookie: `cart=${sku}=1` };
	const html = await (await fetch(url, { headers })).text();
	const hidden = (name: string): string =>
		new RegExp(`name="${name}" value="([^"]*)"`).exec(html)?.[1] ?? '';
	const form = { ...address, attempt: hidden('attempt'), quote: hidden('quote') };

	return async () => {
		const body = new URLSearchParams(form);
		const response = await fetch(url, { method: 'POST', headers, body, redirect: 'manual' });
		await response.arrayBuffer();
		if (response.status !== 303) throw new Error(`The checkout answered ${response.status}.`);
		return response.headers.get('location') ?? '';
	};
}
