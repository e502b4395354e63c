import { LRUCache } from 'lru-cache';
import type { CacheKey } from './cache-key.ts';
import type { CachedPage } from './cached-page.ts';

type Segment = LRUCache<string, CachedPage>;

/**
 * The pages in this process's memory. There are three LRU segments, so that made-up queries only
 * evict each other: URLs without a query, queries requested more than once, and queries seen once.
 */
export class MemoryTier {
	#withoutQuery: Segment;
	#repeatedQueries: Segment;
	#newQueries: Segment;
	#onRepeat: (cacheKey: CacheKey) => void;

	constructor(megabytes: number, onRepeat: (cacheKey: CacheKey) => void) {
		// A segment of one byte holds nothing, so a size of 0 turns the tier off.
		const createSegment = (share: number): Segment =>
			new LRUCache({
				maxSize: Math.max(1, Math.floor(megabytes * share * 2 ** 20)),
				sizeCalculation: (page, id) => page.size + id.length
			});
		this.#withoutQuery = createSegment(0.7);
		this.#repeatedQueries = createSegment(0.15);
		this.#newQueries = createSegment(0.15);
		this.#onRepeat = onRepeat;
	}

	get bytes(): number {
		return this.#segments.reduce((sum, segment) => sum + segment.calculatedSize, 0);
	}

	get(cacheKey: CacheKey): CachedPage | undefined {
		const { id, pageUrl } = cacheKey;
		if (!pageUrl.hasQuery) return this.#withoutQuery.get(id);
		const page = this.#newQueries.get(id);
		if (!page) return this.#repeatedQueries.get(id);
		this.#newQueries.delete(id);
		this.#repeatedQueries.set(id, page);
		this.#onRepeat(cacheKey);
		return page;
	}

	set(cacheKey: CacheKey, page: CachedPage): void {
		const segment = this.#segmentFor(cacheKey);
		if (page.size > segment.maxSize) return void segment.delete(cacheKey.id);
		page.compact();
		segment.set(cacheKey.id, page);
	}

	/** Counts a page's bytes again after it has grown. */
	updateSize(cacheKey: CacheKey, page: CachedPage): void {
		const segment = this.#segmentFor(cacheKey);
		if (segment.peek(cacheKey.id) !== page) return;
		segment.delete(cacheKey.id);
		segment.set(cacheKey.id, page);
	}

	delete(cacheKey: CacheKey): void {
		this.#segmentFor(cacheKey).delete(cacheKey.id);
	}

	drop(groups: Set<string>): void {
		for (const segment of this.#segments) {
			for (const [id, page] of [...segment.entries()]) {
				if (page.metadata.groups.some((group) => groups.has(group))) segment.delete(id);
			}
		}
	}

	get #segments(): Segment[] {
		return [this.#withoutQuery, this.#repeatedQueries, this.#newQueries];
	}

	#segmentFor({ id, pageUrl }: CacheKey): Segment {
		if (!pageUrl.hasQuery) return this.#withoutQuery;
		return this.#repeatedQueries.has(id) ? this.#repeatedQueries : this.#newQueries;
	}
}
