import Negotiator from 'negotiator';
import { basePath } from '#config';
import { byRegionDistance, fallbackTags } from './cldr-matching.ts';
import { readLocaleCookie } from './locale-cookie.ts';
import { defaultLocale, findLocale, listed, type Locale } from './locale.ts';
import { localesFitting, parseTag } from './match.ts';
import { localeAt } from './origins.ts';

type Header = string | null | undefined;

/** Browsers send a handful of tags; more than this is not worth the time to match. */
const maxTags = 20;

const negotiator = (header: string): Negotiator =>
	new Negotiator({ headers: { 'accept-language': header } });

const wantedTags = (header: Header): string[] =>
	negotiator(header ?? '')
		.languages()
		.slice(0, maxTags);

/** The best locale for an `Accept-Language` header. Anything unusable gives the default. */
export function negotiateLocale(header: Header): Locale {
	// With a wildcard added, the only tags left unacceptable are those that the header gives `q=0`.
	const lenient = negotiator(`${header ?? ''},*;q=0.001`);
	const acceptable = (locale: Locale): boolean => lenient.languages([locale.id]).length > 0;

	const tags = wantedTags(header);
	// Every language that the header names comes before one that its sender probably also reads.
	const fallbacks = tags.flatMap(fallbackTags).flatMap((tag) => rankLocales(tag, tags));
	const matches = tags.flatMap((tag) =>
		tag === '*' ? [...fallbacks, defaultLocale, ...listed] : rankLocales(tag, tags)
	);
	return [...matches, ...fallbacks].find(acceptable) ?? defaultLocale;
}

/**
 * The locales for one tag, best first. If the tag's country is not a market, the nearest variety of
 * its language wins: `en-AU` gets `en-GB`. Among equals, one that the header also names wins.
 */
function rankLocales(tag: string, headerTags: string[]): Locale[] {
	const matches = localesFitting(tag);
	const region = parseTag(tag)?.region;
	if (!region) return matches;

	const named = headerTags.flatMap((other) => findLocale(other) ?? []);
	return [...new Set(matches.map(({ language }) => language))].flatMap((language) =>
		[...named, ...matches, ...listed]
			.filter((locale) => locale.language === language)
			.sort(byRegionDistance(language, region))
	);
}

/** Whether a URL's locale depends on the visitor. Only the main domain's home page does. */
export function isNegotiated(url: Pick<URL, 'origin' | 'pathname'>): boolean {
	return url.pathname === `${basePath}/` && localeAt(url.origin) === defaultLocale;
}

/** The saved choice, then the browser's languages, then the default. */
export function preferredLocale(cookies: Header, acceptLanguage: Header): Locale {
	return readLocaleCookie(cookies) ?? negotiateLocale(acceptLanguage);
}

/**
 * The browser's own formatting locale, even if it is not a market (`en-IN`). The result is always
 * one of ICU's few hundred locales, so it is safe in a cache key: a page that sends
 * `Vary: Accept-Language` must depend on the header through this function alone.
 */
export function browserLocale(header: Header): string | undefined {
	for (const tag of wantedTags(header)) {
		try {
			const { baseName } = new Intl.Locale(tag.replaceAll('_', '-'));
			if (Intl.NumberFormat.supportedLocalesOf(baseName).length > 0) {
				return new Intl.NumberFormat(baseName).resolvedOptions().locale;
			}
		} catch {
			// Not a language tag; the next one may be.
		}
	}
	return undefined;
}
