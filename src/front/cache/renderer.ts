import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import { LRUCache } from 'lru-cache';
import { allowsSharedCaching } from '#lib/runtime/shared-caching.ts';
import { discardBody, readBody, type AppResponse } from '../app-response.ts';
import type { App } from '../app.ts';
import type { RequestContext } from '../request-context.ts';
import type { CacheKey, CacheKeys } from './cache-key.ts';
import { isAsset, isDataRequest, parsePageUrl, type PageUrl } from './page-url.ts';
import { getCacheSeconds, markPrivate } from './policy.ts';

export interface RenderResult {
	response: RenderedResponse;
	/** Set if the response may be cached. Otherwise it is only for the visitor who requested it. */
	cacheKey?: CacheKey;
}

/** These headers select a file's bytes, and reveal nothing about the visitor. */
const fileHeaders = ['accept-encoding', 'range'];

const isPublic = (response: AppResponse): boolean =>
	response.status < 400 && !response.headers['set-cookie'] && allowsSharedCaching(response.headers);

/**
 * Keeps visitors' data out of shared pages. A response that this cache or a proxy may share is
 * rendered anonymously, from a request with no cookie, credential or client IP. A response that was
 * rendered from the visitor's own request is always marked private.
 */
export class Renderer {
	#app: App;
	#cacheKeys: CacheKeys;
	/**
	 * The routes whose last response was public. Only a response shows whether a page is public, so
	 * without this guess every public page would be rendered twice.
	 */
	#publicRoutes = new LRUCache<string, true>({ max: 1000 });

	constructor(app: App, cacheKeys: CacheKeys) {
		this.#app = app;
		this.#cacheKeys = cacheKeys;
	}

	async render(context: RequestContext, pageUrl: PageUrl): Promise<RenderResult> {
		const cacheKey = this.#cacheKeys.forRequest(pageUrl, context.request);
		const routeKey = getRouteKey(pageUrl);
		if (cacheKey && this.#publicRoutes.get(routeKey)) {
			const shared = await this.renderAnonymously(context, cacheKey);
			if (shared.cacheKey) return shared;
			discardBody(shared.response);
			this.#publicRoutes.delete(routeKey);
		}

		const personal = await renderPage(context, pageUrl, (url) =>
			this.#app.renderForVisitor(context, url)
		);
		const responseKey =
			isPublic(personal) && this.#cacheKeys.forResponse(pageUrl, context.request, personal);
		if (responseKey) {
			const shared = await this.renderAnonymously(context, responseKey);
			discardBody(shared.cacheKey ? personal : shared.response);
			if (shared.cacheKey) {
				this.#publicRoutes.set(routeKey, true);
				return shared;
			}
		}
		return { response: markPrivate(personal) };
	}

	async renderAnonymously(context: RequestContext, cacheKey: CacheKey): Promise<RenderResult> {
		const { pageUrl, language } = cacheKey;
		const headers: Record<string, string> = language ? { 'accept-language': language } : {};
		for (const name of isAsset(pageUrl) ? fileHeaders : []) {
			if (name in context.request.headers) headers[name] = String(context.request.headers[name]);
		}
		const callApp = (url: string): Promise<AppResponse> =>
			this.#app.renderAnonymously(pageUrl.origin, url, headers);
		const response = await renderPage(context, pageUrl, callApp);
		const responseKey = isPublic(response)
			? this.#cacheKeys.forResponse(pageUrl, context.request, response)
			: undefined;
		return responseKey?.id === cacheKey.id ? { response, cacheKey } : { response };
	}
}

function getRouteKey(pageUrl: PageUrl): string {
	if (isAsset(pageUrl)) return extname(pageUrl.pathname);
	const route = parsePageUrl(pageUrl).page?.route;
	// A route that begins with a parameter also matches paths that are not its own, such as `/admin`.
	return route && !route.startsWith('/[') ? route : pageUrl.pathname.slice(0, 200);
}

/** A larger response is streamed to the visitor and not cached. */
const maxPageBytes = 2 * 1024 * 1024;

export interface RenderedResponse extends AppResponse {
	/** True for a server error or a rate limit, where an expired page is the better response. */
	failed: boolean;
}

/** The body of a `__data.json`. Its status is 200 even when the load redirected or threw. */
interface DataResult {
	type?: string;
	nodes?: ({ type: string; status?: number } | null)[];
}

/** Renders a page without its tracking parameters. A cacheable body is read into a buffer. */
async function renderPage(
	context: RequestContext,
	pageUrl: PageUrl,
	callApp: (url: string) => Promise<AppResponse>
): Promise<RenderedResponse> {
	const response = await callApp(pageUrl.pathAndQuery);
	const isJsonData =
		isDataRequest(pageUrl) && response.headers['content-type'] === 'application/json';
	if (isJsonData || getCacheSeconds(response) > 0)
		response.body = await readBody(response.body, maxPageBytes);

	const { body, headers } = response;
	const data: DataResult = isJsonData && Buffer.isBuffer(body) ? JSON.parse(body.toString()) : {};
	if (
		(headers.location || data.type === 'redirect') &&
		pageUrl.pathAndQuery !== context.request.url
	) {
		// A redirect has to keep the whole query, so the app is called again with the original URL.
		discardBody(response);
		return { ...(await callApp(context.request.url ?? pageUrl.pathAndQuery)), failed: false };
	}

	const error = data.nodes?.find((node) => node?.type === 'error');
	if (error || data.type === 'redirect') headers['cache-control'] = 'private, no-store';
	if (Buffer.isBuffer(body) && getCacheSeconds(response) > 0) {
		headers.etag ??= `"${createHash('sha1').update(body).digest('base64url')}"`;
	}
	const status = error ? (error.status ?? 500) : response.status;
	return { ...response, failed: status >= 500 || status === 429 };
}
