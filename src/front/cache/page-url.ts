import { parseUrl, type ParsedUrl } from '#lib/i18n/parse-url.ts';

/** A request's URL, normalized so that all its spellings share one cached page. */
export interface PageUrl {
	origin: string;
	pathname: string;
	/** Path and query, without tracking parameters. */
	pathAndQuery: string;
	/** Anyone can invent endless queries, so the cache keeps pages with a query apart. */
	hasQuery: boolean;
}

const trackingParameter =
	/^(utm_[^=]*|gclid|gclsrc|gad_source|gad_campaignid|gbraid|wbraid|dclid|srsltid|fbclid|igshid|msclkid|ttclid|twclid|yclid|li_fat_id|mc_cid|mc_eid|_ga|_gl|_hsenc|_hsmi|_kx|mkt_tok)(=|$)/i;

/** The query that SvelteKit's router adds when it fetches a page's data. */
const routerQuery = /^(x-sveltekit-trailing-slash=1&)?x-sveltekit-invalidated=[01]{1,5}$/;

const dataSuffix = '/__data.json';

/** A path that needs no parsing, as it has no query, dot segment or lower-case escape. */
const alreadyNormalized = /^(?:[\w/-]|%[\dA-F]{2})*$/;

export function normalizeUrl(origin: string, target: string): PageUrl {
	if (alreadyNormalized.test(target))
		return { origin, pathname: target, pathAndQuery: target, hasQuery: false };

	const parsed = new URL(`http://host${target}`);
	const pathname = parsed.pathname.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
	const query = parsed.search
		.slice(1)
		.split('&')
		.filter((pair) => pair && !trackingParameter.test(pair))
		.join('&');
	return {
		origin,
		pathname,
		pathAndQuery: query ? `${pathname}?${query}` : pathname,
		hasQuery: query !== '' && !(pathname.endsWith(dataSuffix) && routerQuery.test(query))
	};
}

export function isDataRequest({ pathname }: PageUrl): boolean {
	return pathname.endsWith(dataSuffix);
}

/** Scripts, styles, fonts and images are served from files, so the page cache skips them. */
export function isAsset({ pathname }: PageUrl): boolean {
	return /\/_app\/|\.(avif|webp|jpe?g|png|gif|svg|ico|woff2?|css|js)$/.test(pathname);
}

/** The locale and the route of a page, or of its data. */
export function parsePageUrl(pageUrl: PageUrl): ParsedUrl {
	const { origin, pathname } = pageUrl;
	return parseUrl({
		origin,
		pathname: isDataRequest(pageUrl) ? pathname.slice(0, -dataSuffix.length) : pathname
	});
}
