import type { Origins } from '#lib/i18n/origins.ts';

/** Whether an absolute URL is on the domain of this request, or on another of the shop's. */
export function isOwnUrl(candidate: string, url: URL, { main, own }: Origins): boolean {
	const ownOrigins = [url.origin, main, ...Object.values(own)];
	return URL.canParse(candidate) && ownOrigins.includes(new URL(candidate).origin);
}

/**
 * Whether a browser sent this request from a page that is not the shop's. A request that names no
 * source at all comes from a script or a server, which holds no visitor's cookies.
 */
export function isCrossSite(headers: Headers, url: URL, origins: Origins): boolean {
	const site = headers.get('sec-fetch-site');
	if (site === 'same-origin') return false;

	const source = headers.get('origin') ?? headers.get('referer');
	if (source === null) return site !== null && site !== 'none';
	return !isOwnUrl(source, url, origins);
}

/**
 * The origin that visitors use, if `ORIGIN` is unset and the shop is not reached as `localhost`. Its
 * redirects and mail would lead to `localhost`, so such a shop must refuse forms.
 */
export function findUnconfiguredOrigin(
	headers: Headers,
	url: URL,
	{ main }: Origins
): string | undefined {
	if (main) return undefined;
	const host = headers.get('x-forwarded-host') ?? url.host;
	const source = headers.get('origin') ?? '';
	if (!URL.canParse(source)) {
		const isHttps = headers.get('x-forwarded-proto') === 'https';
		return isHttps && url.protocol === 'http:' ? `https://${host}` : undefined;
	}
	const isOwnPage =
		headers.get('sec-fetch-site') === 'same-origin' || new URL(source).host === host;
	return isOwnPage && source !== url.origin ? source : undefined;
}
