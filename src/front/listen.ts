import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';

/** Docker kills a container ten seconds after SIGTERM. */
const drainMs = 8000;

export interface Listening {
	port: number;
	/** Takes no new connections, and resolves when the requests in flight have been answered. */
	drain(): Promise<void>;
}

export async function listen(
	listener: RequestListener,
	port: number,
	host: string
): Promise<Listening> {
	// Longer than the minute for which load balancers reuse a connection, so they close it first.
	const server = createServer({ keepAliveTimeout: 65_000 }, listener);
	const sockets = new Set<Socket>();
	server.on('connection', (socket) => {
		sockets.add(socket.on('close', () => sockets.delete(socket)));
	});
	await once(server.listen(port, host), 'listening').catch((error) => {
		throw new Error(explain(error, port, host));
	});

	async function drain(): Promise<void> {
		server.prependListener('request', (_, response) => (response.shouldKeepAlive = false));
		const sweep = setInterval(() => {
			server.closeIdleConnections();
			// Browsers open connections ahead of need, and Node does not count those as idle.
			for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
		}, 100);
		const deadline = setTimeout(() => server.closeAllConnections(), drainMs);
		await once(server.close(), 'close');
		clearInterval(sweep);
		clearTimeout(deadline);
	}

	return { port: (server.address() as AddressInfo).port, drain };
}

function explain({ code }: NodeJS.ErrnoException, port: number, host: string): string {
	if (code === 'EADDRINUSE') return `Port ${port} is already in use. Set PORT to a free one.`;
	if (code === 'EACCES') return `This user may not listen on port ${port}. Set PORT above 1023.`;
	return `Cannot listen on ${host}, port ${port} (${code}). Check HOST and PORT.`;
}
