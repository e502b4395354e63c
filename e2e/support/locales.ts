import { defaultLocale, listed, locales } from '#lib/i18n/locale.ts';

/** The first listed locale of each language. */
export const onePerLanguage = listed.filter(
	(locale) => listed.find(({ language }) => language === locale.language) === locale
);

/** The locales of `onePerLanguage` that are not in the default language. A shop with one language has none. */
export const foreign = onePerLanguage.filter(({ language }) => language !== defaultLocale.language);

/** Pairs that work but are not listed, in languages that are. */
export const unlisted = locales.filter(
	(locale) => !locale.listed && listed.some(({ language }) => language === locale.language)
);

/** The locale least like the default, in which a mistake is most likely to show. */
const sample =
	foreign.find(({ dir }) => dir !== defaultLocale.dir) ?? foreign.at(-1) ?? defaultLocale;

/**
 * The details of a browser test that is repeated for many locales: `npm test` runs it in one, and
 * `npm run test:release` in the others.
 */
export const sweep = (locale) => ({ tag: locale === sample ? [] : ['@release'] });
