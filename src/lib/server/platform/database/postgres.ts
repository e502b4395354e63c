// Kysely's PostgreSQL dialect, set up for hosted databases: TLS modes, timeouts and poolers.
import type { Socket } from 'node:net';
import {
	CompiledQuery,
	PostgresAdapter,
	PostgresDialect,
	PostgresDriver,
	type Dialect
} from 'kysely';
import pg from 'pg';

/** Earlier releases take the same lock, so they never migrate at the same time as this one. */
export const migrationLock = `select pg_advisory_xact_lock(hashtext('meridian migrations'))`;

const timeoutsMs = { connecting: 5000, silence: 10_000, queue: 20_000 };

// Amounts are `bigint`, since a sofa's price in rupiah exceeds `integer`. By default pg returns text.
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

/** Makes `sslmode` mean what it means to psql. By default pg takes every mode for `verify-full`. */
function withPsqlSslMode(databaseUrl: string): string {
	const url = new URL(databaseUrl);
	const query = url.searchParams;
	const mode = query.get('sslmode') ?? '';
	if (query.get('sslrootcert') === 'system') {
		query.delete('sslrootcert');
		query.set('sslmode', 'verify-full');
	} else if (
		/^(prefer|require)$/.test(mode) ||
		(mode === 'verify-ca' && query.has('sslrootcert'))
	) {
		query.set('uselibpqcompat', 'true');
	} else return databaseUrl;
	return url.href;
}

function createPool(databaseUrl: string): pg.Pool {
	const connectionString = withPsqlSslMode(databaseUrl);
	const pool = new pg.Pool({
		// Under load, a free connection is worth a longer wait than a server that does not respond.
		connectionTimeoutMillis: timeoutsMs.queue,
		Client: class extends pg.Client {
			constructor() {
				super({ connectionString, types, connectionTimeoutMillis: timeoutsMs.connecting });
			}
		}
	});

	// The connection to a silent server is closed. `query_timeout` would put the connection back in the pool,
	// perhaps in the middle of a transaction.
	const getSocket = (client: unknown): Socket => (client as pg.Client).connection.stream as Socket;
	pool.on('acquire', (client) => getSocket(client).setTimeout(timeoutsMs.silence));
	pool.on('release', (_, client) => getSocket(client).setTimeout(0));
	pool.on('connect', (client) => {
		getSocket(client).on('timeout', () => getSocket(client).destroy());
		// A lost connection also fails the query that needs it, which is where it is reported.
		client.on('error', () => {});
	});
	return pool.on('error', () => {});
}

/** Nothing outlives a transaction, neither a setting nor a lock, so a pooler such as PgBouncer works. */
export function postgresDialect(databaseUrl: string): Dialect {
	const config = { pool: createPool(databaseUrl) };
	const driver = new PostgresDriver(config);
	// An instance that freezes in a transaction must not hold up the others' orders for ever.
	const begin = `begin; set local idle_in_transaction_session_timeout = ${timeoutsMs.silence}`;
	driver.beginTransaction = async (connection) => {
		await connection.executeQuery(CompiledQuery.raw(begin));
	};
	// Kysely's migration lock belongs to the session. `migrate` takes `migrationLock` instead.
	const adapter = new PostgresAdapter();
	adapter.acquireMigrationLock = adapter.releaseMigrationLock = async () => {};
	return Object.assign(new PostgresDialect(config), {
		createDriver: () => driver,
		createAdapter: () => adapter
	});
}

const connectionHints: [RegExp, string][] = [
	[
		/password authentication failed|SASL authentication failed|URI malformed/,
		'Check the password. In the URL, write its % as %25, or leave it out and set PGPASSWORD.'
	],
	[/client password must be/, 'Give a password, in the URL or in PGPASSWORD.'],
	[
		/self.signed certificate|unable to (verify|get local issuer)/,
		'Name the certificate of its authority in the URL: sslrootcert=/path/to/ca.pem.'
	],
	[/no encryption|SSL off|SSL required/, 'Add sslmode=require to the URL.'],
	[/does not support SSL/, 'Turn TLS on there, or put sslmode=disable in the URL.']
];

/** Adds advice to the message of a common connection error. */
export function withConnectionHint(error: unknown): unknown {
	if (!(error instanceof Error)) return error;
	const [, hint] = connectionHints.find(([pattern]) => pattern.test(error.message)) ?? [];
	return hint ? new Error(`${error.message}. ${hint}`, { cause: error }) : error;
}
