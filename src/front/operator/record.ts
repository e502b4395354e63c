import { log } from '#lib/runtime/log.ts';
import { isAsset, locate, type PageAddress } from '../cache/address.ts';
import type { Outcome } from '../cache/status.ts';
import type { Visit } from '../visit.ts';
import type { Metrics } from './metrics.ts';

export type RecordVisit = (
	visit: Visit,
	address: PageAddress,
	cache: Outcome,
	locale?: string
) => void;

/** Makes the function that counts and logs a request once it has been answered. */
export function visitRecorder(metrics: Metrics | undefined): RecordVisit {
	// A log line costs about as much as a hit, so hits and files are logged only when debugging.
	const logsAll = log().isLevelEnabled('debug');

	return ({ request, response, id, startedAt }, address, cache, knownLocale) => {
		const isHit = cache === 'memory' || cache === 'redis';
		if (isHit && !metrics && !logsAll) return;
		const ms = performance.now() - startedAt;
		const status = response.statusCode;
		const isFile = !knownLocale && isAsset(address);
		const located = knownLocale || isFile ? undefined : locate(address);
		const locale = knownLocale ?? located?.locale.tag ?? 'none';
		metrics?.count(locale, cache, status, ms);

		const isRoutine = isHit || (isFile && status < 500);
		if (isRoutine && !logsAll) return;
		// Only a public page's path is safe to log: an order's address is its password.
		const path = knownLocale
			? address.pathname
			: (located?.page?.route ?? `${address.pathname.split('/', 2).join('/').slice(0, 40)}/…`);
		const { method } = request;
		log()[isRoutine ? 'debug' : 'info'](
			{ requestId: id, method, path, locale, status, cache, ms: Math.round(ms * 10) / 10 },
			'Request'
		);
	};
}
