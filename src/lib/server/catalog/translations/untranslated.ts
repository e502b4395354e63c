// Finds the rows of a translator's file that have text but no translation. Tools and people often
// start by copying the source into every target, and such a copy must not enter the shop.
import { languageOf } from '../project/config.ts';
import type { Shop } from '../project/read-shop.ts';
import { isEdit, type ImportRow } from './rows.ts';
import { isSameText, isSentence, isUrlPart, type TranslationUnit } from './unit.ts';

interface EditedRow {
	row: ImportRow;
	unit: TranslationUnit;
	isCopy: boolean;
}

/** `units` are the shop's texts in `tag`, by id. */
export function findUntranslatedRows(
	{ config }: Shop,
	tag: string,
	rows: ImportRow[],
	units: Map<string, TranslationUnit>
): Set<ImportRow> {
	const edits = rows.flatMap((row): EditedRow[] => {
		const unit = units.get(row.id);
		if (!unit || row.isTyped || row.problem || !isEdit(row, unit)) return [];
		// The default language is its own source, so someone may reword both columns alike.
		const sources = tag === config.defaultLanguage ? [unit.source] : [unit.source, row.source];
		return [{ row, unit, isCopy: sources.some((source) => isSameText(source, row.translation)) }];
	});
	const isRegional = languageOf(config, tag) !== tag;
	const isPrefilled = looksPrefilled(edits);

	function isUntranslated({ row, unit, isCopy }: EditedRow): boolean {
		if (row.state === 'untranslated') return true;
		// An editor that ignores states leaves the export's "needs-translation" on what it fills in.
		if (row.state === 'requested') return isCopy || !!unit.translation;
		if (!isCopy) return false;
		// A region shows its language's text anyway, so a copy would be a needless override.
		if (isRegional && !unit.translation) return true;
		if (isConfirmed(row)) return false;
		// A word such as "Journal" can be the same in two languages, so it may fill a gap.
		return isPrefilled || !!unit.translation || isUrlPart(unit);
	}
	return new Set(edits.filter(isUntranslated).map(({ row }) => row));
}

/**
 * An approved XLIFF unit has the status `ok` too. The state `translated` confirms nothing, because
 * the export writes it on every existing translation, and some editors never change a state.
 */
const isConfirmed = ({ status }: ImportRow): boolean => status === 'ok';

/** Whether the file's copies are no coincidence: one is a sentence, or they are most of its edits. */
function looksPrefilled(edits: EditedRow[]): boolean {
	const texts = edits.filter(({ unit }) => !isUrlPart(unit));
	const copies = texts.filter(({ row, isCopy }) => isCopy && !isConfirmed(row));
	return copies.length * 2 >= texts.length || copies.some(({ row }) => isSentence(row.translation));
}
