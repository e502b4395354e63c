import type { RequestListener } from 'node:http';
import { log } from '#lib/runtime/log.ts';
import type { Settings } from '#lib/runtime/settings.ts';
import type { AppResponse } from './app-response.ts';
import type { App } from './app.ts';
import { CacheKeys, type CacheKey } from './cache/cache-key.ts';
import { PageCache, type CacheResult } from './cache/page-cache.ts';
import type { PageStore } from './cache/page-store.ts';
import { isAsset, normalizeUrl, type PageUrl } from './cache/page-url.ts';
import { markPrivate, parseGroups } from './cache/policy.ts';
import { Renderer } from './cache/renderer.ts';
import { originFinder } from './hosts.ts';
import type { Metrics } from './operator/metrics.ts';
import { createRequestRecorder } from './operator/request-log.ts';
import { operatorRoutes } from './operator/routes.ts';
import { getRequestId, type RequestContext } from './request-context.ts';
import { sendAppResponse, sendPlain } from './send-response.ts';

interface Dependencies {
	settings: Settings;
	app: App;
	store: PageStore;
	metrics: Metrics | undefined;
}

/**
 * Routes each request: to the health, metrics and purge endpoints, else to the page cache, else to
 * SvelteKit.
 */
export function createRequestListener({
	settings,
	app,
	store,
	metrics
}: Dependencies): RequestListener {
	const proxySeconds = settings.PROXY_CACHE_SECONDS;
	const cacheKeys = new CacheKeys();
	const renderer = new Renderer(app, cacheKeys);
	const cache = new PageCache({ renderer, store, cacheKeys, proxySeconds });
	const findOrigin = originFinder(settings.origins);
	const routes = operatorRoutes(settings.ADMIN_TOKEN, store, metrics);
	const record = createRequestRecorder(metrics);

	function handle(context: RequestContext): Promise<void> | void {
		const { url = '', method } = context.request;
		if (!url.startsWith('/')) return sendPlain(context, 400, 'The URL must be a path.');
		const pageUrl = normalizeUrl(context.origin, url);
		const route = routes.get(pageUrl.pathname);
		if (route) return route(context);
		if (!context.origin)
			return sendPlain(context, 421, 'This host is not one of the shop’s domains.');
		if (method !== 'GET' && method !== 'HEAD') return handleWrite(context, pageUrl);

		const useCache = settings.PAGE_CACHE === 'on' && !isAsset(pageUrl);
		const cacheKey = useCache && cacheKeys.forRequest(pageUrl, context.request);
		if (!cacheKey)
			return renderer
				.render(context, pageUrl)
				.then(({ response }) => sendUncached(context, pageUrl, response));
		const cached = cache.findInMemory(cacheKey);
		return cached ? sendCached(context, cached) : fetchPage(context, cacheKey);
	}

	async function fetchPage(context: RequestContext, cacheKey: CacheKey): Promise<void> {
		const result = await cache.fetch(context, cacheKey);
		return 'response' in result
			? sendUncached(context, cacheKey.pageUrl, result.response)
			: sendCached(context, result);
	}

	function sendCached(context: RequestContext, cached: CacheResult): void {
		cache.send(context, cached);
		record(context, cached.cacheKey.pageUrl, cached.outcome, cached.page.metadata.locale);
	}

	async function handleWrite(context: RequestContext, pageUrl: PageUrl): Promise<void> {
		const response = markPrivate(await app.renderForVisitor(context));
		// RFC 9875 says that a cache must ignore the header after a safe method.
		const isSafe = context.request.method === 'OPTIONS' || context.request.method === 'TRACE';
		const purgedGroups = isSafe ? [] : parseGroups(response.headers['cache-group-invalidation']);
		// Purged before the response is sent, so that the visitor's next page already shows the change.
		if (purgedGroups.length > 0) await store.purge(purgedGroups);
		await sendUncached(context, pageUrl, response);
	}

	async function sendUncached(
		context: RequestContext,
		pageUrl: PageUrl,
		response: AppResponse
	): Promise<void> {
		await sendAppResponse(context, response, proxySeconds);
		record(context, pageUrl, 'bypass');
	}

	return (request, response) => {
		const origin = findOrigin(request) ?? '';
		const context = {
			request,
			response,
			origin,
			id: getRequestId(request),
			startedAt: performance.now()
		};
		try {
			handle(context)?.catch((error) => sendServerError(context, error));
		} catch (error) {
			sendServerError(context, error);
		}
	};
}

function sendServerError(context: RequestContext, err: unknown): void {
	log().error({ err, requestId: context.id }, 'A request failed');
	if (context.response.headersSent) context.response.destroy();
	else sendPlain(context, 500, 'Internal Server Error');
}
