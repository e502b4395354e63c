import { allowsSharedCaching, proxyCacheHeaders } from '#lib/runtime/shared-caching.ts';
import type { AppResponse } from '../app-response.ts';

// Reads a response's caching headers: whether it may be cached, for how long, and in which groups.

/** Every page is in this group. */
export const allPagesGroup = '*';

/** For how many seconds a response may be cached. Only a 200 with `s-maxage` gets more than 0. */
export function getCacheSeconds({ status, headers }: AppResponse): number {
	const control = String(headers['cache-control']);
	if (status !== 200 || headers['set-cookie'] || /private|no-store|no-cache/i.test(control)) {
		return 0;
	}
	return Number(/s-maxage=(\d+)/i.exec(control)?.[1] ?? 0);
}

/** Replaces any public caching headers, for a response that was rendered for one visitor. */
export function markPrivate<R extends AppResponse>(response: R): R {
	const { headers } = response;
	if (!allowsSharedCaching(headers)) return response;
	for (const name in headers) if (proxyCacheHeaders.test(name)) delete headers[name];
	headers['cache-control'] = 'private, no-store';
	return response;
}

/** The request headers in a response's `Vary`, apart from `Accept-Encoding`. */
export function parseVary({ headers }: AppResponse): string[] {
	return String(headers.vary ?? '')
		.toLowerCase()
		.split(/\s*,\s*/)
		.filter((name) => name && name !== 'accept-encoding');
}

/** Parses a `Cache-Groups` or `Cache-Group-Invalidation` header (RFC 9875). */
export function parseGroups(header: unknown): string[] {
	return [...String(header ?? '').matchAll(/"([^"]+)"/g)].map(([, group = '']) => {
		try {
			return decodeURI(group);
		} catch {
			return group;
		}
	});
}

/** Where a response came from, with the value of its `Cache-Status` header (RFC 9211). */
export const cacheStatus = {
	memory: 'meridian; hit; detail=memory',
	redis: 'meridian; hit; detail=redis',
	miss: 'meridian; fwd=miss',
	bypass: 'meridian; fwd=bypass'
};

export type CacheOutcome = keyof typeof cacheStatus;
