// Picks an entry's texts, slug and labels for a locale, falling back to other languages.
import { findLocale, type Locale } from '#lib/i18n/locale.ts';
import { directionOf } from '#lib/i18n/direction.ts';
import type { Localized } from '#lib/i18n/localized.ts';
import type { Content, Entry, Text } from './model.ts';

export type TextField = Exclude<keyof Text, 'formerSlugs' | 'slug'>;

/** Detects untranslated text, whose full stop would come first if it were laid out right to left. */
const isLatinSentence = (text: string): boolean =>
	!/(?!\p{Script=Latin})\p{L}/u.test(text) && /\p{L}[.!?]/u.test(text);

/** Marks text that is not in the page's language, so that it is spoken and laid out in its own language. */
function markLanguage(text: string, tag: string, locale: Locale): Localized {
	const isOwn = tag === locale.language || tag === locale.id;
	const dir = isOwn ? locale.dir : (findLocale(tag)?.dir ?? directionOf(tag));
	const marks = isOwn ? { text } : { text, lang: tag, dir };
	return dir === 'rtl' && isLatinSentence(text) ? { ...marks, dir: 'ltr' } : marks;
}

/** The language that supplies a field: the first in the locale's fallback chain, or else any. */
export function findTextLanguage(
	entry: Entry,
	field: keyof Text,
	locale: Locale
): string | undefined {
	const has = (tag: string): boolean => entry.texts[tag]?.[field] !== undefined;
	const tag = locale.chain.find(has);
	if (tag || locale.chain.some((tag) => entry.texts[tag]?.title)) return tag;
	return Object.keys(entry.texts).find(has);
}

/** One field in the best language that has it. The text is empty if no language does. */
export function localizedText(entry: Entry, field: TextField, locale: Locale): Localized {
	const tag = findTextLanguage(entry, field, locale);
	return tag ? markLanguage(entry.texts[tag]?.[field] ?? '', tag, locale) : { text: '' };
}

export function localizedSlug(entry: Entry, locale: Locale): string {
	for (const tag of locale.chain) {
		const slug = entry.texts[tag]?.slug;
		if (slug) return slug;
	}
	return entry.id;
}

export function isTranslated(entry: Entry, locale: Locale): boolean {
	return (entry.texts[locale.language]?.title ?? entry.texts[locale.id]?.title) !== undefined;
}

/** The name of an option, its value or a material. A key without any label is shown as it is. */
export function localizedLabel(
	{ labels }: Pick<Content, 'labels'>,
	key: string,
	locale: Locale
): Localized {
	const has = (tag: string): boolean => Object.hasOwn(labels[tag] ?? {}, key);
	const tag = locale.chain.find(has) ?? Object.keys(labels).find(has);
	return tag ? markLanguage(labels[tag]?.[key] ?? key, tag, locale) : { text: key };
}
