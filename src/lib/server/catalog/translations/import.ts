// Imports translations into the shop in memory, from a translator's file or the editor's form.
import type { InputFile } from '#lib/server/platform/files/input-file.ts';
import type { TranslationProblem } from '../messages/validate.ts';
import type { Shop } from '../project/read-shop.ts';
import { applyContentEdits, applyLabelEdits } from './content-units.ts';
import { isOutdated, markUpToDate } from './lock.ts';
import { applyMessageEdits } from './message-units.ts';
import { applyPathEdits } from './path-units.ts';
import { readTranslationFile, type ReadOptions } from './read-file.ts';
import { hasLostLetters, isEdit, isStale, validateRow, type ImportRow } from './rows.ts';
import { trackTranslationsOf } from './tracking.ts';
import type { ApplyEdits, Edit, TranslationUnit } from './unit.ts';
import { blankIfCopy, listStoredUnits, narrowToUnits, summarizeUntranslated } from './units.ts';
import { findUntranslatedRows } from './untranslated.ts';

export interface RejectedRow {
	id: string;
	/** Missing for a plural form that the rows left out. */
	place?: string;
	problem: TranslationProblem;
}

export interface ImportResult {
	/** How many rows changed the shop. */
	changed: number;
	/** The ids of the rows that were skipped because their text is not a translation. */
	skipped: string[];
	rejected: RejectedRow[];
	/** One line of English for each rejected row. */
	problems: string[];
}

export interface FileImportResult extends ImportResult {
	tag: string;
	/** A warning that the file's code page was guessed. */
	note?: string;
	/** A summary of what is still untranslated. */
	remaining?: string;
	/** Whether the file completed a draft language, which is now published. */
	isPublished: boolean;
}

export function importFile(
	shop: Shop,
	file: InputFile,
	{ locked = [], ...options }: ReadOptions & { locked?: TranslationUnit['kind'][] }
): FileImportResult {
	const { tag, rows, note } = readTranslationFile(shop, file, options);
	const result = importRows(shop, tag, rows, locked);

	const language = shop.config.languages[tag];
	const remaining = language && summarizeUntranslated(shop, tag);
	// The draft flag is in shop.config.ts with the paths, so it is locked whenever they are.
	const isPublished =
		!!language?.draft && result.changed > 0 && !remaining && !locked.includes('path');
	if (isPublished) delete language?.draft;
	return { ...result, tag, note, remaining, isPublished };
}

const applyByKind: Record<TranslationUnit['kind'], ApplyEdits> = {
	message: applyMessageEdits,
	path: applyPathEdits,
	content: applyContentEdits,
	label: applyLabelEdits
};

const lockedProblem: TranslationProblem = {
	cause: 'locked',
	text: 'This kind of text cannot be changed here.'
};

/** Applies the valid rows, except those that would change a `locked` kind of text. */
export function importRows(
	shop: Shop,
	tag: string,
	allRows: ImportRow[],
	locked: TranslationUnit['kind'][] = []
): ImportResult {
	const narrowed = narrowToUnits(
		shop,
		allRows.map(({ id }) => id)
	);
	const stored = new Map(listStoredUnits(narrowed, tag).map((unit) => [unit.id, unit]));
	const units = new Map([...stored].map(([id, unit]) => [id, blankIfCopy(shop, tag, unit)]));

	// An untranslated row is treated as an empty one, which changes and confirms nothing.
	const untranslated = findUntranslatedRows(shop, tag, allRows, units);
	const rows = allRows.map((row) =>
		untranslated.has(row) ? { ...row, translation: '', status: '' } : row
	);

	const rowsById = new Map<string, ImportRow>();
	const problems = new Map<ImportRow, TranslationProblem>();
	const edits = new Map<string, Edit>();
	for (const row of rows) {
		const unit = units.get(row.id);
		const earlier = rowsById.get(row.id);
		const edit = unit && isEdit(row, unit) && { unit, text: row.translation };
		const problem =
			validateRow(row, unit, earlier) ?? (edit && locked.includes(unit.kind) && lockedProblem);
		if (problem) problems.set(row, problem);
		else if (!earlier?.translation) {
			rowsById.set(row.id, row);
			if (edit) edits.set(row.id, edit);
		}
	}

	const orderedEdits = [...stored.keys()].flatMap((id) => edits.get(id) ?? []);
	const edited = orderedEdits.map(({ unit }) => unit);
	trackTranslationsOf(shop, tag, edited);
	const withoutRow: RejectedRow[] = [];
	for (const [kind, apply] of Object.entries(applyByKind)) {
		const editsOfKind = orderedEdits.filter(({ unit }) => unit.kind === kind);
		for (const [{ id }, problem] of apply(shop, tag, editsOfKind)) {
			const row = rowsById.get(id);
			if (row) problems.set(row, problem);
			else withoutRow.push({ id, problem });
		}
	}

	let changed = 0;
	for (const unit of listStoredUnits(narrowed, tag)) {
		const row = rowsById.get(unit.id);
		const isChanged = unit.translation !== (stored.get(unit.id) ?? unit).translation;
		// A stored copy that the translator has confirmed changes only the lock.
		const isKept = edits.get(unit.id)?.text === unit.translation;
		const isConfirmed = row?.status === 'ok' && !isStale(row, unit) && isOutdated(shop, tag, unit);
		if (!isChanged && !isKept && !isConfirmed) continue;
		// The translator saw the row's source, which may be older than the shop's.
		const seen = row?.source && !hasLostLetters(row.source, unit.source) ? row.source : unit.source;
		markUpToDate(shop, tag, { ...unit, source: seen });
		changed += 1;
	}
	trackTranslationsOf(shop, tag, edited);

	const rejected: RejectedRow[] = rows.flatMap((row) => {
		const problem = problems.get(row);
		return problem ? { id: row.id, place: row.place, problem } : [];
	});
	rejected.push(...withoutRow);
	const skipped = [...untranslated].map(({ id }) => id);
	return { changed, skipped, rejected, problems: rejected.map(formatRejectedRow) };
}

const formatRejectedRow = ({ place, id, problem }: RejectedRow): string =>
	`${place ? `${place}: ` : ''}${id}: ${problem.text}`;
