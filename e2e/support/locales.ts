import { defaultLocale, listed, locales } from '#lib/i18n/locale.ts';

/** The first listed locale of each language. */
export const onePerLanguage = listed.filter(
	(locale) => listed.find(({ language }) => language === locale.language) === locale
);

/** Those in other languages than the default. A shop with one language has none. */
export const foreign = onePerLanguage.filter(({ language }) => language !== defaultLocale.language);

/** Pairs that work but are not listed, in languages that are. */
export const unlisted = locales.filter(
	(locale) => !locale.listed && listed.some(({ language }) => language === locale.language)
);
