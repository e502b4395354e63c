import { languages } from '#config';
import { findLocale, type Locale } from './locale.ts';

function parseTag(tag: string): Intl.Locale | undefined {
	try {
		return new Intl.Locale(tag.replaceAll('_', '-'));
	} catch {
		return undefined;
	}
}

/** `zh-TW` and `zh-Hant` are one written language; `zh-CN` is another. */
function writtenLanguage(tag: Intl.Locale): string {
	const { language, script } = tag.maximize();
	return `${language}-${script}`;
}

/**
 * The locales that fit one of a browser's language tags, best first: its language in its country
 * if we sell there (`fr-CH`), then in the language's own market (`de-AT` → `de`).
 */
export function localesFitting(tag: string): Locale[] {
	const wanted = parseTag(tag);
	if (!wanted?.language || wanted.language === 'und') return [];
	return Object.entries(languages)
		.filter(
			([code, { draft }]) =>
				!draft && writtenLanguage(new Intl.Locale(code)) === writtenLanguage(wanted)
		)
		.flatMap(([code]) => [findLocale(`${code}-${wanted.region}`), findLocale(code)])
		.filter((locale) => locale !== undefined);
}
