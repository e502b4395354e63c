import { freePort, startServer, type Server } from '../tests/support/processes.ts';

export async function startRedis(cwd: string): Promise<Server> {
	const port = await freePort();
	const args = ['--port', String(port), '--bind', '127.0.0.1', '--save', ''];
	return startServer(process.env.REDIS_SERVER ?? 'redis-server', args, { port, cwd });
}
