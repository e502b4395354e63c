import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { settings } from '../../src/lib/runtime/settings.ts';
import { describeError } from '../../src/lib/server/platform/describe-error.ts';
import { closeDatabase, database } from '../../src/lib/server/platform/database/open.ts';
import type { Database } from '../../src/lib/server/platform/database/tables.ts';

/** Runs `work` on the shop's database. In the wrong folder it throws, rather than create a new database. */
export async function withDatabase(work: (db: Database) => Promise<void>): Promise<void> {
	const { DATABASE_URL, DATA_DIR } = settings();
	if (!DATABASE_URL && !existsSync(DATA_DIR)) {
		throw new Error(
			`There is no shop data in ${resolve(DATA_DIR)}. Start the shop once, or set DATA_DIR or DATABASE_URL as it has them.`
		);
	}
	const db = await database().catch((error) => {
		throw new Error(`The database cannot be opened: ${describeError(error)}`);
	});
	await work(db).finally(closeDatabase);
}
