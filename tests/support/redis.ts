import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Redis } from 'ioredis';
import { freePort, scratchFolder, startServer } from './processes.ts';

/**
 * Starts a Redis server. With `folder`, it loads the snapshot that an earlier server saved there.
 */
export async function startRedis({ port, args = [], folder } = {}) {
	port ??= await freePort();
	const own = scratchFolder();
	const server = await startServer(
		process.env.REDIS_SERVER ?? 'redis-server',
		['--port', String(port), '--bind', '127.0.0.1', '--save', '', ...args],
		{ port, cwd: folder ?? own.path }
	);
	const url = `redis://127.0.0.1:${port}`;
	let client;
	return {
		...server,
		url,
		/** Runs one command, as in `redis-cli`. */
		command: (...words) => (client ??= new Redis(url).on('error', () => {})).call(...words),
		/** How often the server has run these commands. */
		async calls(...names) {
			const stats = await this.command('INFO', 'commandstats');
			const callsOf = (name) => Number(stats.match(`cmdstat_${name}:calls=(\\d+)`)?.[1] ?? 0);
			return names.reduce((sum, name) => sum + callsOf(name), 0);
		},
		async stop(signal) {
			client?.disconnect();
			await server.stop(signal);
			own.remove();
		}
	};
}

/**
 * A TCP proxy to Redis that a test can cut, restore or redirect, without affecting other clients.
 */
export async function startRedisProxy(redis) {
	const sockets = new Set();
	let isCut = false;
	const server = createServer((client) => {
		if (isCut) return client.destroy();
		const upstream = connect(redis.port, '127.0.0.1');
		client.pipe(upstream).pipe(client);
		for (const socket of [client, upstream]) sockets.add(socket.on('error', () => {}));
	}).listen(0, '127.0.0.1');
	await once(server, 'listening');

	function cut() {
		isCut = true;
		for (const socket of sockets) socket.destroy();
	}
	return {
		url: `redis://127.0.0.1:${server.address().port}`,
		cut,
		restore: () => (isCut = false),
		/** Like a changed DNS record, this affects only new connections. */
		redirectTo: (other) => (redis = other),
		stop() {
			cut();
			server.close();
		}
	};
}
