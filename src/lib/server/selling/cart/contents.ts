// The contents of a cart, their limits, and how they are written into the `cart` cookie.
import { toAsciiDigits } from '#lib/i18n/digits.ts';

/** Quantities by SKU. That is all a cart holds, so prices can only come from the server. */
export type Contents = Map<string, number>;

export const maxQuantity = 99;
const maxLines = 50;
/** Leaves room for the other response headers within the 4 KB that proxies allow. */
const maxCookieBytes = 2000;

/** Parses a whole number that was typed in any script's digits. */
export function parseQuantity(typed: string): number | undefined {
	const digits = toAsciiDigits(typed);
	return /^\d+$/.test(digits) ? Number(digits) : undefined;
}

/** Gives `MUG-SAGE=2&AMPHORA=1`, a format that the browser can read too. */
export function encodeContents(contents: Contents): string {
	return String(new URLSearchParams([...contents].map(([sku, count]) => [sku, String(count)])));
}

export function fitsInCart(contents: Contents): boolean {
	return contents.size <= maxLines && encodeContents(contents).length <= maxCookieBytes;
}

/** Keeps every readable line of the cookie. `damaged` says that something was left out. */
export function decodeContents(cookie: string): { contents: Contents; damaged: boolean } {
	const contents: Contents = new Map();
	let damaged = cookie.length > maxCookieBytes;
	// Cut between lines, since `MUG=12` cut short would read as one mug.
	const whole = damaged ? cookie.slice(0, cookie.lastIndexOf('&', maxCookieBytes) + 1) : cookie;
	for (const [sku, typed] of new URLSearchParams(whole)) {
		const quantity = parseQuantity(typed) ?? 0;
		const isLine = sku !== '' && quantity > 0 && quantity <= maxQuantity;
		if (isLine && fitsInCart(new Map(contents).set(sku, quantity))) contents.set(sku, quantity);
		else damaged = true;
	}
	return { contents, damaged };
}
