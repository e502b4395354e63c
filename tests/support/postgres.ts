import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, readdirSync } from 'node:fs';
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

export async function startPostgres() {
	const folder = scratchFolder();
	const port = await freePort();
	const options = {
		...unprivileged(),
		cwd: folder.path,
		env: { PATH: process.env.PATH, LC_ALL: 'C' }
	};
	if (options.uid) chownSync(folder.path, options.uid, options.gid);
	const setUp = ['-D', 'data', '-U', 'shop', '-A', 'trust', '-E', 'UTF8', '--no-sync'];
	execFileSync(program('initdb'), setUp, options);

	const urlOf = (name) => `postgres://shop@127.0.0.1:${port}/${name}`;
	async function query(statement) {
		const client = new pg.Client(urlOf('postgres'));
		await client.connect();
		await client.query(statement).finally(() => client.end());
	}

	let server;
	let databases = 0;
	async function resume() {
		const args = ['-D', 'data', '-p', String(port), '-h', '127.0.0.1', '-k', '', '-F'];
		server = await startServer(program('postgres'), args, { port, ...options });
		// It listens before it takes queries.
		const isStarting = (error) => error.code === '57P03' || Promise.reject(error);
		while (await query('select 1').catch(isStarting)) await sleep(50);
	}
	await resume();

	return {
		/** The address of a new, empty database. */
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
