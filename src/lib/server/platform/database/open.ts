import { join } from 'node:path';
import { Kysely, type Dialect } from 'kysely';
import { settings, type Settings } from '#lib/runtime/settings.ts';
import { migrate } from './migrate.ts';
import { sqliteDialect } from './sqlite.ts';
import type { Database, Tables } from './tables.ts';

type DatabaseSettings = Pick<Settings, 'DATABASE_URL' | 'DATA_DIR'>;

export function sqliteFile(dataFolder: string): string {
	return join(dataFolder, 'shop.db');
}

async function connectAndMigrate(dialect: Dialect, migrationLock?: string): Promise<Database> {
	const db = new Kysely<Tables>({ dialect });
	try {
		await migrate(db, migrationLock);
	} catch (error) {
		await db.destroy();
		throw error;
	}
	return db;
}

/** Connects and migrates. Only the driver that is needed is loaded. */
export async function openDatabase({
	DATABASE_URL,
	DATA_DIR
}: DatabaseSettings): Promise<Database> {
	if (!DATABASE_URL) return connectAndMigrate(await sqliteDialect(sqliteFile(DATA_DIR)));

	const { postgresDialect, migrationLock, withConnectionHint } = await import('./postgres.ts');
	return connectAndMigrate(postgresDialect(DATABASE_URL), migrationLock).catch((error) => {
		throw withConnectionHint(error);
	});
}

let opening: Promise<Database> | undefined;

/** The shop's database. If it cannot be opened, the next call tries again. */
export function database(): Promise<Database> {
	return (opening ??= openDatabase(settings()).catch((error) => {
		opening = undefined;
		throw error;
	}));
}

export async function closeDatabase(): Promise<void> {
	const db = await opening?.catch(() => undefined);
	opening = undefined;
	await db?.destroy();
}
