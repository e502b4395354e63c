// Runs the pending migrations with Kysely's Migrator, and adopts the databases of earlier releases,
// which only counted their migrations in the table `migrations`.
import { Migrator, sql, type Migration as KyselyMigration } from 'kysely';
import { customMigrations } from './custom-migrations.ts';
import { migrations } from './migrations.ts';
import type { Database } from './tables.ts';

export interface Migration {
	/** Statements that both SQLite and PostgreSQL understand, or a function that changes data. */
	up: string[] | ((tx: Database) => Promise<void>);
	/**
	 * For Meridian's migrations from before they had names: a column that this one creates. The old
	 * count cannot tell whether it has run, since a fork's own versions are counted too.
	 */
	skipIfExists?: `${string}.${string}`;
	/** For a fork's migration from before they had names: its position in the old list, from 1. */
	formerVersion?: number;
}

const namesTable = 'named_migrations';
const lockTable = 'named_migrations_lock';

/** The tables that record migrations and hold none of the shop's data. */
export const migrationTables: string[] = ['migrations', namesTable, lockTable];

/** How many migrations the last release without names had. */
const countedMigrations = 8;

async function columnExists(tx: Database, column: string): Promise<boolean> {
	const [table = ''] = column.split('.');
	// Without a savepoint, a failed query would abort the whole transaction on PostgreSQL.
	await sql`savepoint column_check`.execute(tx);
	try {
		await sql`select ${sql.ref(column)} from ${sql.table(table)} limit 0`.execute(tx);
		return true;
	} catch {
		await sql`rollback to column_check`.execute(tx);
		return false;
	} finally {
		await sql`release column_check`.execute(tx);
	}
}

async function hasRunWithoutName(
	tx: Database,
	{ skipIfExists, formerVersion }: Migration,
	versions: number[]
): Promise<boolean> {
	if (formerVersion) return versions.includes(formerVersion);
	return versions.length > 0 && !!skipIfExists && columnExists(tx, skipIfExists);
}

/**
 * An instance of an earlier release may start on this database during a deploy, and would run every
 * version beyond the count of rows again. The added rows are negative, so that no `formerVersion`
 * matches them.
 */
async function padVersionCount(tx: Database, count: number): Promise<void> {
	for (let version = count + 1; version <= countedMigrations; version++) {
		await sql`insert into migrations (version) values (${-version})`.execute(tx);
	}
}

async function runMigrator(tx: Database, all: Record<string, KyselyMigration>): Promise<void> {
	// The Migrator reserves a connection, which a transaction has already done.
	const connection = (): unknown => ({ execute: (run: (db: Database) => unknown) => run(tx) });
	const { error, results } = await new Migrator({
		db: Object.assign(tx, { connection }),
		provider: { getMigrations: async () => all },
		migrationTableName: namesTable,
		migrationLockTableName: lockTable,
		// A new migration of Meridian's sorts before a fork's, which may have run long ago.
		allowUnorderedMigrations: true,
		disableTransactions: true
	}).migrateToLatest();
	if (!error) return;

	const failed = results?.find(({ status }) => status === 'Error');
	if (!failed) throw error;
	const reason = error instanceof Error ? error.message : String(error);
	throw new Error(`The migration ${failed.migrationName} failed: ${reason}`, { cause: error });
}

/**
 * Brings the schema up to date, or changes nothing. Everything runs in one transaction of our own,
 * because the Migrator takes no lock on SQLite, and on PostgreSQL one that a pooler would break.
 * `lock` is the statement that makes other instances wait, where `begin` does not already.
 */
export async function migrate(db: Database, lock?: string): Promise<void> {
	const custom = Object.entries(customMigrations).map(
		([name, migration]) => [`custom/${name}`, migration] as const
	);

	await db.transaction().execute(async (tx) => {
		if (lock) await sql.raw(lock).execute(tx);
		// Left to the Migrator, these would not be created if another PostgreSQL schema had them.
		for (const table of [
			'migrations (version integer primary key)',
			`${namesTable} (name text primary key, timestamp text not null)`,
			`${lockTable} (id text primary key, is_locked integer not null)`
		]) {
			await sql.raw(`create table if not exists ${table}`).execute(tx);
		}
		const counted = await sql<{ version: number }>`select version from migrations`.execute(tx);
		const versions = counted.rows.map(({ version }) => version);
		const named = await sql<{ name: string }>`select name from ${sql.id(namesTable)}`.execute(tx);

		const all: Record<string, KyselyMigration> = {};
		// The Migrator rejects names that it does not know, but after a rollback those are normal.
		for (const { name } of named.rows) all[name] = { up: async () => {} };
		for (const [name, migration] of [...Object.entries(migrations), ...custom]) {
			all[name] = {
				async up() {
					if (await hasRunWithoutName(tx, migration, versions)) return;
					if (typeof migration.up === 'function') return migration.up(tx);
					for (const statement of migration.up) await sql.raw(statement).execute(tx);
				}
			};
		}
		await runMigrator(tx, all);
		await padVersionCount(tx, versions.length);
	});
}
