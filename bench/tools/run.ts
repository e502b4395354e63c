import type { SpawnOptions } from 'node:child_process';
import {
	freePort,
	scratchFolder,
	startServer,
	type Server
} from '../../tests/support/processes.ts';
import { startShop } from '../../tests/support/shop.ts';

export interface Options {
	rounds: number;
	seconds: number;
	lighthouseRuns: number;
	xsd?: string;
}

export type Shop = Awaited<ReturnType<typeof startShop>>;

/**
 * The context of one benchmark: its options, and servers and folders that are cleaned up when it
 * ends.
 */
export class Run {
	readonly options: Options;
	#shops: Shop[] = [];
	#endings: (() => unknown)[] = [];

	constructor(options: Options) {
		this.options = options;
	}

	atEnd(task: () => unknown): void {
		this.#endings.unshift(task);
	}

	folder(): string {
		const { path, remove } = scratchFolder();
		this.atEnd(remove);
		return path;
	}

	async shop(settings?: NodeJS.ProcessEnv): Promise<Shop> {
		const shop = await startShop(settings);
		this.#shops.push(shop);
		this.atEnd(() => shop.stop());
		return shop;
	}

	/** Starts a program that listens on the port that its arguments are given. */
	async server(
		command: string,
		args: (port: string) => string[],
		options?: SpawnOptions
	): Promise<Server> {
		const port = await freePort();
		const server = await startServer(command, args(String(port)), { ...options, port });
		this.atEnd(() => server.stop());
		return server;
	}

	async redis(): Promise<Server & { url: string }> {
		const server = await this.server(
			process.env.REDIS_SERVER ?? 'redis-server',
			(port) => ['--port', port, '--bind', '127.0.0.1', '--save', ''],
			{ cwd: this.folder() }
		);
		return { ...server, url: `redis://127.0.0.1:${server.port}` };
	}

	/** The last warnings and errors that the shops have logged. */
	troubles(): string[] {
		const lines = this.#shops.flatMap((shop) => shop.output().split('\n'));
		return lines.filter((line) => /"level":"(warn|error)"/.test(line)).slice(-3);
	}

	async end(): Promise<void> {
		for (const task of this.#endings.splice(0)) await task();
	}
}
