import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command } from 'commander';
import { databaseUrl, settings } from '../../src/lib/runtime/settings.ts';
import { describeError } from '../../src/lib/server/platform/describe-error.ts';
import { openDatabase, sqliteFile } from '../../src/lib/server/platform/database/open.ts';
import { formatColumns } from '../output.ts';
import { copyDatabase } from '../database/copy.ts';

const examples = `
Example:
  meridian database copy postgres://user:password@host/shop

Stop the shop first: an order placed after the copy would stay behind in SQLite.`;

async function copy(url: string): Promise<void> {
	const { error } = databaseUrl.safeParse(url);
	if (error) throw new Error(`The target ${error.issues[0]?.message}.`);
	const { DATA_DIR } = settings();
	const file = resolve(sqliteFile(DATA_DIR));
	if (!existsSync(file)) throw new Error(`There is no ${file}. Set DATA_DIR as the shop has it.`);

	const source = await openDatabase({ DATA_DIR });
	try {
		const target = await openDatabase({ DATA_DIR, DATABASE_URL: url });
		const copied = await copyDatabase(source, target).finally(() => target.destroy());
		console.log(
			formatColumns([['Table', 'Rows'], ...copied.map(({ table, rows }) => [table, `${rows}`])])
		);
	} catch (error) {
		throw new Error(`The copy was not made. ${describeError(error)}`, { cause: error });
	} finally {
		await source.destroy();
	}
	console.log(`
Every row was read back and compared. Start the shop with DATABASE_URL set to that URL.
If it is still running on SQLite, stop it now: what it writes from here on stays in ${file}.`);
}

export const command = new Command('database')
	.description('Move the orders, the stock and all other data from SQLite to PostgreSQL.')
	.addHelpText('after', examples);

command
	.command('copy <url>')
	.description('Copy every table to a PostgreSQL database that holds no orders, and verify it.')
	.addHelpText('after', examples)
	.action(copy);
