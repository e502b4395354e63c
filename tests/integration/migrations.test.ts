import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Kysely, sql } from 'kysely';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { customMigrations } from '#lib/server/platform/database/custom-migrations.ts';
import { migrations } from '#lib/server/platform/database/migrations.ts';
import { openDatabase, sqliteFile } from '#lib/server/platform/database/open.ts';
import { postgresDialect } from '#lib/server/platform/database/postgres.ts';
import { sqliteDialect } from '#lib/server/platform/database/sqlite.ts';
import { startPgBouncer, startPostgres } from '../support/postgres.ts';
import { scratchFolder } from '../support/processes.ts';

// The tests bring their own custom migrations, whatever this shop has added.
vi.mock('#lib/server/platform/database/custom-migrations.ts', () => ({ customMigrations: {} }));

const released = Object.keys(migrations);
const secondRelease = released.slice(0, 8).map((name) => migrations[name].up);
const firstRelease = secondRelease.slice(0, 1);
const reviews = [`create table reviews (body text)`, `insert into reviews values ('once')`];

let postgres;
beforeAll(async () => (postgres = await startPostgres()));
afterAll(() => postgres?.stop());
afterEach(() => {
	for (const name in customMigrations) delete customMigrations[name];
	for (const name in migrations) if (!released.includes(name)) delete migrations[name];
});

/** What earlier releases did at start-up: run every version beyond the count of rows. */
function startEarlierRelease(db, versions) {
	return db.transaction().execute(async (tx) => {
		await sql`create table if not exists migrations (version integer primary key)`.execute(tx);
		const applied = await tx.selectFrom('migrations').selectAll().execute();
		for (let index = applied.length; index < versions.length; index++) {
			for (const statement of versions[index]) await sql.raw(statement).execute(tx);
			await sql`insert into migrations values (${index + 1})`.execute(tx);
		}
	});
}

describe.each(['SQLite', 'PostgreSQL', 'PgBouncer in transaction mode'])('on %s', (kind) => {
	/** An empty database. `db` is a connection that migrates nothing, and `start` is this release. */
	async function createDatabase() {
		const folder = scratchFolder();
		const direct = kind === 'SQLite' ? undefined : await postgres.createDatabase();
		const pooling = { pool_mode: 'transaction', default_pool_size: 2 };
		const bouncer = kind.startsWith('PgBouncer')
			? await startPgBouncer(direct, pooling)
			: undefined;
		const env = { DATA_DIR: folder.path, DATABASE_URL: bouncer?.url ?? direct ?? '' };
		const dialect = direct ? postgresDialect(direct) : await sqliteDialect(sqliteFile(folder.path));
		const db = new Kysely({ dialect });
		onTestFinished(async () => {
			await db.destroy();
			await bouncer?.stop();
			folder.remove();
		});
		const rows = (table) => db.selectFrom(table).selectAll().execute();
		return {
			env,
			db,
			rows,
			start: async () => (await openDatabase(env)).destroy(),
			applied: async () => (await rows('named_migrations')).map(({ name }) => name).sort()
		};
	}

	test('processes that start together migrate once', async () => {
		const { env, rows, applied } = await createDatabase();
		const run = () => promisify(execFile)(process.execPath, ['bin/meridian.js', 'admin'], { env });
		await Promise.all([run(), run(), run()]);
		expect((await applied()).filter((name) => !name.startsWith('custom/'))).toEqual(released);
		expect(await rows('sign_in_links')).toHaveLength(3);
	});

	test('connections that upgrade together run each migration once', async () => {
		const { db, start, rows } = await createDatabase();
		await startEarlierRelease(db, firstRelease);
		customMigrations.reviews = { up: reviews };
		await Promise.all([start(), start(), start(), start()]);
		expect(await rows('reviews')).toHaveLength(1);
	});

	const additions = {
		fork: () => (customMigrations['9999-next'] = { up: reviews }),
		Meridian: () => (migrations['9999-next'] = { up: ['create table ours (id text)'] })
	};

	test.each([
		['fork', 'Meridian'],
		['Meridian', 'fork']
	])('a migration of %s and a later one of %s both run, even with one name', async (...order) => {
		const { start, rows } = await createDatabase();
		for (const author of order) {
			additions[author]();
			await start();
		}
		await start();
		expect([await rows('reviews'), await rows('ours')]).toEqual([[{ body: 'once' }], []]);
	});

	test.each([
		['the first release', firstRelease],
		['the second release', secondRelease],
		['a fork of the first release', [...firstRelease, reviews]],
		['a fork of the second release', [...secondRelease, reviews]],
		['a fork of both releases', [...firstRelease, reviews, ...secondRelease.slice(1)]]
	])('the database of %s is adopted, and still serves that release', async (_, versions) => {
		const { db, start, rows, applied } = await createDatabase();
		await startEarlierRelease(db, versions);
		const formerVersion = versions.indexOf(reviews) + 1 || undefined;
		customMigrations.reviews = { up: reviews, formerVersion };
		await start();

		await startEarlierRelease(db, versions);
		await startEarlierRelease(db, secondRelease);
		await start();
		expect(await applied()).toEqual([...released, 'custom/reviews']);
		expect([await rows('reviews'), await rows('mails')]).toEqual([[{ body: 'once' }], []]);
	});

	test('a fork’s former version runs on a database that never had it', async () => {
		const { start, rows } = await createDatabase();
		await start();
		customMigrations.reviews = { up: reviews, formerVersion: 2 };
		await start();
		expect(await rows('reviews')).toHaveLength(1);
	});

	test('a release starts on a database that a later one has migrated', async () => {
		const { start, applied } = await createDatabase();
		additions.Meridian();
		await start();
		delete migrations['9999-next'];
		await start();
		expect(await applied()).toEqual([...released, '9999-next']);
	});

	test('a migration that fails is named, and changes nothing', async () => {
		const { start, rows, applied } = await createDatabase();
		await start();
		customMigrations.a = { up: reviews };
		customMigrations.b = { up: ['drop table missing'] };
		await expect(start()).rejects.toThrow(/The migration custom\/b failed: .*missing/);
		expect(await applied()).toEqual(released);

		delete customMigrations.b;
		await start();
		expect(await rows('reviews')).toHaveLength(1);
	});

	test('a credit note stands for a refund that failed after it was made', async () => {
		const { db, start, rows } = await createDatabase();
		await startEarlierRelease(db, secondRelease);
		await sql`insert into orders (number, token, attempt, status, payment, placed_at, snapshot, search)
			values (1, 't', 'a', 'open', 'card', '2026', '{}', '')`.execute(db);
		await sql`insert into refunds (id, order_number, amount, status, actor, asked_at)
			values ('r', 1, 1000, 'failed', 'command', '2026')`.execute(db);
		await sql`insert into invoices values
			('INV-1', 'i', 1, 1, '{"amount":5000}'), ('CN-1', 'c', 1, 2, '{"amount":1000}')`.execute(db);
		await start();
		expect((await rows('orders')).map(({ credited }) => Number(credited))).toEqual([1000]);
	});

	test('the first release’s orders get their lookups, and its mail moves to the queue', async () => {
		const { db, start, rows } = await createDatabase();
		await startEarlierRelease(db, firstRelease);
		const placed_at = '2026-01-01T00:00:00.000Z';
		const paidAt = '2026-01-02T00:00:00.000Z';
		const details = { name: 'Ｚoë', email: 'Zoe@Example.com' };
		const snapshot = JSON.stringify({ details, totals: { total: 2 ** 40 }, dueOn: '2026-01-15' });
		const shared = { status: 'shipped', tracking: 'T1', placed_at, paid_at: paidAt, snapshot };
		// More than one batch.
		const orders = Array.from({ length: 201 }, (_, number) => {
			const payment = number === 1 ? 'card' : 'invoice';
			return { ...shared, number, payment, token: `t${number}`, attempt: `a${number}` };
		});
		await db.insertInto('orders').values(orders).execute();
		await sql`insert into outbox values
			(0, 'confirmation', 0, '2099'), (0, 'shipped', 3, '2099'), (1, 'copy', 0, '2020')`.execute(db);
		await start();

		const lookups = db.selectFrom('orders').select(['search', 'email', 'total', 'due_on']);
		expect(await lookups.distinct().execute()).toEqual([
			{
				search: 'zoe   zoe@example.com',
				email: 'zoe@example.com',
				total: 2 ** 40,
				due_on: '2026-01-15'
			}
		]);
		expect(await rows('outbox')).toEqual([]);
		const mails = await db.selectFrom('mails').selectAll().orderBy('name').execute();
		const open = { status: 'open', refunded: 0 };
		const shipped = { status: 'shipped', paidAt, tracking: 'T1', refunded: 0 };
		expect(mails.map(({ name, thread, facts }) => [name, thread, JSON.parse(facts)])).toEqual([
			['0-confirmation', '0-shopper', { number: 0, kind: 'confirmation', state: open }],
			['0-shipped', '0-shopper', { number: 0, kind: 'shipped', state: shipped }],
			['1-copy', '1-shop', { number: 1, kind: 'copy', state: { ...open, paidAt } }]
		]);
		expect(mails.map(({ queued_at }) => queued_at === placed_at)).toEqual([true, false, true]);
	});
});
