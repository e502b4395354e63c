// Parses the CSV cells of a product export: text, booleans, SKUs, quantities and prices, in the
// forms that spreadsheets save them in.
import { currencies } from '#config';
import { FileError } from '#lib/server/platform/files/input-file.ts';
import type { Row } from '#lib/server/platform/files/read-table.ts';
import { RowError } from './report.ts';

export interface NumberFormat {
	currency: string;
	decimal?: 'comma' | 'point';
}

/**
 * Reads a cell as one line, without the leading apostrophe that stops a spreadsheet from seeing a
 * formula.
 */
export function readTextCell(row: Row, column: string): string {
	return row
		.get(column)
		.replace(/^'(?=[=+@-])/, '')
		.replace(/[\s\p{Cc}]+/gu, ' ')
		.trim();
}

/** Reads an ID or a flag, which a script may have saved as `12.0`. */
export function readCode(row: Row, column: string): string {
	return readTextCell(row, column)
		.normalize('NFKC')
		.replace(/^(-?\d+)(?:[.,]0+)?(?:E\+0+)?$/i, '$1');
}

/** Reads one of the export's fixed words, such as `active`, typed in any case or in full width. */
export function readKeyword(row: Row, column: string): string {
	return readCode(row, column).toLowerCase();
}

// A spreadsheet rewrites "true" and "false" in its own language.
const trueWords =
	/^(1|y|yes|true|wahr|vrai|verdadero|verdadeiro|vero|waar|prawda|ja|oui|sí|sant|sand|sann|pravda|doğru|істина)$/i;
const falseWords =
	/^(-1|0|n|no|false|falsch|faux|falso|onwaar|fałsz|nein|non|nee|falskt?|usann|nepravda|yanlış|хибність)$/i;

export function readBoolean(row: Row, column: string): boolean | undefined {
	const cell = readCode(row, column);
	if (!cell) return undefined;
	if (trueWords.test(cell) || falseWords.test(cell)) return trueWords.test(cell);
	throw new RowError('cell', `${row.columnName(column)} is "${cell}". Write true or false.`);
}

export function readSku(row: Row, column: string): string {
	const sku = readTextCell(row, column).replace(/^'(?=\d)/, '');
	if (/^\d[.,]\d+E\+\d+$/i.test(sku)) {
		throw new RowError(
			'cell',
			`A spreadsheet has shortened the SKU to ${sku}. Export the file again.`
		);
	}
	if (sku.length > 64) throw new RowError('cell', 'The SKU is over 64 characters. Shorten it.');
	return sku;
}

/** Converts a number to Latin digits, and removes the spaces and apostrophes that group them. */
export function normalizeDigits(text: string): string {
	return text
		.normalize('NFKC')
		.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
		.replaceAll('٫', '.')
		.replaceAll('−', '-')
		.replace(/[\s'’٬\p{Cf}]/gu, '')
		.replace(/^\d([.,]\d+)?e[-+]\d+$/i, (power) => Number(power.replace(',', '.')).toFixed(6));
}

/** Reads a stock level. A negative (oversold) level counts as 0. */
export function readQuantity(row: Row, column: string): number | undefined {
	const quantity = readInteger(row, column);
	return quantity && Math.max(0, quantity);
}

export function readInteger(row: Row, column: string): number | undefined {
	const cell = normalizeDigits(row.get(column));
	if (!cell) return undefined;
	const whole = /^-?[1-9]\d{0,2}([.,]\d{3})+$/.test(cell)
		? cell.replace(/[.,]/g, '')
		: cell.replace(/[.,]0+$/, '');
	if (/^[-+]?\d{1,9}$/.test(whole)) return Number(whole) || 0;
	throw new RowError(
		'cell',
		`${row.columnName(column)} is "${row.get(column)}". Write a whole number.`
	);
}

const notations = {
	point: /^(\d*|\d{1,3}(?:,\d{2,3})*,\d{3})(?:\.(\d*))?$/,
	comma: /^(\d*|\d{1,3}(?:\.\d{3})+)(?:,(\d*))?$/
};

/**
 * Reads a price, rounded to the currency's decimals. An ambiguous price such as `1,234` stops the
 * import.
 */
export function readAmount(row: Row, column: string, format: NumberFormat): string | undefined {
	const cell = normalizeDigits(row.get(column));
	if (!cell) return undefined;
	const cellDescription = `${row.columnName(column)} is "${row.get(column)}"`;
	const [, before, digits = '', after] =
		/^([^\d.,-]*)([.,]?\d[\d.,]*)(?:-|([^\d.,-]*))$/.exec(cell) ?? [];
	const sign = before || after;
	if (sign && !isCurrencySign(format.currency, sign)) {
		if (!/\p{Sc}|^[A-Z]{3}$/u.test(sign))
			throw new RowError('price', `${cellDescription}. Write an amount.`);
		throw new FileError(
			'currency',
			`Row ${row.number}: ${cellDescription}, but prices are read as ${format.currency}. Use --currency.`
		);
	}

	const { decimals = 2, rate = 1 } = currencies[format.currency] ?? {};
	const [asPoint, asComma] = (['point', 'comma'] as const).map((decimal) => {
		const [, whole, fraction = ''] = notations[decimal].exec(digits) ?? [];
		if (!digits || whole === undefined || /^0.*[.,]/.test(whole)) return undefined;
		return (format.decimal ?? decimal) === decimal
			? `${whole.replace(/\D/g, '') || 0}.${fraction}`
			: undefined;
	});
	// In a currency with three decimals, 1.250 is simply how an export writes a price.
	const isThreeDecimalPrice = decimals === 3 && digits.includes('.');
	if (asPoint && asComma && Number(asPoint) !== Number(asComma) && !isThreeDecimalPrice) {
		throw new FileError(
			'decimal',
			`Row ${row.number}: ${cellDescription}, which is ${Number(asPoint)} with --decimal point and ` +
				`${Number(asComma)} with --decimal comma. Add the one that the file uses.`
		);
	}
	const amount = asPoint ?? asComma;
	const isTooLarge = Number(amount) / Math.min(rate, 1) >= 1e9 - 1;
	if (!amount || isTooLarge || (cell.endsWith('-') && !/[.,]-$/.test(cell))) {
		throw new RowError(
			'price',
			`${cellDescription}. Write an amount such as 24${format.decimal === 'comma' ? ',' : '.'}50.`
		);
	}
	return roundTo(decimals, Number(amount));
}

/** Whether the last row's amount is the sum of those above it, as in a spreadsheet's total row. */
export function endsWithSum(rows: Row[], column: string, format: NumberFormat): boolean {
	const amounts = rows.map((row) => {
		try {
			return Number(readAmount(row, column, format) ?? 0);
		} catch {
			// A spreadsheet leaves such a cell out of its sum, and the importer reports it with its row.
			return 0;
		}
	});
	const last = amounts.pop() ?? 0;
	const sum = amounts.reduce((total, amount) => total + amount, 0);
	return amounts.filter(Boolean).length > 1 && roundTo(3, sum) === roundTo(3, last);
}

/** Rounds to a decimal string: `24.50`, or `24` for a whole amount. */
export function roundTo(decimals: number, amount: number): string {
	// Keeping 15 digits removes floating-point error, so that an exact half rounds up.
	const minor = Math.round(Number((amount * 10 ** decimals).toPrecision(15)));
	return (minor / 10 ** decimals).toFixed(decimals).replace(/\.0+$/, '');
}

const signsByCurrency = new Map<string, string[]>();

function isCurrencySign(currency: string, sign: string): boolean {
	if (!signsByCurrency.has(currency)) {
		const symbols = (['symbol', 'narrowSymbol'] as const).map((currencyDisplay) =>
			new Intl.NumberFormat('en-CA', { style: 'currency', currency, currencyDisplay })
				.format(0)
				.replace(/[\d.\s]/g, '')
		);
		signsByCurrency.set(currency, [currency, ...symbols]);
	}
	return signsByCurrency.get(currency)?.includes(sign) ?? false;
}
