import { defaultLocale, localeNamed, type Locale } from './locale.ts';

export interface Origins {
	/** Where every locale without a domain of its own lives. Unset on a local run. */
	main?: string;
	/** Locale tag → the origin on which it lives without a prefix. */
	own: Record<string, string>;
}

let origins: Origins = { own: {} };

/** Called once as the server, or the page in a browser, starts: domains are a run-time setting. */
export function setOrigins(next: Origins): void {
	origins = next;
}

export function originOf(locale: Locale): string | undefined {
	return origins.own[locale.tag] ?? origins.main;
}

/** The locale of an unprefixed address on this origin. */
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
