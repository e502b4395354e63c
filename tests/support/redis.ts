import { tmpdir } from 'node:os';
import { freePort, startServer } from './processes.ts';

export async function startRedis({ port, args = [] } = {}) {
	port ??= await freePort();
	const server = await startServer(
		process.env.REDIS_SERVER ?? 'redis-server',
		['--port', String(port), '--bind', '127.0.0.1', '--save', '', ...args],
		{ port, cwd: tmpdir() }
	);
	return { ...server, url: `redis://127.0.0.1:${port}` };
}
