// Kysely's SQLite dialect on @photostructure/sqlite, set up for several processes on one file.
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DatabaseSyncInstance } from '@photostructure/sqlite';
import { sql, SqliteDialect, SqliteDriver, type Dialect, type SqliteDatabase } from 'kysely';
import { log } from '#lib/runtime/log.ts';
import type { Database } from './tables.ts';

const lockTimeoutMs = 10_000;
const SQLITE_BUSY = 5;

/** Sleeps while another process has the lock. SQLite's own `busy_timeout` would block every page. */
async function execWithRetry(file: DatabaseSyncInstance, statement: string): Promise<void> {
	const deadline = Date.now() + lockTimeoutMs;
	for (;;) {
		try {
			file.exec(statement);
			return;
		} catch (error) {
			// The low byte of an extended result code is the primary code.
			const isBusy = ((error as { errcode: number }).errcode & 0xff) === SQLITE_BUSY;
			if (!isBusy || Date.now() > deadline) throw error;
			await sleep(2 + Math.random() * 10);
		}
	}
}

/** Kysely expects the API of better-sqlite3, and the driver has that of `node:sqlite`. */
function adaptForKysely(file: DatabaseSyncInstance): SqliteDatabase {
	return {
		close: () => file.close(),
		// A full disk rolls the transaction back. Kysely reads this to report that, not its own rollback.
		get inTransaction() {
			return file.isTransaction;
		},
		prepare(query) {
			const statement = file.prepare(query);
			return {
				reader: statement.columns().length > 0,
				// The driver's rows have no prototype, unlike PostgreSQL's.
				all: (parameters) => statement.all(...parameters).map((row) => ({ ...row })),
				run: (parameters) => statement.run(...parameters),
				iterate: (parameters) => statement.iterate(...parameters)
			};
		}
	};
}

/** Write only inside a transaction, since only a transaction waits for another process's lock. */
export async function sqliteDialect(path: string): Promise<Dialect> {
	const { DatabaseSync } = await import('@photostructure/sqlite');
	mkdirSync(dirname(path), { recursive: true });
	const file = new DatabaseSync(path);
	try {
		// With `full`, a commit is on the disk before the shopper is told of it.
		await execWithRetry(
			file,
			'pragma journal_mode = wal; pragma synchronous = full; pragma secure_delete = on'
		);
	} catch (error) {
		file.close();
		throw error;
	}

	const config = { database: adaptForKysely(file) };
	const driver = new SqliteDriver(config);
	// A plain `begin` takes the lock only at the first write, when it is too late to wait for it.
	driver.beginTransaction = () => execWithRetry(file, 'begin immediate');
	return Object.assign(new SqliteDialect(config), { createDriver: () => driver });
}

/**
 * Empties the write-ahead log, where deleted rows stay readable. Readers in other processes block
 * that, which SQLite reports in the result and not as an error.
 */
export async function truncateWal(db: Database, timeoutMs = 10_000): Promise<void> {
	const deadline = Date.now() + timeoutMs;
	do {
		const { rows } = await sql<{ busy: number }>`pragma wal_checkpoint(truncate)`.execute(db);
		if (!rows[0]?.busy) return;
		await sleep(20);
	} while (Date.now() < deadline);
	log().error(
		'Another program keeps reading shop.db, so erased data is still in its files: close that program, and run "pragma wal_checkpoint(truncate)" on the database'
	);
}
