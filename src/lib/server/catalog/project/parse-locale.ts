import countryToCurrency from 'country-to-currency';
import type { Config } from './config.ts';

export interface ParsedLocale {
	/** `pt-BR`, `zh-Hant-TW`. */
	id: string;
	language: string;
	market: string;
	/** Whether the input named the country. If not, `market` is the most likely one. */
	namesMarket: boolean;
}

const getScript = (tag: string | Intl.Locale): string | undefined =>
	new Intl.Locale(tag).maximize().script;

/** The language and market that `pt-BR`, `he` or `zh_tw` means, spelled as the shop spells them. */
export function parseLocale({ languages }: Config, name: string): ParsedLocale {
	const normalized = name.trim().replaceAll('_', '-');
	if (!/^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?$/i.test(normalized)) {
		throw new Error(
			`"${name}" is not a locale. Write a language, or a language and a country: he, pt-BR, zh-Hant-TW.`
		);
	}
	const tag = new Intl.Locale(normalized);
	if (Intl.PluralRules.supportedLocalesOf(tag.language).length === 0) {
		throw new Error(
			`"${tag.language}" is not a known language. Use an ISO 639 code, such as sv for Swedish.`
		);
	}

	// zh-TW is written in another script than zh, and so is a language of its own: zh-Hant.
	const script = getScript(tag);
	const isSameLanguage = (code: string): boolean =>
		new Intl.Locale(code).language === tag.language && getScript(code) === script;
	const needsScript = tag.script || script !== getScript(tag.language);
	const language =
		Object.keys(languages).find(isSameLanguage) ??
		(needsScript ? `${tag.language}-${script}` : tag.language);

	const market = tag.region ?? languages[language]?.market ?? tag.maximize().region ?? '';
	if (!Object.hasOwn(countryToCurrency, market)) {
		throw new Error(
			`"${name}" names no known country. Add an ISO 3166 code, such as ${language}-GB.`
		);
	}
	return { id: `${language}-${market}`, language, market, namesMarket: !!tag.region };
}

/** The tag that a locale's text is stored under: `de` for `de-DE`, and `de-CH` for `de-CH`. */
export function translationTag(
	{ languages }: Config,
	{ id, language, market }: ParsedLocale
): string {
	return languages[language]?.market === market ? language : id;
}
