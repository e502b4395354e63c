// The rows of a translator's file, in any format, and the checks that apply to every kind of text.
import { shortHash } from '../content/folder.ts';
import { maxFileBytes } from '../content/read-files.ts';
import type { TranslationProblem } from '../messages/validate.ts';
import type { TranslationUnit } from './unit.ts';

/** A translation unit as it is sent to a translator and comes back. */
export interface TranslationRow {
	id: string;
	/** An export writes `new`, `outdated` or nothing. A translator writes `ok` to confirm the text. */
	status: string;
	source: string;
	translation: string;
	/** A hash of the translation at export time, so that the row never undoes a later edit. */
	version?: string;
}

export interface TranslationExport {
	sourceTag: string;
	tag: string;
	rows: (TranslationRow & { context: string })[];
}

export interface ImportRow extends TranslationRow {
	/** Where the row is in its file: `row 12`. */
	place: string;
	/** The locale of the row, if the file names one. */
	locale: string;
	/** What an XLIFF file says of the translation. `requested` is its `needs-translation`. */
	state?: 'untranslated' | 'requested' | 'translated' | 'approved';
	/** Set if the row could not be read. */
	problem?: TranslationProblem;
	/** Set if the row comes from the editor's form, where an empty field removes the translation. */
	isTyped?: boolean;
}

export interface ParsedFile {
	rows: ImportRow[];
	/** The tag that the shop exported the file for, if the file still says so. */
	exportedFor?: string;
	/** A warning that the file's code page was guessed. */
	note?: string;
}

/** Undoes what forms and spreadsheets do to line ends, accents and outer spaces. */
export const normalizeText = (text: string): string =>
	text.replace(/\r\n?/g, '\n').normalize().trim();

/** Identifies one version of a translation. The `v` stops a spreadsheet from reading it as a number. */
export const hashVersion = (translation: string): string =>
	`v${shortHash(normalizeText(translation)).slice(0, 10)}`;

/** Whether a row brings new text. An empty cell never deletes a translation. */
export function isEdit(
	{ translation, version, isTyped }: ImportRow,
	unit?: TranslationUnit
): boolean {
	const isUntouched = !!version && version === hashVersion(translation);
	if (isUntouched || (!translation && !isTyped)) return false;
	return translation !== normalizeText(unit?.translation ?? '');
}

/** Whether the shop's translation is no longer the one that the row's writer saw. */
export const isStale = ({ version }: ImportRow, unit: TranslationUnit): boolean =>
	!!version && version !== hashVersion(unit.translation);

/** What is wrong with a row, whatever kind of text it is for. */
export function validateRow(
	row: ImportRow,
	unit?: TranslationUnit,
	earlier?: ImportRow
): TranslationProblem | undefined {
	const { translation, problem } = row;
	if (problem) return problem;
	const isUntouched = row.isTyped ? row.version === hashVersion(translation) : !translation;
	if (isUntouched) return undefined;
	if (!unit) {
		const text = 'The shop has no text with this id. Export again, and leave the id column alone.';
		return { cause: 'row', text };
	}
	if (earlier?.translation && earlier.translation !== translation)
		return { cause: 'row', text: `It differs from ${earlier.place}, which has the same id.` };
	if (!isEdit(row, unit)) return undefined;

	if (isStale(row, unit)) {
		const text = 'Someone else has changed it meanwhile. To replace theirs, empty its version.';
		return { cause: 'conflict', text };
	}
	if (Buffer.byteLength(translation) > maxFileBytes.text / 10)
		return { cause: 'long', text: 'It is over 100 KB. Shorten it.' };
	// Text that was typed into a form has been through no spreadsheet and no code page.
	if (row.isTyped) return undefined;
	if (/^#[A-Z/0]+[?!]$|^#N\/A$/.test(translation)) {
		const text = 'The spreadsheet took it for a formula. Start the cell with an apostrophe.';
		return { cause: 'formula', text };
	}
	if (/\uFFFD|\?{3}/.test(translation) || hasLostLetters(translation, unit.translation)) {
		const text = 'Letters have turned into question marks. Save the file as "CSV UTF-8".';
		return { cause: 'letters', text };
	}
	return undefined;
}

/** Whether `text` is `original` with `?` in place of letters that a code page could not store. */
export function hasLostLetters(text: string, original: string): boolean {
	const letters = [...original.trim()];
	const isSame = (letter: string, index: number): boolean =>
		letter === letters[index] || (letter === '?' && (letters[index] ?? '') > '~');
	return [...text].length === letters.length && [...text].every(isSame);
}
