import { cpSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { defaultLanguage } from '#config';
import { defaultLocale as locale } from '#lib/i18n/locale.ts';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { cancelOrder } from '#lib/server/selling/orders/status.ts';
import { findOrder } from '#lib/server/selling/orders/order.ts';
import { setStock } from '#lib/server/selling/stock/counts.ts';
import { startPostgres } from '../support/postgres.ts';
import { productPage, say, sellingShop } from '../support/selling-shop.ts';
import { newShopper } from '../support/shopper.ts';
import { writeContent } from '../support/written-content.ts';

const content = writeContent({});
function write(id, facts) {
	content.write({
		[`now/products/${id}/${defaultLanguage}.md`]: `---\ntitle: ${id}\n---\n`,
		[`now/products/${id}/product.yaml`]: `price: 20\n${facts}\n`
	});
}
const count = (id, stock, more = '') => write(id, `sku: ${id}\nstock: ${stock}\n${more}`);
let postgres, place, shop, db;

beforeAll(async () => {
	const opening = { retired: 5, reverted: 5, soldOut: 5, restocked: 0, empty: 0, contested: 3 };
	for (const id in opening) count(id, opening[id]);
	write('sized', 'variants:\n- { sku: small, available: false }\n- { sku: large }');
	postgres = await startPostgres();
	const DATABASE_URL = await postgres.createDatabase();
	place = sellingShop({}, { DATABASE_URL, CONTENT_DIR: join(content.path, 'now') });
	[shop, db] = await Promise.all([place.start(), openDatabase(place.env)]);
});
afterAll(async () => {
	await Promise.all([place?.remove(), db?.destroy()]);
	await postgres?.stop();
	content.remove();
});

const pageOf = (id, at = shop) => newShopper(at).request(productPage(id));
const canBuy = async (id, at) => 'sku' in (await pageOf(id, at)).inputs;
const rowOf = (sku) => db.selectFrom('stock').selectAll().where('sku', '=', sku).executeTakeFirst();
const left = async (sku) => (await rowOf(sku)).remaining;

async function edit(id, stock) {
	count(id, stock);
	await expect.poll(() => rowOf(id)).toMatchObject({ opening: stock });
}

async function buy(sku, quantity) {
	const { location } = await newShopper(shop).buy(sku, quantity);
	return (await findOrder(db, 'token', location.slice(-32))).number;
}

test('a product that is off sale stays so everywhere, even when an order is cancelled', async () => {
	const number = await buy('retired', 2);
	const shopper = newShopper(shop);
	await shopper.add('retired');
	const form = await shopper.fillIn();
	count('retired', 5, 'available: false');
	await expect.poll(() => canBuy('retired')).toBe(false);
	await cancelOrder(db, number);

	const { html, inputs } = await pageOf('retired');
	expect(inputs.sku).toBeUndefined();
	expect(html).not.toContain('schema.org/InStock');
	expect((await newShopper(shop).add('retired')).alert).toBe(say('cart_withdrawn', locale));
	await shopper.submit(form);
	expect(await findOrder(db, 'attempt', form.attempt)).toBeUndefined();
	expect(await place.meridian('stock', 'list')).toMatch(/retired +5 +retired +off sale/);
});

test('a variant that is off sale leaves the others on sale', async () => {
	const shopper = newShopper(shop);
	expect((await pageOf('sized')).inputs.sku).toBe('large');
	await shopper.add('small');
	await shopper.add('large');
	expect(shopper.cookie).toBe('large=1');
});

test('a rollback creates no units and says so, and the owner can overrule it', async () => {
	await buy('reverted', 5);
	await edit('reverted', 8);
	await buy('reverted', 8);
	await edit('reverted', 5);

	expect([await left('reverted'), await canBuy('reverted')]).toEqual([0, false]);
	await expect.poll(shop.output).toMatch(/"reverted".*meridian stock accept/);
	expect(await place.meridian('stock', 'list')).toMatch(/reverted +0 .*the content says 5/);
	expect(await place.meridian('stock', 'accept')).toBe('reverted: 5 left.\n');
	await expect.poll(() => canBuy('reverted')).toBe(true);
});

test('instances with old and new content show one count, and keep each other’s carts', async () => {
	const CONTENT_DIR = join(content.path, 'old');
	cpSync(place.env.CONTENT_DIR, CONTENT_DIR, { recursive: true });
	await edit('restocked', 7);
	const old = await place.start({ CONTENT_DIR });
	await expect.poll(() => canBuy('restocked', old)).toBe(true);
	expect(await left('restocked')).toBe(7);

	count('novelty', 4);
	await expect.poll(() => rowOf('novelty')).toBeDefined();
	await edit('soldOut', 8);
	await buy('soldOut', 8);
	await expect.poll(() => canBuy('soldOut', old)).toBe(false);

	const shopper = Object.assign(newShopper(old), { cookie: 'novelty=2&restocked=6' });
	expect((await shopper.open('/cart')).alert).toBe(say('cart_set_aside', locale));
	expect(shopper.cookie).toBe('novelty=2&restocked=6');
	await old.stop();
});

test('a slow database neither rewrites a cart nor refuses its order', async () => {
	await setStock(db, { sku: 'empty', stock: 0 }, 24);
	const shopper = newShopper(shop);
	await shopper.add('empty', 2);
	const form = await shopper.fillIn();

	const blocker = new pg.Client(place.env.DATABASE_URL);
	await blocker.connect();
	onTestFinished(() => blocker.end());
	await blocker.query('begin; lock table stock');
	const ordering = Object.assign(newShopper(shop), { cookie: shopper.cookie }).submit(form);
	expect((await shopper.open('/cart')).alert).toBeFalsy();
	expect(shopper.cookie).toBe('empty=2');

	const writers = `select 1 from pg_locks where not granted and mode = 'RowExclusiveLock'`;
	await expect.poll(async () => (await blocker.query(writers)).rowCount).toBe(1);
	await blocker.query('commit');
	expect((await ordering).status).toBe(303);
	expect(await left('empty')).toBe(22);
});

test('a count from a form is not stored over a sale that the form did not show', async () => {
	const variant = { sku: 'contested', stock: 3 };
	await buy('contested', 1);
	expect([await setStock(db, variant, 10, 3), await left('contested')]).toEqual([false, 2]);
	expect([await setStock(db, variant, 10, 2), await left('contested')]).toEqual([true, 10]);
});
