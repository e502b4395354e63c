import { log } from '#lib/runtime/log.ts';
import { isAsset, parsePageUrl, type PageUrl } from '../cache/page-url.ts';
import type { CacheOutcome } from '../cache/policy.ts';
import type { RequestContext } from '../request-context.ts';
import type { Metrics } from './metrics.ts';

export type RecordRequest = (
	visit: RequestContext,
	url: PageUrl,
	cache: CacheOutcome,
	locale?: string
) => void;

/** Makes the function that counts and logs a request once its response is sent. */
export function createRequestRecorder(metrics: Metrics | undefined): RecordRequest {
	// A log line costs about as much as a hit, so hits and files are logged only when debugging.
	const logsAll = log().isLevelEnabled('debug');

	return ({ request, response, id, startedAt }, url, cache, knownLocale) => {
		const isHit = cache === 'memory' || cache === 'redis';
		if (isHit && !metrics && !logsAll) return;
		const ms = performance.now() - startedAt;
		const status = response.statusCode;
		const isFile = !knownLocale && isAsset(url);
		const located = knownLocale || isFile ? undefined : parsePageUrl(url);
		const locale = knownLocale ?? located?.locale.tag ?? 'none';
		metrics?.count(locale, cache, status, ms);

		const isRoutine = isHit || (isFile && status < 500);
		if (isRoutine && !logsAll) return;
		// Only a public page's path is safe to log: an order's URL contains its secret token.
		const path = knownLocale
			? url.pathname
			: (located?.page?.route ?? `${url.pathname.split('/', 2).join('/').slice(0, 40)}/…`);
		const { method } = request;
		log()[isRoutine ? 'debug' : 'info'](
			{ requestId: id, method, path, locale, status, cache, ms: Math.round(ms * 10) / 10 },
			'Request'
		);
	};
}
