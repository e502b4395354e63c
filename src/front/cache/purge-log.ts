import type { FailSafeRedis } from '../redis/fail-safe.ts';
import type { PageMetadata } from './cached-page.ts';
import { allPagesGroup } from './policy.ts';

/** How often the log is read. Some hosts bill each command, so an idle instance seldom polls. */
const pollIntervalMs = { busy: 200, disconnected: 1500, idle: 10_000 };

/** A purge takes effect on every instance within this time, even on one that cannot reach Redis. */
const maxPurgeDelayMs = 1000;

/** Past this many groups, the log starts again with a purge of everything. */
const maxGroups = 5000;

// The log is one hash: each group's last purge time, and under '' the latest of those times. If the
// log is missing, damaged or older than an instance remembers, purges may have been lost, so
// everything counts as purged. The script begins with a deletion for two reasons: a full Redis lets
// a script that has already written go on writing, and a replica refuses it, which reveals a
// failover.
const syncScript = `
local log, known = KEYS[1], tonumber(ARGV[1])
local wrote = redis.pcall('HDEL', log, ' ')
if type(wrote) == 'table' and string.find(wrote.err, 'READONLY') then return wrote end
local clock = redis.pcall('HGET', log, '')
clock = type(clock) == 'string' and tonumber(clock)
local lost = not clock or clock < known or redis.call('HLEN', log) > ${maxGroups}
if lost or #ARGV > 1 then
	local time = redis.call('TIME')
	clock = math.max(time[1] * 1000 + math.floor(time[2] / 1000), (clock or 0) + 1, known + 1)
	if lost then
		redis.call('DEL', log)
		redis.call('HSET', log, '${allPagesGroup}', clock)
	end
	for index = 2, #ARGV do redis.call('HSET', log, ARGV[index], clock) end
	redis.call('HSET', log, '', clock)
end
if redis.call('TTL', log) < 80000 then redis.call('EXPIRE', log, 86400) end
return clock == known and {} or redis.call('HGETALL', log)`;

/**
 * Shares purges between instances through Redis. The log is polled rather than published, so that
 * an instance that was disconnected misses nothing, and each poll doubles as a health check.
 */
export class PurgeLog {
	clock = 0;
	/** When the last successful poll was sent. */
	#syncedAt = 0;
	#polledAt = 0;
	#purgedAt = new Map<string, number>();
	#unsent = new Set<string>();
	#sending: string[] = [];
	#running: Promise<void> | undefined;
	#timer = setInterval(() => this.#tick(), pollIntervalMs.busy).unref();
	#redis: FailSafeRedis;
	#key: string;
	#onPurge: (groups: Set<string>) => void;

	constructor(redis: FailSafeRedis, key: string, onPurge: (groups: Set<string>) => void) {
		this.#redis = redis;
		this.#key = key;
		this.#onPurge = onPurge;
		redis.connection.on('ready', () => this.sync());
	}

	get isCurrent(): boolean {
		const allSent = this.#unsent.size === 0 && this.#sending.length === 0;
		return allSent && Date.now() - this.#syncedAt < this.#maxSyncAgeMs;
	}

	/** False if a purge of the page may have been missed. Also polls the log when a poll is due. */
	canTrust(renderedAt: number, now: number): boolean {
		this.syncIfDue(now);
		return now - Math.max(this.#syncedAt, renderedAt) < this.#maxSyncAgeMs;
	}

	syncIfDue(now: number): void {
		if (now - this.#polledAt >= pollIntervalMs.busy) void this.sync();
	}

	isPurged({ groups, clock }: PageMetadata): boolean {
		return groups.some((group) => (this.#purgedAt.get(group) ?? 0) > clock);
	}

	/** Queues a purge, which stays queued until Redis has it. */
	add(groups: Iterable<string>): void {
		for (const group of groups) this.#unsent.add(group);
		if (this.#unsent.size > maxGroups) this.#unsent = new Set([allPagesGroup]);
	}

	/** Sends this instance's purges and reads those of the others. Returns whether that succeeded. */
	async catchUp(): Promise<boolean> {
		await this.sync();
		// A sync that was already running may have started before the latest purge was queued.
		if (!this.isCurrent) await this.sync();
		return this.isCurrent;
	}

	sync(): Promise<void> {
		return (this.#running ??= this.#sendAndRead().finally(() => (this.#running = undefined)));
	}

	stop(): void {
		clearInterval(this.#timer);
	}

	/** Shorter while Redis is up, so that an idle instance reads the log before it serves a page. */
	get #maxSyncAgeMs(): number {
		return this.#redis.isUp ? maxPurgeDelayMs / 2 : maxPurgeDelayMs;
	}

	#tick(): void {
		const intervalMs = this.#redis.isUp ? pollIntervalMs.idle : pollIntervalMs.disconnected;
		if (this.#unsent.size > 0 || Date.now() - this.#polledAt > intervalMs) void this.sync();
	}

	async #sendAndRead(): Promise<void> {
		const polledAt = (this.#polledAt = Date.now());
		this.#sending = [...this.#unsent];
		this.#unsent.clear();
		const fields = await this.#redis.probe((client) =>
			client.eval(syncScript, 1, this.#key, this.clock, ...this.#sending)
		);
		if (fields) {
			this.#read(fields as string[]);
			this.#syncedAt = polledAt;
		} else this.add(this.#sending);
		this.#sending = [];
	}

	#read(fields: string[]): void {
		if (fields.length === 0) return;
		const purgedAt = new Map<string, number>();
		for (let index = 0; index < fields.length; index += 2) {
			purgedAt.set(fields[index] as string, Number(fields[index + 1]));
		}
		const newlyPurged = [...purgedAt]
			.filter(([, time]) => time > this.clock)
			.map(([group]) => group);
		this.#purgedAt = purgedAt;
		this.clock = purgedAt.get('') ?? 0;
		this.#onPurge(new Set(newlyPurged));
	}
}
