import type { Origins } from '#lib/i18n/origins.ts';

/**
 * Whether a browser sent this request from a page that is not the shop's. A request that names no
 * source at all comes from a script or a server, which holds no visitor's cookies.
 */
export function isCrossSite(headers: Headers, url: URL, { main, own }: Origins): boolean {
	const site = headers.get('sec-fetch-site');
	if (site === 'same-origin') return false;

	const source = headers.get('origin') ?? headers.get('referer');
	if (source === null) return site !== null && site !== 'none';
	const ours = [url.origin, main, ...Object.values(own)];
	return !URL.canParse(source) || !ours.includes(new URL(source).origin);
}
