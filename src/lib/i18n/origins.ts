import { defaultLocale, localeNamed, type Locale } from './locale.ts';

export interface Origins {
	/** The origin of every locale that has no domain of its own. Unset on a local run. */
	main?: string;
	/** Locale tag → that locale's own origin, where its paths have no prefix. */
	own: Record<string, string>;
}

let origins: Origins = { own: {} };

/**
 * Called once at start-up, on the server and in the browser, because domains are a run-time
 * setting.
 */
export function setOrigins(next: Origins): void {
	origins = next;
}

export function originOf(locale: Locale): string | undefined {
	return origins.own[locale.tag] ?? origins.main;
}

/** The locale of a path without a prefix on this origin. */
export function localeAt(origin: string): Locale {
	for (const tag in origins.own) if (origins.own[tag] === origin) return localeNamed(tag);
	return defaultLocale;
}

export function prefixOf(locale: Locale): string {
	return locale === defaultLocale || origins.own[locale.tag] ? '' : `/${locale.tag.toLowerCase()}`;
}

export function hasDomains(): boolean {
	return Object.keys(origins.own).length > 0;
}
