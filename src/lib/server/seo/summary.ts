import type { Locale } from '#lib/i18n/locale.ts';
import { firstParagraph } from '#lib/server/catalog/articles/article.ts';
import { localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Entry } from '#lib/server/catalog/content/model.ts';

const maxDescriptionLength = 160;

/** An entry's summary, or the start of its body, because imported entries often have no summary. */
export function summarize(entry: Entry, locale: Locale): string {
	return localizedText(entry, 'summary', locale).text || shorten(firstParagraph(entry, locale));
}

/** Cuts a text to about what a search result shows, at a word's end if the script has spaces. */
function shorten(text: string): string {
	const characters = [...text];
	if (characters.length <= maxDescriptionLength) return text;
	const start = characters.slice(0, maxDescriptionLength - 1).join('');
	return `${start.replace(/\s+\S{0,20}$/, '')}…`;
}
