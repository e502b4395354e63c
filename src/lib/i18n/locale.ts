import { defaultLanguage, languages, listedLocales, markets } from '#config';
import type { Direction, Market } from './config-types.ts';
import { directionOf } from './direction.ts';

/** A language and a market. There is one object for each pair, so `===` compares them. */
export interface Locale {
	/** The full pair, as `Intl` wants it: `de-DE`. */
	id: string;
	/** The short form, for `lang`, hreflang and the prefix: `de`, `de-CH`. */
	tag: string;
	language: string;
	market: string;
	currency: string;
	dir: Direction;
	/** Whether the locale appears in hreflang and the sitemap. */
	listed: boolean;
	/** The fallback chain for text, best first: `de-CH`, `de`, `en`. */
	chain: string[];
}

/** Every language in every market. */
export const locales: Locale[] = Object.entries(languages).flatMap(([language, config]) => {
	const dir = directionOf(language);
	return Object.entries(markets).map(([market, { currency }]) => {
		const id = `${language}-${market}`;
		const tag = market === config.market ? language : id;
		const listed = !config.draft && listedLocales.includes(id);
		const chain = [...new Set([id, language, defaultLanguage])];
		return { id, tag, language, market, currency, dir, listed, chain };
	});
});

const byName = new Map(
	locales.flatMap((locale) => [locale.id, locale.tag].map((name) => [name.toLowerCase(), locale]))
);

/** The locale that `de`, `de-DE`, `de_ch` or `DE` spells, if the shop has it. */
export function findLocale(name: string): Locale | undefined {
	return byName.get(name.toLowerCase().replaceAll('_', '-'));
}

/** Like `findLocale`, for a name that comes from the config and so must exist. */
export function localeNamed(name: string): Locale {
	const locale = findLocale(name);
	if (!locale) throw new Error(`"${name}" is not a language and market of shop.config.ts.`);
	return locale;
}

export const defaultLocale: Locale = localeNamed(defaultLanguage);

export const listed: Locale[] = listedLocales.map(localeNamed).filter((locale) => locale.listed);

export function marketOf(locale: Locale): Market {
	return markets[locale.market] as Market;
}

/** The locale of a stored id, such as an order's, or the nearest if the shop no longer has it. */
export function nearestLocale(id: string): Locale {
	return findLocale(id) ?? findLocale(id.replace(/-\w+$/, '')) ?? defaultLocale;
}
