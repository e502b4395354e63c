import { parseAddress, type Address } from '#lib/i18n/address.ts';

/** A request's address, in the one spelling under which its page is rendered and stored. */
export interface PageAddress {
	origin: string;
	pathname: string;
	/** Path and query, without tracking parameters. */
	url: string;
	/** Anyone can make up queries without end, so such pages are kept apart from the others. */
	hasQuery: boolean;
}

const tracking =
	/^(utm_[^=]*|gclid|gclsrc|gad_source|gad_campaignid|gbraid|wbraid|dclid|srsltid|fbclid|igshid|msclkid|ttclid|twclid|yclid|li_fat_id|mc_cid|mc_eid|_ga|_gl|_hsenc|_hsmi|_kx|mkt_tok)(=|$)/i;

/** What SvelteKit's router adds when it asks for a page's data. */
const routerQuery = /^(x-sveltekit-trailing-slash=1&)?x-sveltekit-invalidated=[01]{1,5}$/;

const dataSuffix = '/__data.json';

/** Needs no parsing: no query, no dot segment, no escape in lower case. */
const alreadyPlain = /^(?:[\w/-]|%[\dA-F]{2})*$/;

export function pageAddress(origin: string, target: string): PageAddress {
	if (alreadyPlain.test(target)) return { origin, pathname: target, url: target, hasQuery: false };

	const parsed = new URL(`http://host${target}`);
	const pathname = parsed.pathname.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
	const query = parsed.search
		.slice(1)
		.split('&')
		.filter((pair) => pair && !tracking.test(pair))
		.join('&');
	return {
		origin,
		pathname,
		url: query ? `${pathname}?${query}` : pathname,
		hasQuery: query !== '' && !(pathname.endsWith(dataSuffix) && routerQuery.test(query))
	};
}

export function isData({ pathname }: PageAddress): boolean {
	return pathname.endsWith(dataSuffix);
}

/** Scripts, styles, fonts and pictures are files already: not worth a look in the cache. */
export function isAsset({ pathname }: PageAddress): boolean {
	return /\/_app\/|\.(avif|webp|jpe?g|png|gif|svg|ico|woff2?|css|js)$/.test(pathname);
}

/** The locale and the route of a page, or of its data. */
export function locate(address: PageAddress): Address {
	const { origin, pathname } = address;
	return parseAddress({
		origin,
		pathname: isData(address) ? pathname.slice(0, -dataSuffix.length) : pathname
	});
}
