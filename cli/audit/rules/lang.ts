import { directionOf } from '../../../src/lib/i18n/direction.ts';
import { parseLanguage, type Problem, type Site } from '../site.ts';

/** The threshold is low, because brand names and codes are in Latin letters on any page. */
const minScriptShare = 0.1;

/**
 * `<html lang>` must agree with hreflang, with Content-Language and with the script of the text.
 */
export function* checkLang({ pages }: Site): Generator<Problem> {
	const codes = new Map<string, Set<string>>();
	for (const { hreflang, href } of pages.flatMap(({ page }) => page.alternates)) {
		if (parseLanguage(hreflang))
			codes.set(href, (codes.get(href) ?? new Set<string>()).add(hreflang));
	}

	for (const { url, page, contentLanguage } of pages) {
		const { lang = '', scriptShare = 1 } = page;
		const conflictsWith = (tags: string[]): boolean =>
			tags.length > 0 && !tags.some((tag) => areCompatible(tag, lang));
		const hreflangTags = [...(codes.get(url) ?? [])];
		const headerTags = contentLanguage?.split(/, */).filter(parseLanguage) ?? [];

		if (!lang) yield { url, message: '<html> has no lang.' };
		else if (!parseLanguage(lang)) yield { url, message: `lang="${lang}" is not a language tag.` };
		else if (conflictsWith(hreflangTags))
			yield {
				url,
				message: `It has lang="${lang}", but hreflang calls it ${hreflangTags.join(', ')}.`
			};
		else if (conflictsWith(headerTags))
			yield { url, message: `It has lang="${lang}", but Content-Language: ${contentLanguage}.` };
		else if (scriptShare < minScriptShare && !page.noindex)
			yield { url, message: `It has lang="${lang}", but its text is in another script.` };
	}
}

/** `dir` must match the writing direction of the page's language. */
export function* checkDirection({ pages }: Site): Generator<Problem> {
	for (const { url, page } of pages) {
		const { lang = '', dir } = page;
		if (!parseLanguage(lang) || dir === 'auto' || (dir ?? 'ltr') === directionOf(lang)) continue;
		yield {
			url,
			message: `lang="${lang}" needs dir="${directionOf(lang)}", but it has ${dir ? `dir="${dir}"` : 'none'}.`
		};
	}
}

/** `de` is compatible with `de-CH`, but `de-AT` is not. */
function areCompatible(first: string, second: string): boolean {
	const [a, b] = [new Intl.Locale(first), new Intl.Locale(second)];
	return (
		a.language === b.language &&
		(['script', 'region'] as const).every((part) => !a[part] || !b[part] || a[part] === b[part])
	);
}
