// `meridian database copy`: copies every table from SQLite to PostgreSQL, and verifies the copy.
import { hash } from 'node:crypto';
import { sql } from 'kysely';
import { describeError } from '../../src/lib/server/platform/describe-error.ts';
import { migrationTables } from '../../src/lib/server/platform/database/migrate.ts';
import type { Database } from '../../src/lib/server/platform/database/tables.ts';

export interface CopiedTable {
	table: string;
	rows: number;
}

async function* insertRows(from: Database, to: Database, table: Table): AsyncGenerator<Row[]> {
	const columns = sql.join(table.columns.map((name) => sql.id(name)));
	for await (const rows of readSqliteRows(from, table)) {
		const values = rows.map((row) => sql`(${sql.join(table.columns.map((name) => row[name]))})`);
		await sql`insert into ${sql.id(table.name)} (${columns})
			overriding system value values ${sql.join(values)}`.execute(to);
		yield rows;
	}
}

/** Makes auto-increment columns continue after the highest number that was copied. */
async function advanceSequences(to: Database, { name, columns }: Table): Promise<void> {
	for (const column of columns) {
		const { rows } = await sql<{ sequence: string | null }>`
			select pg_get_serial_sequence(quote_ident(${name}), ${column}) as sequence`.execute(to);
		const sequence = rows[0]?.sequence;
		if (!sequence) continue;
		await sql`select setval(${sequence}, max(${sql.id(column)})) from ${sql.id(name)}`.execute(to);
	}
}

async function copyTable(from: Database, to: Database, table: Table): Promise<CopiedTable> {
	const sent = await computeChecksum(insertRows(from, to, table), table);
	const stored = await computeChecksum(readPostgresRows(to, table), table);
	if (!isSame(sent, stored)) throw new Error('its rows read back differently');
	await advanceSequences(to, table);
	return { table: table.name, rows: sent.rows };
}

async function refuseIfInUse(from: Database, to: Database, tables: Table[]): Promise<void> {
	if (!(await to.selectFrom('orders').select('number').limit(1).executeTakeFirst())) return;
	for (const table of tables) {
		const here = await computeChecksum(readSqliteRows(from, table), table);
		if (isSame(here, await computeChecksum(readPostgresRows(to, table), table))) continue;
		throw new Error('That database already holds orders. Give an empty one.');
	}
	throw new Error('That database already holds orders: a complete copy of this shop’s data.');
}

/**
 * Makes the PostgreSQL database `target` hold what the SQLite database `source` holds. It is one
 * transaction on each side: the source cannot change, and an interruption leaves no row behind.
 */
export function copyDatabase(source: Database, target: Database): Promise<CopiedTable[]> {
	return source.transaction().execute((from) =>
		target.transaction().execute(async (to) => {
			const tables = await listTables(from);
			const names = sql.join(tables.map(({ name }) => sql.id(name)));
			await sql`lock table ${names} in exclusive mode`.execute(to);
			await refuseIfInUse(from, to, tables);
			await sql`truncate ${names}`.execute(to);

			const copied: CopiedTable[] = [];
			for (const table of tables) {
				const explain = (error: unknown): never => {
					throw new Error(`In the table ${table.name}: ${describeError(error)}`, { cause: error });
				};
				copied.push(await copyTable(from, to, table).catch(explain));
			}
			return copied;
		})
	);
}

interface Table {
	name: string;
	columns: string[];
}

type Row = Record<string, unknown>;

/** Few enough for the parameters of one statement, even of a table with a hundred columns. */
const batchSize = 500;

async function queryNames(sqlite: Database, query: ReturnType<typeof sql>): Promise<string[]> {
	const { rows } = await query.execute(sqlite);
	return rows.map((row) => (row as { name: string }).name);
}

/** Every table of the SQLite file that holds data, each after those that it refers to. */
async function listTables(sqlite: Database): Promise<Table[]> {
	const tables: Table[] = [];
	const visited = new Set(migrationTables);

	async function visit(name: string): Promise<void> {
		if (visited.has(name)) return;
		visited.add(name);
		const parents = sql`select "table" as name from pragma_foreign_key_list(${name})`;
		for (const parent of await queryNames(sqlite, parents)) await visit(parent);
		const columns = await queryNames(sqlite, sql`select name from pragma_table_info(${name})`);
		tables.push({ name, columns });
	}

	const all = sql`select name from sqlite_master where type = 'table' and name not glob 'sqlite_*'`;
	for (const name of await queryNames(sqlite, all)) await visit(name);
	return tables;
}

/** In batches, so that a table of any size fits in memory. */
async function* readSqliteRows(sqlite: Database, { name }: Table): AsyncGenerator<Row[]> {
	let after = Number.MIN_SAFE_INTEGER;
	for (;;) {
		const { rows } = await sql<Row>`select rowid as _rowid, * from ${sql.id(name)}
			where rowid > ${after} order by rowid limit ${batchSize}`.execute(sqlite);
		if (rows.length === 0) return;
		after = Number(rows.at(-1)?._rowid);
		yield rows;
	}
}

/** A sum of the rows' hashes, which ignores their order: the two databases sort text differently. */
interface Checksum {
	rows: number;
	sum: bigint;
}

async function computeChecksum(batches: AsyncIterable<Row[]>, table: Table): Promise<Checksum> {
	const checksum = { rows: 0, sum: 0n };
	for await (const batch of batches) {
		for (const row of batch) {
			// As text, since the two drivers give some types of column differently.
			const cells = table.columns.map((name) => (row[name] === null ? null : String(row[name])));
			checksum.sum += BigInt(`0x${hash('sha256', JSON.stringify(cells))}`);
			checksum.rows += 1;
		}
	}
	return checksum;
}

function isSame(a: Checksum, b: Checksum): boolean {
	return a.rows === b.rows && a.sum === b.sum;
}

async function* readPostgresRows(tx: Database, { name }: Table): AsyncGenerator<Row[]> {
	await sql`declare copied no scroll cursor for select * from ${sql.id(name)}`.execute(tx);
	for (;;) {
		const { rows } = await sql<Row>`fetch ${sql.lit(batchSize)} from copied`.execute(tx);
		if (rows.length === 0) break;
		yield rows;
	}
	await sql`close copied`.execute(tx);
}
