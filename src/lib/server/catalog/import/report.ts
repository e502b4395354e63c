import type { Table, Row } from '#lib/server/platform/files/read-table.ts';

/** Why a row was skipped. The back office picks a translated message by this code. */
export type SkipReason =
	'cell' | 'price' | 'title' | 'unsold' | 'duplicate' | 'related' | 'unknown';

/** An error in one row. That row is skipped, and the import continues. */
export class RowError extends Error {
	constructor(
		readonly reason: SkipReason,
		message: string
	) {
		super(message);
	}
}

/** A message, and the numbers of the rows that it applies to, in ascending order. */
export interface ReportEntry {
	text: string;
	rows: number[];
	/** Set if the rows were skipped. */
	reason?: SkipReason;
}

export interface UnusedColumn {
	name: string;
	/** How many rows have an unused value in this column. */
	rows: number;
}

/** Collects the rows that an import skipped, and notes on rows that it imported with a change. */
export class ImportReport {
	readonly skipped = new Map<number, string>();
	readonly #reasons = new Map<string, SkipReason>();
	readonly #notes: [row: number, note: string][] = [];

	skip(row: number, reason: SkipReason, message: string): void {
		this.#reasons.set(message, reason);
		if (!this.skipped.has(row)) this.skipped.set(row, message);
	}

	note(row: number, note: string): void {
		this.#notes.push([row, note]);
	}

	/**
	 * Runs `read`. If that throws a RowError, the row is recorded as skipped and the result is
	 * undefined.
	 */
	tryRow<T>(row: Row, read: () => T): T | undefined {
		try {
			if (row.problem) throw new RowError('cell', row.problem);
			return read();
		} catch (error) {
			if (!(error instanceof RowError)) throw error;
			this.skip(row.number, error.reason, error.message);
			return undefined;
		}
	}

	get skips(): ReportEntry[] {
		return groupByText([...this.skipped]).map((skip) => ({
			...skip,
			reason: this.#reasons.get(skip.text)
		}));
	}

	get notes(): ReportEntry[] {
		return groupByText(this.#notes.filter(([row]) => !this.skipped.has(row)));
	}

	/**
	 * Lists the columns with values that were never read. Skipped rows are reported separately, so
	 * they count only for a column that no row used.
	 */
	unusedColumns({ columns, rows }: Table): UnusedColumn[] {
		const imported = rows.filter(({ number }) => !this.skipped.has(number));
		return columns.flatMap((name, index) => {
			const counted = rows.some((row) => row.wasRead(index)) ? imported : rows;
			const { length } = counted.filter((row) => row.isFilled(index) && !row.wasRead(index));
			return length > 0 ? { name: name || `Column ${index + 1}`, rows: length } : [];
		});
	}

	lines(): string[] {
		return [
			...this.skips.map(({ rows, text }) => `Skipped ${formatRowRanges(rows)}: ${text}`),
			...this.notes.map(({ rows, text }) => `Note on ${formatRowRanges(rows)}: ${text}`)
		];
	}
}

function groupByText(entries: [row: number, text: string][]): ReportEntry[] {
	const rowsByText = new Map<string, Set<number>>();
	for (const [row, text] of entries.toSorted(([a], [b]) => a - b))
		rowsByText.set(text, (rowsByText.get(text) ?? new Set<number>()).add(row));
	return [...rowsByText].map(([text, rows]) => ({ text, rows: [...rows] }));
}

/** Formats row numbers as `row 3` or `rows 3–7, 9`. */
function formatRowRanges(rows: number[]): string {
	const firsts = rows.filter((row, index) => rows[index - 1] !== row - 1);
	const lasts = rows.filter((row, index) => rows[index + 1] !== row + 1);
	const runs = firsts.map((row, index) => (row === lasts[index] ? row : `${row}–${lasts[index]}`));
	return `${rows.length > 1 ? 'rows' : 'row'} ${runs.join(', ')}`;
}
