import type { Redis } from 'ioredis';
import { log } from '#lib/runtime/log.ts';
import { within } from '../within.ts';

/** The longest that a request waits for Redis. */
const patienceMs = 60;

/** One trouble is logged once in this time, however often it comes and goes. */
const quietMs = 60_000;

const late = Symbol();

/** The connection to Redis. It never queues, and after one late answer nobody waits for the next. */
export class RedisLink {
	readonly client: Redis;
	#up = false;
	#outageLogged = false;
	#loggedAt = new Map<string, number>();

	private constructor(client: Redis) {
		this.client = client;
		client.on('error', (error) => this.markDown(error));
		client.on('close', () => (this.#up = false));
	}

	static async open(url: string): Promise<RedisLink> {
		const { Redis } = await import('ioredis');
		return new RedisLink(
			new Redis(url, {
				enableOfflineQueue: false,
				autoResendUnfulfilledCommands: false,
				maxRetriesPerRequest: 0,
				connectTimeout: 3000,
				socketTimeout: 3000,
				retryStrategy: (attempt) => Math.min(attempt * 100, 500)
			})
		);
	}

	markUp(): void {
		if (this.#outageLogged) log().info('Redis is back');
		this.#outageLogged = false;
		this.#up = true;
	}

	markDown(cause: unknown): void {
		this.#up = false;
		if (!this.#outageLogged) {
			this.#outageLogged = this.warn('Redis is unavailable; serving without it', cause);
		}
	}

	/** Does work for a waiting request. The result is `undefined` if Redis is down, late or refuses. */
	async attempt<T>(work: () => Promise<T>): Promise<T | undefined> {
		if (!this.#up) return undefined;
		try {
			const result = await within(patienceMs, work(), late);
			if (result !== late) return result;
			this.markDown(new Error(`No answer within ${patienceMs} ms`));
		} catch (error) {
			this.#failed(error);
		}
		return undefined;
	}

	/** Does work that nobody waits for. */
	send(work: () => Promise<unknown>): void {
		if (this.#up) work().catch((error) => this.#failed(error));
	}

	/** Whether it was logged. */
	warn(message: string, cause?: unknown): boolean {
		const now = Date.now();
		if (now - (this.#loggedAt.get(message) ?? 0) < quietMs) return false;
		this.#loggedAt.set(message, now);
		// Not the error itself: ioredis attaches the command, which may hold a password or an address.
		const { message: text, code } = (cause ?? {}) as NodeJS.ErrnoException;
		log().warn({ cause: text || code }, message);
		return true;
	}

	/** A Redis that refuses one command, as a full one does, can still answer the others. */
	#failed(error: unknown): void {
		if ((error as Error).name === 'ReplyError') this.warn('Redis refused a page', error);
		else this.markDown(error);
	}
}
