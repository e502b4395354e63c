/** Headers that some CDN or proxy obeys before `Cache-Control`. */
export const proxyCacheHeaders = /^(.+-cache-control|surrogate-control|x-accel-expires)$/;

/** Whether these response headers let any cache give the response to another visitor. */
export function allowsSharedCaching(headers: Record<string, unknown>): boolean {
	if (Object.keys(headers).some((name) => proxyCacheHeaders.test(name))) return true;
	const control = String(headers['cache-control']);
	if (/private|no-store/i.test(control)) return false;
	return /public|s-maxage|max-age="?0*[1-9]/i.test(control) || 'expires' in headers;
}
