import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { firstRelease } from '#lib/server/platform/database/migrations/0001-first-release.ts';
import { startPgBouncer, startPostgres } from '../support/postgres.ts';
import { sellingShop } from '../support/selling-shop.ts';
import { newShopper } from '../support/shopper.ts';

let postgres;
beforeAll(async () => (postgres = await startPostgres()));
afterAll(() => postgres?.stop());

function firstReleaseShop() {
	const place = sellingShop({ 'MUG-SAGE': 175 });
	mkdirSync(place.env.DATA_DIR);
	copyFileSync('tests/fixtures/shop-v1.db', join(place.env.DATA_DIR, 'shop.db'));
	const sqlite = new DatabaseSync(join(place.env.DATA_DIR, 'shop.db'));
	onTestFinished(() => place.remove().then(() => sqlite.close()));
	return { place, sqlite };
}

async function newTarget() {
	const url = await postgres.createDatabase();
	const client = new pg.Client(url);
	await client.connect();
	onTestFinished(() => client.end());
	return { url, client, rows: async (statement) => (await client.query(statement)).rows };
}

const locations = {
	SQLite: async () => '',
	async 'the PostgreSQL that it was made in'({ sqlite }) {
		const { url, client } = await newTarget();
		const schema = ['create table migrations (version integer primary key)', ...firstRelease];
		await client.query([...schema, 'delete from counters'].join(';'));
		for (const table of ['migrations', 'counters', 'orders', 'stock', 'outbox']) {
			const rows = JSON.stringify(sqlite.prepare(`select * from ${table}`).all());
			const read = `json_populate_recordset(null::${table}, $1)`;
			await client.query(`insert into ${table} select * from ${read}`, [rows]);
		}
		return url;
	},
	async 'a PostgreSQL that it was copied to'({ place }) {
		const bouncer = await startPgBouncer((await newTarget()).url, { pool_mode: 'transaction' });
		onTestFinished(bouncer.stop);
		expect(await place.meridian('database', 'copy', bouncer.url)).toMatch(/^orders +2$/m);
		return bouncer.url;
	}
};

test.each(Object.keys(locations))('the first release’s data is whole in %s', async (location) => {
	const { place, sqlite } = firstReleaseShop();
	sqlite.exec(`update outbox set due_at = '2020-01-01T00:00:00.000Z'`);
	place.env.DATABASE_URL = await locations[location]({ place, sqlite });
	const shopper = newShopper(await place.start());

	await expect.poll(place.mailFiles).toContain('1002-shipped.eml');
	expect(await place.meridian('orders', 'list', '--status', 'unpaid')).toMatch(/1001 .*山田 花子/);
	expect((await shopper.request((await shopper.buy('MUG-SAGE')).location)).text).toContain('1003');
	await place.meridian('orders', 'cancel', '1001');
	expect(await place.meridian('stock', 'list')).toMatch(/MUG-SAGE +173 /);
});

test('a copy that is interrupted can be run again, and one that is done is not repeated', async () => {
	const { place, sqlite } = firstReleaseShop();
	const { url, client, rows } = await newTarget();
	await (await openDatabase({ DATABASE_URL: url })).destroy();
	// A table of the shop's own making, whose first row waits until the test lets it pass.
	sqlite.exec(`create table reviews (id integer primary key, about integer references orders, body text);
		with recursive n(id) as (select 1 union all select id + 1 from n where id < 1200)
		insert into reviews select id, 1001, 'it''s 良い ' || id from n`);
	const copy = () => place.meridian('database', 'copy', url);
	await expect(copy()).rejects.toThrow(/not made.*"reviews" does not exist/);
	await client.query(`create table reviews (id serial primary key, about integer references orders,
		body text check (pg_advisory_xact_lock_shared(1) is not null)); select pg_advisory_lock(1)`);

	const command = ['bin/meridian.js', 'database', 'copy', url];
	const child = spawn(process.execPath, command, { env: place.env, stdio: 'ignore' });
	await expect.poll(() => rows('select 1 from pg_locks where not granted')).not.toEqual([]);
	child.kill('SIGKILL');
	await once(child, 'close');
	await client.query('select pg_advisory_unlock(1)');
	expect(await rows('select * from orders')).toEqual([]);

	expect(await copy()).toMatch(/^reviews +1200$/m);
	expect(await rows('select * from reviews order by id')).toEqual(
		sqlite.prepare('select * from reviews').all()
	);
	await expect(copy()).rejects.toThrow('already holds orders: a complete copy');
	expect(await rows(`insert into reviews (body) values ('') returning id`)).toEqual([{ id: 1201 }]);
	await expect(copy()).rejects.toThrow('already holds orders. Give an empty one');
	expect(await rows('select id from reviews')).toHaveLength(1201);
});

test('a copy that reads back differently is undone', async () => {
	const { place, sqlite } = firstReleaseShop();
	const { url, client, rows } = await newTarget();
	sqlite.exec(`create table codes (code text); insert into codes values ('007')`);
	await client.query('create table codes (code integer)');

	await expect(place.meridian('database', 'copy', url)).rejects.toThrow(/codes.*differently/);
	expect(await rows('select * from orders')).toEqual([]);
});
