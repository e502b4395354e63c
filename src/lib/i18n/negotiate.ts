import Negotiator from 'negotiator';
import { basePath } from '#config';
import { defaultLocale, listed, type Locale } from './locale.ts';
import { localesFitting } from './match.ts';
import { localeAt } from './origins.ts';
import { savedChoice } from './saved-choice.ts';

type Header = string | null | undefined;

/** Browsers send a handful of tags; more than this is not worth the time to match. */
const mostTags = 20;

const negotiator = (header: string): Negotiator =>
	new Negotiator({ headers: { 'accept-language': header } });

const wantedTags = (header: Header): string[] =>
	negotiator(header ?? '')
		.languages()
		.slice(0, mostTags);

/** The best locale for an `Accept-Language` header. Anything unusable gives the default. */
export function negotiateLocale(header: Header): Locale {
	// With a wildcard added, the only tags left unacceptable are those that the header gives `q=0`.
	const lenient = negotiator(`${header ?? ''},*;q=0.001`);
	const acceptable = (locale: Locale): boolean => lenient.languages([locale.id]).length > 0;

	for (const tag of wantedTags(header)) {
		const locale = (tag === '*' ? [defaultLocale, ...listed] : localesFitting(tag)).find(
			acceptable
		);
		if (locale) return locale;
	}
	return defaultLocale;
}

/** Only the main domain's home page says nothing of a locale, so only it asks the visitor. */
export function isNegotiated(url: Pick<URL, 'origin' | 'pathname'>): boolean {
	return url.pathname === `${basePath}/` && localeAt(url.origin) === defaultLocale;
}

/** The saved choice, then the browser's languages, then the default. */
export function preferredLocale(cookies: Header, acceptLanguage: Header): Locale {
	return savedChoice(cookies) ?? negotiateLocale(acceptLanguage);
}

/**
 * The browser's own formatting locale, whether or not we sell there (`en-IN`). The result is always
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
