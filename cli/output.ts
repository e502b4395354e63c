// What the commands print in common: aligned tables and progress lines.

/**
 * Formats rows as aligned text. The last column is not padded, so wide characters are safe there.
 */
export function formatColumns(rows: string[][]): string {
	const widths = (rows[0] ?? []).map((_, column) =>
		rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0)
	);
	const formatRow = (row: string[]): string =>
		row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
	return rows.map((row) => formatRow(row).trimEnd()).join('\n');
}

const progressIntervalMs = 1000;

/** Reports long work on standard error, about once a second. Quick work prints nothing. */
export function createProgress(label: string): (done: number, total: number) => void {
	let lastPrintedAt = Date.now();
	return (done, total) => {
		if (Date.now() - lastPrintedAt < progressIntervalMs) return;
		lastPrintedAt = Date.now();
		console.error(`${label}: ${done} of ${total}`);
	};
}
