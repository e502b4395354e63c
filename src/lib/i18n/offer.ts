import { readLocaleCookie } from './locale-cookie.ts';
import { findLocale, type Locale } from './locale.ts';
import { localesFitting } from './match.ts';

/** The locale to suggest to a visitor who prefers another of the shop's languages to the page's. */
export function localeToOffer(
	current: Locale,
	cookies: string,
	browserTags: readonly string[]
): Locale | undefined {
	const saved = readLocaleCookie(cookies);
	// The usual case, which needs no matching.
	if (!saved && browserTags[0] === current.id) return undefined;
	const preferred = saved ?? browserTags.flatMap(localesFitting)[0];
	if (!preferred || preferred.language === current.language) return undefined;
	// If the URL names a market, only the language changes.
	return current.tag === current.language
		? preferred
		: findLocale(`${preferred.language}-${current.market}`);
}
