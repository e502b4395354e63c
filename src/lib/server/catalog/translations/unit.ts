import type { TranslationProblem } from '../messages/validate.ts';
import type { Shop } from '../project/read-shop.ts';

/** One piece of text to translate. It is one row of a CSV file, and one unit of an XLIFF file. */
export interface TranslationUnit {
	/** `kind:name` or `kind:name:part`, such as `content:products/blue-mug:title`. */
	id: string;
	kind: 'message' | 'path' | 'content' | 'label';
	name: string;
	/** A message's form, or an entry's field. */
	part: string;
	/** The source's plural form, if it differs: Polish "few" is translated from English "other". */
	sourcePart?: string;
	/** Numbers that a plural form is for. */
	examples?: number[];
	source: string;
	/** The language of `source`, which is not always the default language. */
	sourceTag?: string;
	/** Empty if the text is not translated. */
	translation: string;
	/** What a translator needs to know. */
	context: string;
	/** Paths, slugs and the back office work untranslated, so they do not count as missing. */
	optional?: boolean;
}

export const formatUnitId = ({
	kind,
	name,
	part
}: Pick<TranslationUnit, 'kind' | 'name' | 'part'>): string =>
	part ? `${kind}:${name}:${part}` : `${kind}:${name}`;

export const isUrlPart = ({ kind, part }: TranslationUnit): boolean =>
	kind === 'path' || (kind === 'content' && part === 'slug');

export const toOneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

/** Spreadsheets and editors change spaces and line ends, which does not change the meaning. */
export const collapseSpaces = (text: string): string =>
	text.normalize().replace(/\s+/g, ' ').trim();

export const isSameText = (a: string, b: string): boolean =>
	collapseSpaces(a) === collapseSpaces(b);

const wordSegmenter = new Intl.Segmenter(undefined, { granularity: 'word' });

/** Four words or more, without placeholders. A name may be the same in two languages, but not these. */
export function isSentence(text: string): boolean {
	const start = text.replace(/\{[^{}]*\}/g, ' ').slice(0, 500);
	return (
		[...wordSegmenter.segment(start)].filter(({ segment }) => /\p{L}/u.test(segment)).length >= 4
	);
}

export function createUnit(fields: Omit<TranslationUnit, 'id'>): TranslationUnit {
	return { id: formatUnitId(fields), ...fields };
}

/** A new translation for a unit. An empty one removes it. */
export interface Edit {
	unit: TranslationUnit;
	text: string;
}

/** Applies the valid edits to the shop, and yields each invalid one with its problem. */
export type ApplyEdits = (
	shop: Shop,
	tag: string,
	edits: Edit[]
) => Iterable<[TranslationUnit, TranslationProblem]>;
