import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { freePort, scratchFolder, startServer } from './processes.ts';

function program(name) {
	const debian = '/usr/lib/postgresql';
	const version = existsSync(debian) && readdirSync(debian).sort((a, b) => b - a)[0];
	return join(process.env.POSTGRES_BIN ?? (version ? join(debian, version, 'bin') : ''), name);
}

/** PostgreSQL refuses to run as root. */
function unprivileged() {
	if (process.getuid?.() !== 0) return {};
	const id = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
	return { uid: id('-u'), gid: id('-g') };
}

function serverFolder() {
	const folder = scratchFolder();
	const options = {
		...unprivileged(),
		cwd: folder.path,
		env: { PATH: process.env.PATH, LC_ALL: 'C' }
	};
	if (options.uid) chownSync(folder.path, options.uid, options.gid);
	return { folder, options };
}

/** Makes ca.pem, and a certificate for `localhost` that is signed by it. */
function createCertificates(options) {
	const make = (name, subject, ...more) =>
		execFileSync(
			process.env.OPENSSL ?? 'openssl',
			[
				...'req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1'.split(' '),
				...['-keyout', `${name}.key`, '-out', `${name}.pem`, '-subj', `/CN=${subject}`, ...more]
			],
			{ ...options, stdio: 'pipe' }
		);
	make('ca', 'Private authority');
	make('server', 'localhost', '-CA', 'ca.pem', '-CAkey', 'ca.key');
	return ['-l', '--ssl_cert_file=../server.pem', '--ssl_key_file=../server.key'];
}

/** With `password`, there is also a user `hosted`, who must give it and use TLS. */
export async function startPostgres({ password } = {}) {
	const { folder, options } = serverFolder();
	const port = await freePort();
	const setUp = ['-D', 'data', '-U', 'shop', '-A', 'trust', '-E', 'UTF8', '--no-sync'];
	execFileSync(program('initdb'), setUp, options);
	const tls = password ? createCertificates(options) : [];
	if (password) {
		const rules = 'host all shop all trust\nhostssl all hosted all scram-sha-256\n';
		writeFileSync(join(folder.path, 'data/pg_hba.conf'), rules);
	}

	const urlOf = (name) => `postgres://shop@127.0.0.1:${port}/${name}`;
	async function query(statement) {
		const client = new pg.Client(urlOf('postgres'));
		await client.connect();
		await client.query(statement).finally(() => client.end());
	}

	let server;
	let databases = 0;
	async function resume() {
		const args = ['-D', 'data', '-p', String(port), '-h', '127.0.0.1', '-k', '', '-F', ...tls];
		server = await startServer(program('postgres'), args, { port, ...options });
		// It listens before it takes queries.
		const isStarting = (error) => error.code === '57P03' || Promise.reject(error);
		while (await query('select 1').catch(isStarting)) await sleep(50);
	}
	await resume();
	if (password) await query(`create role hosted login superuser password $$${password}$$`);

	return {
		authority: join(folder.path, 'ca.pem'),
		/** The URL of a new, empty database. */
		async createDatabase() {
			const name = `shop_${++databases}`;
			await query(`create database ${name}`);
			return urlOf(name);
		},
		crash: () => server.stop('SIGQUIT'),
		resume,
		async stop() {
			await server.stop('SIGQUIT');
			folder.remove();
		}
	};
}

/** PgBouncer in front of a database, with only the settings that it needs and those given. */
export async function startPgBouncer(databaseUrl, settings = {}) {
	const { folder, options } = serverFolder();
	const port = await freePort();
	const url = new URL(databaseUrl);
	const all = {
		listen_addr: '127.0.0.1',
		listen_port: port,
		unix_socket_dir: '',
		auth_type: 'trust',
		auth_file: 'users.txt',
		...settings
	};
	const lines = Object.entries(all).map(([name, value]) => `${name} = ${value}`);
	const ini = ['[databases]', `* = host=${url.hostname} port=${url.port}`, '[pgbouncer]', ...lines];
	writeFileSync(join(folder.path, 'pgbouncer.ini'), `${ini.join('\n')}\n`);
	writeFileSync(join(folder.path, 'users.txt'), `"${url.username}" ""\n`);
	const command = process.env.PGBOUNCER ?? '/usr/sbin/pgbouncer';
	const server = await startServer(command, ['pgbouncer.ini'], { port, ...options });
	url.port = String(port);
	return {
		url: url.href,
		async stop() {
			await server.stop();
			folder.remove();
		}
	};
}
