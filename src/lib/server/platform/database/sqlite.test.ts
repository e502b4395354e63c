import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { log } from '#lib/runtime/log.ts';
import { truncateWal } from './sqlite.ts';
import { openDatabase, sqliteFile } from './open.ts';

/** A name is deleted while another connection is in the middle of a read. */
async function deleteWhileRead() {
	const { path, remove } = scratchFolder();
	const db = await openDatabase({ DATA_DIR: path });
	const reader = new DatabaseSync(sqliteFile(path));
	onTestFinished(async () => {
		reader.close();
		await db.destroy();
		remove();
	});
	await db.insertInto('counters').values({ name: 'Leaving Customer', value: 1 }).execute();
	reader.exec('begin; select * from counters');
	await db.deleteFrom('counters').execute();

	const holds = (file) => readFileSync(join(path, file)).includes('Leaving Customer');
	return { db, reader, traces: () => readdirSync(path).filter(holds) };
}

test('deleted text leaves the files, even if a reader blocks that at first', async () => {
	const { db, reader, traces } = await deleteWhileRead();
	expect(traces()).not.toEqual([]);
	setTimeout(() => reader.exec('commit'), 100);
	await truncateWal(db);
	expect(traces()).toEqual([]);
});

test('a reader that never ends is reported', async () => {
	const { db } = await deleteWhileRead();
	const logged = vi.spyOn(log(), 'error').mockImplementation(() => {});
	onTestFinished(() => logged.mockRestore());
	await truncateWal(db, 50);
	expect(logged.mock.calls).toEqual([
		[expect.stringContaining('erased data is still in its files')]
	]);
});

async function openScratchDatabase() {
	const { path, remove } = scratchFolder();
	const db = await openDatabase({ DATA_DIR: path });
	onTestFinished(() => db.destroy().then(remove));
	return db;
}

// Earlier versions can corrupt a database when two connections write and checkpoint at once.
test('SQLite is at least 3.51.3, which fixed the WAL-reset bug', async () => {
	const { rows } = await sql`select sqlite_version() as version`.execute(
		await openScratchDatabase()
	);
	const [major, minor, patch] = rows[0].version.split('.').map(Number);
	expect(major * 1_000_000 + minor * 1000 + patch).toBeGreaterThanOrEqual(3_051_003);
});

test('a write to a full database fails with that cause, and the next one works', async () => {
	const db = await openScratchDatabase();
	const insert = (name) =>
		db
			.transaction()
			.execute((tx) => tx.insertInto('counters').values({ name, value: 1 }).execute());
	await sql`pragma max_page_count = 1`.execute(db);
	await expect(insert('x'.repeat(1_000_000))).rejects.toThrow('database or disk is full');
	await insert('small');
	expect(await db.selectFrom('counters').selectAll().where('value', '=', 1).execute()).toEqual([
		{ name: 'small', value: 1 }
	]);
});
