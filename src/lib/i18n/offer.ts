import { findLocale, type Locale } from './locale.ts';
import { localesFitting } from './match.ts';
import { savedChoice } from './saved-choice.ts';

/** The locale to offer a visitor who prefers another of our languages to the page's. */
export function localeToOffer(
	current: Locale,
	cookies: string,
	browserTags: readonly string[]
): Locale | undefined {
	const saved = savedChoice(cookies);
	// The usual case, which needs no matching.
	if (!saved && browserTags[0] === current.id) return undefined;
	const preferred = saved ?? browserTags.flatMap(localesFitting)[0];
	if (!preferred || preferred.language === current.language) return undefined;
	// Where the address names a country, only the words change.
	return current.tag === current.language
		? preferred
		: findLocale(`${preferred.language}-${current.market}`);
}
