// Writes and reads translations as a CSV file for spreadsheets.
import { stringify } from 'csv-stringify/sync';
import { readTable } from '#lib/server/platform/files/read-table.ts';
import type { InputFile, TextOptions } from '#lib/server/platform/files/input-file.ts';
import type { ParsedFile, TranslationExport } from './rows.ts';

const columns = ['id', 'locale', 'status', 'context', 'source', 'translation'];

// A spreadsheet takes "- Size: 32 cm" for a formula. An apostrophe in front keeps it text.
const escapeFormula = (text: string): string => text.replace(/^(?='*[=+\-@\t\r])/, "'");
const unescapeFormula = (text: string): string => text.replace(/^'(?='*[=+\-@\t\r])/, '');

export function writeCsv({ tag, rows }: TranslationExport): string {
	const records = rows.map((row) => ({ ...row, locale: tag }));
	// Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
	return stringify(records, {
		bom: true,
		header: true,
		columns: rows[0]?.version ? [...columns, 'version'] : columns,
		record_delimiter: 'windows',
		quoted_match: /[\n;\t]/,
		cast: { string: escapeFormula }
	});
}

export function readCsv(file: InputFile, options: TextOptions): ParsedFile {
	const { rows, note } = readTable(file, { ...options, headers: [['id', 'translation']] });
	return {
		note,
		rows: rows.map((row) => ({
			place: `row ${row.number}`,
			problem: row.problem ? { cause: 'row', text: row.problem } : undefined,
			id: row.get('id'),
			locale: row.get('locale'),
			status: row.get('status').toLowerCase(),
			version: row.get('version').toLowerCase(),
			source: unescapeFormula(row.get('source')),
			translation: unescapeFormula(row.get('translation'))
		}))
	};
}
