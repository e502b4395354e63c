import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Server {
	port: number;
	child: ChildProcess;
	output(): string;
	stop(signal?: NodeJS.Signals): Promise<void>;
}

export async function freePort() {
	const server = createServer().listen(0, '127.0.0.1');
	await once(server, 'listening');
	const { port } = server.address() as AddressInfo;
	await new Promise((resolve) => server.close(resolve));
	return port;
}

export function scratchFolder() {
	const path = mkdtempSync(join(tmpdir(), 'meridian-'));
	return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

function isListening(port: number) {
	return new Promise((resolve) => {
		const socket = connect(port, '127.0.0.1', () => {
			socket.destroy();
			resolve(true);
		});
		socket.on('error', () => resolve(false));
	});
}

/** Starts a server and waits until it listens. If it exits first, the error holds its output. */
export async function startServer(
	command: string,
	args: string[],
	{ port, ...options }: SpawnOptions & { port: number }
): Promise<Server> {
	const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
	let output = '';
	let running = true;
	for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
	child.on('error', (error) => (output += error.message));
	const closed = new Promise((resolve) => child.on('close', resolve)).then(() => (running = false));

	while (!(await isListening(port))) {
		if (!running) throw new Error(`${command} did not start:\n${output}`);
		await sleep(50);
	}
	return {
		port,
		child,
		output: () => output,
		async stop(signal = 'SIGKILL') {
			child.kill(signal);
			await closed;
		}
	};
}
