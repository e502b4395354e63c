import { sql } from 'kysely';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { readSettings } from '#lib/runtime/settings.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { startPgBouncer, startPostgres } from '../support/postgres.ts';
import { sellingShop } from '../support/selling-shop.ts';
import { newShopper } from '../support/shopper.ts';

const password = 'a/b#c?d@e:f%41 é';
let postgres, direct;
beforeAll(async () => {
	postgres = await startPostgres({ password });
	direct = new URL(await postgres.createDatabase());
});
afterAll(() => postgres?.stop());

function hosted(query, { secret = encodeURIComponent(password), host = '127.0.0.1' } = {}) {
	return `postgres://hosted:${secret}@${host}:${direct.port}${direct.pathname}?${query}`;
}

/** Whether the connection is encrypted, or else the cause as the log would give it. */
async function connect(DATABASE_URL) {
	try {
		const db = await openDatabase(readSettings({ DATABASE_URL }));
		const own = sql`select ssl from pg_stat_ssl where pid = pg_backend_pid()`;
		return (await own.execute(db).finally(() => db.destroy())).rows[0].ssl;
	} catch (error) {
		return describeError(error);
	}
}

test.each([
	['with its defaults', {}],
	['in transaction mode', { pool_mode: 'transaction', default_pool_size: 2 }]
])('behind PgBouncer %s, buyers get exactly the units there are', async (_, settings) => {
	const bouncer = await startPgBouncer(await postgres.createDatabase(), settings);
	const place = sellingShop({ cup: 4 }, { DATABASE_URL: bouncer.url });
	onTestFinished(() => place.remove().then(bouncer.stop));
	const [shop, db] = await Promise.all([place.start(), openDatabase(place.env)]);
	onTestFinished(() => db.destroy());

	const shoppers = Array.from({ length: 6 }, () => newShopper(shop));
	const forms = await Promise.all(shoppers.map((one) => one.add('cup').then(() => one.fillIn())));
	await Promise.all(shoppers.map((shopper, at) => shopper.submit(forms[at])));

	expect(await db.selectFrom('orders').select('number').execute()).toHaveLength(4);
	await expect.poll(() => place.mailFiles().length).toBe(8);
	expect(shop.output()).not.toContain('"error"');

	const limit = sql`select current_setting('idle_in_transaction_session_timeout') as value`;
	const within = await db.transaction().execute((tx) => limit.execute(tx));
	expect([within.rows, (await limit.execute(db)).rows]).toEqual([
		[{ value: '10s' }],
		[{ value: '0' }]
	]);
});

test('sslmode means what it means to psql', async () => {
	const root = `sslrootcert=${postgres.authority}`;
	expect(await connect(hosted('sslmode=require'))).toBe(true);
	expect(await connect(hosted(`sslmode=verify-ca&${root}`))).toBe(true);
	expect(await connect(hosted(`sslmode=verify-full&${root}`, { host: 'localhost' }))).toBe(true);
	expect(await connect(hosted(`sslmode=verify-full&${root}`))).toMatch(/does not match/);
	expect(await connect(hosted('sslmode=verify-full'))).toContain('sslrootcert=');
	expect(await connect(hosted('sslrootcert=system'))).toContain('sslrootcert=');
	expect(await connect(hosted(''))).toContain('Add sslmode=require');
});

test.each(['a/b', 'a#b', 'a?b', '12/b', '12#b', '12?b', '/', 'a@b/c'])(
	'the password %s, written as it is, gets advice and is not repeated',
	(secret) => {
		const read = () => readSettings({ DATABASE_URL: hosted('sslmode=require', { secret }) });
		expect(read).toThrow(/^DATABASE_URL [^@]*%2F[^@]*PGPASSWORD\.$/);
	}
);

test('a password may be anything in PGPASSWORD, and a wrong one gets advice', async () => {
	expect(await connect(hosted('sslmode=require', { secret: 'a%41' }))).toContain('%25');
	expect(await connect(hosted('sslmode=require', { secret: 'a%ff' }))).toContain('%25');
	vi.stubEnv('PGPASSWORD', password);
	onTestFinished(() => void vi.unstubAllEnvs());
	expect(await connect(hosted('sslmode=require', { secret: '' }))).toBe(true);
	expect(await connect(hosted('sslmode=require&application_name=a@b', { secret: '' }))).toBe(true);
});
