// Parses CSV files as spreadsheets and editors save them: with any common delimiter or encoding,
// and with title rows above the header.
import { CsvError, parse } from 'csv-parse/sync';
import {
	FileError,
	getFileName,
	readInputText,
	type InputFile,
	type TextOptions
} from './input-file.ts';

const maxRows = 200_000;
const maxLinesAboveHeader = 50;
const maxHeaderLength = 200_000;
const delimiters = [',', ';', '\t', '|'];

export interface TableOptions extends TextOptions {
	/** The header is the first row with all the columns of one of these lists. */
	headers: string[][];
	/** Maps the file's column names to the names that the caller reads them by. */
	rename?(names: string[]): string[];
	/** The error message, after the file's name, if no header row is found. */
	noHeader?: string;
}

export interface Table {
	/** The column names as the file spells them. */
	columns: string[];
	/** The column names after `rename`. */
	names: string[];
	has(column: string): boolean;
	/** The data rows, without empty rows and repeated headers. */
	rows: Row[];
	/** A message for the user, if a code page had to be guessed. */
	note?: string;
}

export function readTable(input: InputFile, options: TableOptions): Table {
	const file = getFileName(input);
	const { text, note } = readInputText(input, options);
	// Excel takes the delimiter from a first line of `sep=;`, and does not count that line as a row.
	const source = text.replace(/^"?sep=.*\n/i, '');
	const header = findHeader(source, options);
	if (!header) {
		const wanted = options.headers.map((names) => `"${names.join('", "')}"`).join(', or ');
		const cause = options.noHeader ?? `has no header row with the columns ${wanted}.`;
		throw new FileError('header', `${file} ${cause}`);
	}

	const [first = [], ...records] = parseRecords(source.slice(header.offset), header, file);
	const columns = first.map((name) => name.trim());
	const names = options.rename?.(columns) ?? columns;
	const indexOf = createColumnLookup(names, file);
	const rowHeader = { columns, indexOf };
	const width = columns.findLastIndex(Boolean) + 1;
	const rows = records.flatMap((cells, index) => {
		const used = cells.findLastIndex((cell) => cell.trim()) + 1;
		if (used === 0 || cells.every((cell, column) => cell === first[column])) return [];
		const problem =
			used > width && cells.length > columns.length
				? `It has more cells than the header. Put quotes around text that contains "${header.delimiter}".`
				: undefined;
		return new Row(header.row + index + 1, cells, rowHeader, problem);
	});
	return { columns, names, has: (column) => indexOf(column) >= 0, rows, note };
}

interface HeaderLine {
	offset: number;
	row: number;
	delimiter: string;
}

function findHeader(source: string, { headers, rename }: TableOptions): HeaderLine | undefined {
	let offset = 0;
	for (const [index, line] of source.split('\n', maxLinesAboveHeader).entries()) {
		const delimiter = delimiters.find((delimiter) => {
			const cells = splitLine(line.slice(0, maxHeaderLength), delimiter);
			const names = new Set((rename?.(cells) ?? cells).map(normalizeName));
			return headers.some((wanted) => wanted.every((name) => names.has(normalizeName(name))));
		});
		if (delimiter) return { offset, row: index + 1, delimiter };
		offset += line.length + 1;
	}
	return undefined;
}

function splitLine(line: string, delimiter: string): string[] {
	try {
		const [cells = []]: string[][] = parse(line, { delimiter, relax_quotes: true, ltrim: true });
		return cells.map((cell) => cell.trim());
	} catch {
		// The line does not parse if a quoted column name has a line break in it.
		return line.replaceAll('"', '').split(delimiter);
	}
}

function parseRecords(source: string, { delimiter, row }: HeaderLine, file: string): string[][] {
	// A hand-typed file may have a space between the delimiter and an opening quote.
	const ltrim = source.slice(0, source.indexOf('\n')).includes(`${delimiter} `);
	const lenient = { relax_column_count: true, relax_quotes: true, ltrim };
	let records: string[][];
	try {
		records = parse(source.trimEnd(), { ...lenient, delimiter, to: maxRows + 2 });
	} catch (error) {
		if (!(error instanceof CsvError)) throw error;
		const cause = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'A quote is never closed' : error.message;
		throw new FileError(
			'broken',
			`${file}: row ${row + Number(error.records)}: ${cause}. Check that the file is complete.`,
			{ cause: error }
		);
	}
	if (records.length <= maxRows + 1) return records;
	throw new FileError('large', `${file} has over ${maxRows.toLocaleString('en')} rows. Split it.`);
}

function createColumnLookup(columns: string[], file: string): (column: string) => number {
	const normalized = columns.map(normalizeName);
	const found = new Map<string, number>();
	return (column) => {
		let index = found.get(column);
		if (index === undefined) found.set(column, (index = findUnique(column)));
		return index;
	};

	function findUnique(column: string): number {
		const index = normalized.indexOf(normalizeName(column));
		if (index === normalized.lastIndexOf(normalizeName(column))) return index;
		throw new FileError('broken', `${file} has two columns named "${column}". Remove one.`);
	}
}

/**
 * Drops case, spaces, underscores and hyphens, so that column names match however they are typed.
 */
export function normalizeName(name: string): string {
	return name
		.normalize('NFKC')
		.replace(/[\s_\p{Cf}-]+/gu, '')
		.toLowerCase();
}

interface Header {
	/** The column names as the file spells them. */
	columns: string[];
	indexOf(column: string): number;
}

/**
 * A row of a table. It records which cells were read, so that an import can report the unused
 * columns.
 */
export class Row {
	readonly #wasRead: Uint8Array;

	constructor(
		/** The row number that a spreadsheet shows. */
		readonly number: number,
		private readonly cells: string[],
		private readonly header: Header,
		/** Set if the cells do not line up with the header, so that none can be trusted. */
		readonly problem?: string
	) {
		this.#wasRead = new Uint8Array(cells.length);
	}

	has(column: string): boolean {
		return this.header.indexOf(column) >= 0;
	}

	/** Returns a column's name as the file spells it, for use in messages. */
	columnName(column: string): string {
		return this.header.columns[this.header.indexOf(column)] ?? column;
	}

	/** Returns a cell, trimmed, or an empty string if there is no such column. */
	get(column: string): string {
		return this.raw(column).trim();
	}

	raw(column: string): string {
		const index = this.header.indexOf(column);
		if (index >= 0) this.#wasRead[index] = 1;
		return this.cells[index] ?? '';
	}

	/** Like `get`, but does not mark the cell as read. */
	peek(column: string): string {
		return this.cells[this.header.indexOf(column)]?.trim() ?? '';
	}

	/**
	 * Marks cells as read that only repeat information from elsewhere, so that they are not reported
	 * as unused.
	 */
	markAsRead(...columns: string[]): void {
		for (const column of columns) this.raw(column);
	}

	/** Marks the cells as read that have the same value as a cell that was read in `other`. */
	markRepeatsAsRead(other: Row): void {
		for (const [index, cell] of this.cells.entries())
			if (other.wasRead(index) && other.cells[index] === cell) this.#wasRead[index] = 1;
	}

	wasRead(index: number): boolean {
		return this.#wasRead[index] === 1;
	}

	isFilled(index: number): boolean {
		return Boolean(this.cells[index]?.trim());
	}
}
