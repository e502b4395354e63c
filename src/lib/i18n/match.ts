// Matches language tags to the shop's locales. Browsers load this file, so the larger tables for
// `Accept-Language` are in cldr-matching.ts.
import { languages } from '#config';
import { findLocale, type Locale } from './locale.ts';

/** Languages that count as another. `Intl` itself replaces retired codes: `iw` is `he`. */
const equivalentLanguages: Record<string, string> = { no: 'nb', nn: 'nb', gsw: 'de', yue: 'zh' };

export function parseTag(tag: string): Intl.Locale | undefined {
	try {
		const parsed = new Intl.Locale(tag.replaceAll('_', '-'));
		return parsed.language && parsed.language !== 'und' ? parsed : undefined;
	} catch {
		return undefined;
	}
}

/** `zh-TW` and `zh-Hant` are one written language; `zh-CN` is another. */
function writtenLanguage(tag: Intl.Locale): string {
	const { language, script } = tag.maximize();
	return `${equivalentLanguages[language] ?? language}-${script}`;
}

/** The shop's languages that a reader of this tag can read, the tag's own first. */
function matchLanguages(wanted: Intl.Locale): string[] {
	const isOwn = (code: string): number => Number(code.split('-')[0] === wanted.language);
	return Object.keys(languages)
		.filter((code) => writtenLanguage(new Intl.Locale(code)) === writtenLanguage(wanted))
		.sort((a, b) => isOwn(b) - isOwn(a));
}

/**
 * The locales that match one of a browser's language tags, best first: the language in the tag's
 * country if that is a market (`fr-CH`), then in the language's own market (`de-BR` → `de`).
 */
export function localesFitting(tag: string): Locale[] {
	const wanted = parseTag(tag);
	if (!wanted) return [];
	return matchLanguages(wanted)
		.filter((code) => !languages[code]?.draft)
		.flatMap((code) => [findLocale(`${code}-${wanted.region}`), findLocale(code)])
		.filter((locale) => locale !== undefined);
}

// Codes of three letters are left out, since many are words: a page called `spa` is not Spanish.
const prefixPattern = /^[a-z]{2}([-_][a-z]{4})?([-_][a-z]{2})?$/i;

/** The locale that a path prefix names, also by an old or equivalent code: `iw`, `no`, `zh-tw`. */
export function localeOfPrefix(prefix: string): Locale | undefined {
	const exact = findLocale(prefix);
	const wanted = !exact && prefixPattern.test(prefix) && parseTag(prefix);
	if (!wanted) return exact;
	const [code] = matchLanguages(wanted);
	return code ? findLocale(wanted.region ? `${code}-${wanted.region}` : code) : undefined;
}
