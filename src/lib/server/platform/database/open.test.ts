import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { cancelOrder } from '#lib/server/selling/orders/status.ts';
import { findOrder } from '#lib/server/selling/orders/order.ts';
import { placeOrder } from '#lib/server/selling/orders/place.ts';
import { readStockLevels } from '#lib/server/selling/stock/levels.ts';
import { findTokenEmail } from '../sign-in/tokens.ts';
import { openDatabase } from './open.ts';
import { timestamp } from './tables.ts';

function dataFolder() {
	const folder = scratchFolder();
	onTestFinished(folder.remove);
	return folder.path;
}

async function open(DATA_DIR) {
	const db = await openDatabase({ DATA_DIR });
	onTestFinished(() => db.destroy());
	return db;
}

// The fixtures stand for every shop's data. When a test fails, add a migration: never remake them.
test('a database from the first release still opens, reads and takes orders', async () => {
	const folder = dataFolder();
	copyFileSync('tests/fixtures/shop-v1.db', join(folder, 'shop.db'));
	const db = await open(folder);

	const order = await findOrder(db, 'number', 1001);
	expect(order).toMatchObject({
		status: 'open',
		locale: 'ja-JP',
		details: { name: '山田 花子' },
		lines: [{ sku: 'MUG-SAGE', quantity: 2, unitPrice: 4200 }],
		totals: { currency: 'JPY', total: 9600, tax: { amount: 873, included: true } }
	});
	expect(await findOrder(db, 'number', 1002)).toMatchObject({
		status: 'shipped',
		totals: { total: 12_100 }
	});

	const mug = { sku: 'MUG-SAGE', stock: 175 };
	expect((await readStockLevels(db))(mug)).toBe(172);
	await cancelOrder(db, 1001);
	const draft = { token: 't', attempt: 'a', payment: 'invoice', units: [{ ...mug, quantity: 4 }] };
	expect(await placeOrder(db, { ...draft, snapshot: order })).toMatchObject({ number: 1003 });
	expect((await readStockLevels(db))(mug)).toBe(170);
});

test.each(['shop-v1.db', 'shop-v2.db'])('every row of %s survives the upgrade', async (fixture) => {
	const folder = dataFolder();
	copyFileSync(`tests/fixtures/${fixture}`, join(folder, 'shop.db'));
	const file = new DatabaseSync(join(folder, 'shop.db'));
	// The rows of `outbox` move to `mails`.
	const before = file
		.prepare(`select name from sqlite_master where type = 'table' and name <> 'outbox'`)
		.all()
		.map(({ name }) => [name, file.prepare(`select * from ${name}`).all()]);
	file.close();
	expect(Object.fromEntries(before).orders).toHaveLength(2);

	const db = await open(folder);
	for (const [table, rows] of before) {
		expect(await db.selectFrom(table).selectAll().execute(), table).toEqual(
			expect.arrayContaining(rows.map((row) => expect.objectContaining({ ...row })))
		);
	}
	expect((await sql`pragma integrity_check`.execute(db)).rows).toEqual([{ integrity_check: 'ok' }]);
	expect((await sql`pragma foreign_key_check`.execute(db)).rows).toEqual([]);
});

test('a database from the second release keeps its orders, stock, invoices and sessions', async () => {
	const folder = dataFolder();
	copyFileSync('tests/fixtures/shop-v2.db', join(folder, 'shop.db'));
	const db = await open(folder);

	expect(await findOrder(db, 'number', 1001)).toMatchObject({
		status: 'shipped',
		refunded: 1000,
		details: { name: 'Jürgen Groß' },
		totals: { total: 8250, discount: { code: 'WELCOME10', amount: 840 } }
	});
	await cancelOrder(db, 1002);
	expect((await readStockLevels(db))({ sku: 'MUG-SAGE', stock: 175 })).toBe(173);
	const documents = await db.selectFrom('invoices').select('number').orderBy('number').execute();
	expect(documents.map(({ number }) => number).join()).toBe(
		'CN-00001,CN-00002,INV-00001,INV-00002'
	);

	await db
		.updateTable('sessions')
		.set({ expires_at: timestamp(60) })
		.execute();
	const realm = { purpose: 'customer', admits: () => true };
	const cookie = 'sNn2EIdGx5DSBRX0E8lNZDfmXdaOKTQNtNXRidnnag4';
	expect(await findTokenEmail(db, 'sessions', realm, cookie)).toBe('juergen@example.com');
});

test('connections that open a new database together migrate it once', async () => {
	const folder = dataFolder();
	const [db] = await Promise.all([1, 2, 3, 4].map(() => open(folder)));
	expect(await db.selectFrom('counters').selectAll().execute()).toEqual([
		{ name: 'orders', value: 1000 },
		{ name: 'invoices', value: 0 },
		{ name: 'credit notes', value: 0 },
		{ name: 'withdrawals', value: 0 }
	]);
});
