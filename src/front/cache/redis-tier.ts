import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { bridge } from '#lib/runtime/bridge.ts';
import { withTimeout } from '#lib/runtime/timeout.ts';
import type { FailSafeRedis } from '../redis/fail-safe.ts';
import type { CacheKey } from './cache-key.ts';
import { deserializePage, serializePage, type CachedPage } from './cached-page.ts';
import { parsePageUrl, type PageUrl } from './page-url.ts';
import { PurgeLog } from './purge-log.ts';

/** Instances with the same prefix share purges, and with the same build also share pages. */
export interface RedisNamespace {
	prefix: string;
	build: string;
}

/** The size of each segment (see `MemoryTier`), for all of a shop's builds together. */
const maxPages = { plain: 20_000, repeated: 1000, once: 1000 };

// A segment is a sorted set of page keys by expiry, under the key `…:shelf:NAME`. A full segment
// deletes the page that expires first.
const addToSegmentScript = `
local function addToSegment(segment, key, maxPages)
	local ms = redis.call('PTTL', key)
	if ms < 0 then return end
	if redis.call('TYPE', segment).ok ~= 'zset' then redis.call('DEL', segment) end
	redis.call('ZADD', segment, redis.call('TIME')[1] * 1000 + ms, key)
	if redis.call('PTTL', segment) < ms then redis.call('PEXPIRE', segment, ms) end
	if redis.call('ZCARD', segment) > tonumber(maxPages) then
		redis.call('UNLINK', redis.call('ZPOPMIN', segment)[1])
	end
end`;

const storeScript = `${addToSegmentScript}
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
if type(redis.pcall('ZSCORE', KEYS[3], KEYS[1])) == 'string' then
	addToSegment(KEYS[3], KEYS[1], ${maxPages.repeated})
else
	addToSegment(KEYS[2], KEYS[1], ARGV[3])
end`;

const promoteScript = `${addToSegmentScript}
if redis.pcall('ZREM', KEYS[2], KEYS[1]) == 1 then addToSegment(KEYS[3], KEYS[1], ${maxPages.repeated}) end`;

/** The pages that all instances share. No method throws, or keeps a request waiting for long. */
export class RedisTier {
	readonly purges: PurgeLog;
	#redis: FailSafeRedis;
	#namespace: RedisNamespace;
	#read: ReturnType<typeof batchReader>;
	#promoted = new LRUCache<string, true>({ max: maxPages.repeated, ttl: 60_000 });
	#localeTags = new LRUCache<string, string, PageUrl>({
		max: 2000,
		memoMethod: (_key, _stale, { context }) => parsePageUrl(context).locale.tag
	});

	constructor(
		redis: FailSafeRedis,
		namespace: RedisNamespace,
		onPurge: (groups: Set<string>) => void
	) {
		this.#redis = redis;
		this.#namespace = namespace;
		this.#read = batchReader(redis);
		this.purges = new PurgeLog(redis, `${namespace.prefix}:purges`, onPurge);
	}

	/** Waits briefly for Redis at start-up, so that the first requests already find its pages. */
	async connect(): Promise<void> {
		const { connection } = this.#redis;
		const ready = connection.client ? Promise.resolve() : once(connection, 'ready');
		const synced = ready.then(() => this.purges.sync());
		await withTimeout(500, synced, undefined);
	}

	/** Reads the purge log, but waits no longer than the Redis timeout. */
	catchUp(): Promise<unknown> {
		return this.#redis.attempt(() => this.purges.catchUp());
	}

	async get(cacheKey: CacheKey): Promise<CachedPage | undefined> {
		this.purges.syncIfDue(Date.now());
		if (!this.#redis.isUp || !this.purges.isCurrent) return undefined;
		const key = this.#redisKey(cacheKey);
		const entry = await this.#read(key);
		if (!entry) return undefined;
		const page = deserializePage(key, entry);
		if (!page) this.#redis.warn('Redis held a damaged page; rendering it again');
		return page && !this.purges.isPurged(page.metadata) ? page : undefined;
	}

	set(cacheKey: CacheKey, page: CachedPage): void {
		const key = this.#redisKey(cacheKey);
		const segment = cacheKey.pageUrl.hasQuery ? 'once' : 'plain';
		const ms = page.usableUntil - Date.now();
		this.#promoted.delete(cacheKey.id);
		this.#redis.send((client) =>
			client.eval(
				storeScript,
				3,
				...this.#scriptKeys(key, segment),
				serializePage(key, page),
				ms,
				maxPages[segment]
			)
		);
	}

	/** Moves a repeated query to the segment from which new queries cannot evict it. */
	promote(cacheKey: CacheKey): void {
		if (this.#promoted.has(cacheKey.id)) return;
		this.#promoted.set(cacheKey.id, true);
		this.#redis.send((client) =>
			client.eval(promoteScript, 3, ...this.#scriptKeys(this.#redisKey(cacheKey), 'once'))
		);
	}

	delete(cacheKey: CacheKey): void {
		this.#redis.send((client) => client.unlink(this.#redisKey(cacheKey)));
	}

	/** If Redis is unavailable, the purge is sent as soon as Redis is back. */
	async purge(groups: Set<string>): Promise<void> {
		this.purges.add(groups);
		await this.catchUp();
	}

	async checkHealth(): Promise<void> {
		const isSynced = this.#redis.isUp && (await withTimeout(800, this.purges.catchUp(), false));
		if (!isSynced || !this.#redis.isUp) throw new Error('Redis is unavailable');
	}

	async close(): Promise<void> {
		this.purges.stop();
		await this.catchUp();
		this.#redis.connection.close();
	}

	#redisKey({ pageUrl, id }: CacheKey): string {
		const tag = this.#localeTags.memo(id, { context: pageUrl });
		const { prefix, build } = this.#namespace;
		return `${prefix}:page:${build}:${bridge.contentVersion}:${tag}:${id}`;
	}

	#scriptKeys(key: string, segment: keyof typeof maxPages): string[] {
		const { prefix } = this.#namespace;
		return [key, `${prefix}:shelf:${segment}`, `${prefix}:shelf:repeated`];
	}
}

interface Batch {
	keys: string[];
	values: Promise<(Buffer | null)[] | undefined>;
}

/**
 * Reads all keys that are requested in one turn of the event loop with one `MGET`. Unlike ioredis's
 * auto-pipelining, this starts the timeout when the command is sent, so that a busy shop is not
 * mistaken for a slow Redis.
 */
function batchReader(redis: FailSafeRedis): (key: string) => Promise<Buffer | null | undefined> {
	let pendingBatch: Batch | undefined;

	function startBatch(): Batch {
		const keys: string[] = [];
		const values = setImmediate().then(() => {
			pendingBatch = undefined;
			return redis.attempt((client) => client.mgetBuffer(keys));
		});
		return { keys, values };
	}

	return (key) => {
		const { keys, values } = (pendingBatch ??= startBatch());
		const index = keys.push(key) - 1;
		return values.then((found) => found?.[index]);
	};
}
