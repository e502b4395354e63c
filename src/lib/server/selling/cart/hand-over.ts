// A cookie stays on its domain. When a shopper moves to another of the shop's domains, redirects
// carry the cart along: the old domain puts it in the URL, and the new one saves it in its cookie.
import type { RequestEvent } from '@sveltejs/kit';
import { href } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { localeAt } from '#lib/i18n/origins.ts';
import { settings } from '#lib/runtime/settings.ts';
import { isCrossSite, isOwnUrl } from '#lib/server/platform/guards/cross-site.ts';
import { readCartCookie, writeCartCookie } from './cart.ts';
import { decodeContents, encodeContents, fitsInCart } from './contents.ts';

/** The URL of `/api/cart` on a domain, which calls `handOver` and then redirects towards `to`. */
function handOverUrl({ origin }: URL, to: URL, cart?: string): string {
	return href('/api/cart', { locale: localeAt(origin), query: { to: to.href, cart } });
}

/** The URL that leads from the page `from` to `destination` without leaving a cart behind. */
export function withCart(event: RequestEvent, from: string, destination: string): string {
	const { url } = event;
	if (!isOwnUrl(from, url, settings().origins)) return destination;
	const [source, to] = [new URL(from), new URL(destination, url)];
	const hasNoCart = source.origin === url.origin && !readCartCookie(event);
	return source.origin === to.origin || hasNoCart ? destination : handOverUrl(source, to);
}

/**
 * Sends or receives the cart, depending on whether `to` is on this domain, and returns the next URL.
 * A link from another site moves nothing.
 */
export function handOver(event: RequestEvent, to: URL): string {
	const { url, request } = event;
	const { contents } = decodeContents(readCartCookie(event));
	if (isCrossSite(request.headers, url, settings().origins)) return to.href;

	if (to.origin === url.origin) {
		const arriving = decodeContents(url.searchParams.get('cart') ?? '').contents;
		const both = new Map([...contents, ...arriving]);
		writeCartCookie(event, fitsInCart(both) ? both : arriving);
		return to.href;
	}
	if (contents.size === 0) return to.href;
	writeCartCookie(event, new Map());
	return handOverUrl(to, to, encodeContents(contents));
}

/** The URL of a locale's checkout. If that is on another domain, the cart moves into the URL. */
export function handOverToCheckout(event: RequestEvent, locale: Locale): string {
	const { origin } = event.url;
	const isSameDomain = new URL(href('/checkout', { locale, origin })).origin === origin;
	if (isSameDomain) return href('/checkout', { locale });

	const cart = readCartCookie(event);
	writeCartCookie(event, new Map());
	return href('/checkout', { locale, origin, query: { cart } });
}

/** Saves the cart that `handOverToCheckout` put into the URL, if there is one. */
export function receiveCart(event: RequestEvent): void {
	if (event.url.searchParams.has('cart')) handOver(event, event.url);
}
