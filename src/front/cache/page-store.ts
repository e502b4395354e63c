import { bridge } from '#lib/runtime/bridge.ts';
import type { FailSafeRedis } from '../redis/fail-safe.ts';
import type { CacheKey } from './cache-key.ts';
import type { CachedPage } from './cached-page.ts';
import { MemoryTier } from './memory-tier.ts';
import { allPagesGroup } from './policy.ts';
import { RedisTier, type RedisNamespace } from './redis-tier.ts';

/** Writes pages to the memory tier and the Redis tier, and purges both. */
export class PageStore {
	readonly memory: MemoryTier;
	readonly redis: RedisTier | undefined;
	/** Called on every purge, from this instance or another, and on every change of content. */
	onPurge: (groups: Set<string>) => void = () => {};
	#contentVersion = bridge.contentVersion;

	constructor(megabytes: number, owner: RedisNamespace, redisClient?: FailSafeRedis) {
		this.redis = redisClient && new RedisTier(redisClient, owner, (groups) => this.#drop(groups));
		this.memory = new MemoryTier(megabytes, (cacheKey) => this.redis?.promote(cacheKey));
	}

	/** Drops the pages of an earlier content version. In Redis they have other keys, and expire. */
	dropIfContentChanged(): void {
		if (this.#contentVersion === bridge.contentVersion) return;
		this.#contentVersion = bridge.contentVersion;
		this.#drop(new Set([allPagesGroup]));
	}

	/** False if a purge may have been missed. While Redis is unreachable, a page lasts one second. */
	canTrust(page: CachedPage, now: number): boolean {
		return this.redis?.purges.canTrust(page.renderedAt, now) ?? true;
	}

	set(cacheKey: CacheKey, page: CachedPage): void {
		this.memory.set(cacheKey, page);
		this.redis?.set(cacheKey, page);
	}

	delete(cacheKey: CacheKey): void {
		this.memory.delete(cacheKey);
		this.redis?.delete(cacheKey);
	}

	/** Purges this instance at once, and the other instances when they next read the purge log. */
	async purge(groups: string[]): Promise<void> {
		const names = new Set(groups.filter(Boolean));
		this.#drop(names);
		await this.redis?.purge(names);
	}

	#drop(groups: Set<string>): void {
		this.memory.drop(groups);
		this.onPurge(groups);
	}
}
