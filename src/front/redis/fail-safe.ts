import { log } from '#lib/runtime/log.ts';
import { withTimeout } from '#lib/runtime/timeout.ts';
import { Connection, type Client } from './connection.ts';

/** Each warning is logged at most once in this time, however often its cause recurs. */
const logIntervalMs = 60_000;

const timedOut = Symbol();

type Command<T> = (client: Client) => Promise<T>;

/**
 * All Redis commands go through this class, which never throws. After one timeout it skips Redis
 * until a probe succeeds, so that an outage does not slow every request.
 */
export class FailSafeRedis {
	readonly connection: Connection;
	/** The longest time that one command may keep a request waiting. */
	#timeoutMs: number;
	#state: 'up' | 'down' | 'slow' = 'down';
	#outageLogged = false;
	#loggedAt = new Map<string, number>();

	private constructor(connection: Connection, timeoutMs: number) {
		this.connection = connection;
		this.#timeoutMs = timeoutMs;
		connection.on('lost', (cause) => (cause ? this.#markDown(cause) : (this.#state = 'down')));
	}

	static async open(url: string, timeoutMs: number): Promise<FailSafeRedis> {
		return new FailSafeRedis(new Connection(await import('ioredis'), url), timeoutMs);
	}

	get isUp(): boolean {
		return this.#state === 'up';
	}

	/**
	 * Runs a command for a waiting request. Gives `undefined` if Redis is down, is slow or refuses.
	 */
	async attempt<T>(command: Command<T>): Promise<T | undefined> {
		const { client } = this.connection;
		if (!client || !this.isUp) return undefined;
		try {
			const result = await withTimeout(this.#timeoutMs, command(client), timedOut);
			if (result !== timedOut) return result;
			this.#markDown(new Error(`No answer within ${this.#timeoutMs} ms`), 'slow');
		} catch (error) {
			this.#handleError(error);
		}
		return undefined;
	}

	/** Sends a command without waiting for its result. */
	send(command: Command<unknown>): void {
		const { client } = this.connection;
		if (client && this.isUp) command(client).catch((error) => this.#handleError(error));
	}

	/** Runs a command even while Redis is marked as down, to find out when Redis is back. */
	async probe<T>(command: Command<T>): Promise<T | undefined> {
		const { client } = this.connection;
		if (!client) return undefined;
		try {
			const pending = command(client);
			const isInTime = (await withTimeout(this.#timeoutMs, pending, timedOut)) !== timedOut;
			const result = await pending;
			if (isInTime || this.#state !== 'slow') this.#markUp();
			return result;
		} catch (error) {
			this.#markDown(error);
			return undefined;
		}
	}

	/** Logs a warning unless the same one was logged recently. Returns whether it was logged. */
	warn(message: string, cause?: unknown): boolean {
		const now = Date.now();
		if (now - (this.#loggedAt.get(message) ?? 0) < logIntervalMs) return false;
		this.#loggedAt.set(message, now);
		// Only the message is logged: ioredis attaches the command, which may hold a password or an IP.
		const { message: text, code } = (cause ?? {}) as NodeJS.ErrnoException;
		log().warn({ cause: text || code }, message);
		return true;
	}

	#markUp(): void {
		if (this.#outageLogged) log().info('Redis is back');
		this.#outageLogged = false;
		this.#state = 'up';
	}

	#markDown(cause: unknown, state: 'down' | 'slow' = 'down'): void {
		this.#state = state;
		this.#outageLogged ||= this.warn('Redis is unavailable; serving without it', cause);
	}

	/** A Redis that refuses one command, as when it is out of memory, can still run the others. */
	#handleError(error: unknown): void {
		if ((error as Error).name === 'ReplyError') this.warn('Redis refused a command', error);
		else this.#markDown(error);
	}
}
