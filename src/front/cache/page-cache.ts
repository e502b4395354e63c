import { log } from '#lib/runtime/log.ts';
import { discardBody } from '../app-response.ts';
import { isCompressible } from '../encoding.ts';
import type { RequestContext } from '../request-context.ts';
import { clientHeaders } from '../send-response.ts';
import type { CacheKey, CacheKeys } from './cache-key.ts';
import { CachedPage } from './cached-page.ts';
import type { PageStore } from './page-store.ts';
import { parsePageUrl } from './page-url.ts';
import { allPagesGroup, getCacheSeconds, parseGroups } from './policy.ts';
import type { RenderedResponse, Renderer, RenderResult } from './renderer.ts';
import { RunningTasks } from './running-tasks.ts';

interface Dependencies {
	renderer: Renderer;
	store: PageStore;
	cacheKeys: CacheKeys;
	proxySeconds: number;
}

export interface CacheResult {
	page: CachedPage;
	cacheKey: CacheKey;
	outcome: 'memory' | 'redis' | 'miss';
}

/** A page for all who wait for it, or a response for the one visitor that it was rendered for. */
type LookupResult = CacheResult | { response: RenderedResponse };

const refreshRetryMs = 1000;

/**
 * Looks for a page in memory, then in Redis, and otherwise renders it. Concurrent requests for one
 * page share that work.
 */
export class PageCache {
	#dependencies: Dependencies;
	#lookups = new RunningTasks<LookupResult>();
	#refreshes = new RunningTasks<void>();

	constructor(dependencies: Dependencies) {
		this.#dependencies = dependencies;
		dependencies.store.onPurge = (groups) => {
			this.#lookups.recordPurge(groups);
			this.#refreshes.recordPurge(groups);
		};
	}

	/** The fast path, which is synchronous. */
	findInMemory(cacheKey: CacheKey): CacheResult | undefined {
		const { store } = this.#dependencies;
		store.dropIfContentChanged();
		const page = store.memory.get(cacheKey);
		const now = Date.now();
		if (!page || now > page.usableUntil || !store.canTrust(page, now)) return undefined;
		return { page, cacheKey, outcome: 'memory' };
	}

	fetch(context: RequestContext, cacheKey: CacheKey): Promise<LookupResult> {
		const lookup = this.#lookups.join(cacheKey.id);
		return lookup
			? this.#joinLookup(context, cacheKey, lookup)
			: this.#startLookup(context, cacheKey);
	}

	send(context: RequestContext, { page, cacheKey, outcome }: CacheResult): void {
		const { size } = page;
		page.send(context, outcome);
		if (page.size !== size) this.#dependencies.store.memory.updateSize(cacheKey, page);

		const needsRefresh = Date.now() > Math.max(page.metadata.freshUntil, page.retryAt);
		if (needsRefresh && !this.#refreshes.join(cacheKey.id)) {
			this.#refreshes
				.start(cacheKey.id, (purged) => this.#refresh(context, cacheKey, page, purged))
				.catch((err) => log().error({ err, requestId: context.id }, 'A refresh failed'));
		}
	}

	async #joinLookup(
		context: RequestContext,
		cacheKey: CacheKey,
		lookup: Promise<LookupResult>
	): Promise<LookupResult> {
		const shared = await lookup;
		// A response that could not be cached may be private, so each visitor gets their own render.
		if ('response' in shared) return this.#startLookup(context, cacheKey, { skipRedis: true });
		// The render may have shown that the page differs by language.
		const ownKey =
			this.#dependencies.cacheKeys.forRequest(cacheKey.pageUrl, context.request) ?? cacheKey;
		if (ownKey.id !== shared.cacheKey.id)
			return this.findInMemory(ownKey) ?? this.fetch(context, ownKey);
		return shared.outcome === 'miss' ? { ...shared, outcome: 'memory' } : shared;
	}

	#startLookup(
		context: RequestContext,
		cacheKey: CacheKey,
		{ skipRedis = false } = {}
	): Promise<LookupResult> {
		const dependencies = this.#dependencies;
		return this.#lookups.start(cacheKey.id, async (purged) => {
			const { redis } = dependencies.store;
			// After an idle period the page in memory is not trusted until the purge log has been read.
			if (redis && !redis.purges.isCurrent) await redis.catchUp();
			const cached =
				this.findInMemory(cacheKey) ??
				(skipRedis ? undefined : await loadFromRedis(dependencies, cacheKey, purged));
			if (cached) return cached;

			const render = (): Promise<RenderResult> =>
				dependencies.renderer.render(context, cacheKey.pageUrl);
			const result = await renderAndStore(dependencies, render, purged);
			if (!('response' in result) || !result.response.failed) return result;
			// The render failed, so an older copy of the page is better than the error.
			const page = dependencies.store.memory.get(cacheKey);
			if (!page || Date.now() > page.usableUntil) return result;
			discardBody(result.response);
			return { page, cacheKey, outcome: 'memory' };
		});
	}

	async #refresh(
		context: RequestContext,
		cacheKey: CacheKey,
		expired: CachedPage,
		purged: Set<string>
	): Promise<void> {
		const dependencies = this.#dependencies;
		// Another instance may have refreshed the page already.
		const { page = expired } = (await loadFromRedis(dependencies, cacheKey, purged)) ?? {};
		if (Date.now() < page.metadata.freshUntil) return;
		page.retryAt = expired.retryAt = Date.now() + refreshRetryMs;

		const result = await renderAndStore(
			dependencies,
			() => dependencies.renderer.renderAnonymously(context, cacheKey),
			purged
		);
		if (!('response' in result)) return;
		discardBody(result.response);
		if (!result.response.failed) dependencies.store.delete(cacheKey);
	}
}

const isInGroups = (page: CachedPage, purged: Set<string>): boolean =>
	purged.size > 0 && page.metadata.groups.some((group) => purged.has(group));

async function loadFromRedis(
	{ store }: Dependencies,
	cacheKey: CacheKey,
	purged: Set<string>
): Promise<CacheResult | undefined> {
	const page = await store.redis?.get(cacheKey);
	store.dropIfContentChanged();
	if (!page || isInGroups(page, purged)) return undefined;
	store.memory.set(cacheKey, page);
	if (cacheKey.pageUrl.hasQuery) store.redis?.promote(cacheKey);
	return { page, cacheKey, outcome: 'redis' };
}

/** Renders a page, and stores it unless it was purged during the render. */
async function renderAndStore(
	{ store, proxySeconds }: Dependencies,
	render: () => Promise<RenderResult>,
	purged: Set<string>
): Promise<LookupResult> {
	const clock = store.redis?.purges.clock ?? 0;
	const startedAt = Date.now();
	const { response, cacheKey } = await render();
	const { body, headers } = response;
	const lifetime = getCacheSeconds(response);
	const isText = isCompressible(headers['content-type']) && !headers['content-encoding'];
	if (!cacheKey || lifetime === 0 || !isText || !Buffer.isBuffer(body)) return { response };

	const { pageUrl } = cacheKey;
	const locale = parsePageUrl(pageUrl).locale.tag;
	const metadata = {
		headers: clientHeaders(response, pageUrl.origin, proxySeconds),
		locale,
		groups: [allPagesGroup, `locale:${locale}`, ...parseGroups(headers['cache-groups'])],
		clock,
		freshUntil: Date.now() + lifetime * 1000
	};
	const page = await CachedPage.create(metadata, body);
	page.renderedAt = startedAt;
	store.dropIfContentChanged();
	if (!isInGroups(page, purged)) store.set(cacheKey, page);
	return { page, cacheKey, outcome: 'miss' };
}
