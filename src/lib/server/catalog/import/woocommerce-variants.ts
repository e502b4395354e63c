// Reads the variants of a WooCommerce product: prices, sale dates, stock, options and tax class.
import type { Row } from '#lib/server/platform/files/read-table.ts';
import type { TaxClass } from '../content/model.ts';
import { shopDay } from '../content/sale-days.ts';
import {
	readKeyword,
	readAmount,
	readCode,
	readBoolean,
	readQuantity,
	readSku,
	readTextCell,
	type NumberFormat
} from './cells.ts';
import type { ExportedVariant } from './types.ts';
import { generateSku, slugify } from './slugs.ts';
import { RowError, type ImportReport } from './report.ts';

type Options = ExportedVariant['options'];

const maxCombinations = 100;

/** Splits a cell at its commas. A comma inside a value is written `\,`. */
export function readList(row: Row, column: string): string[] {
	return readTextCell(row, column)
		.split(/(?<!\\),/)
		.map((value) => value.replaceAll('\\,', ',').replaceAll('&amp;', '&').trim())
		.filter(Boolean);
}

/**
 * Returns the variant of a simple product or a variation. A variation for "any size" becomes one
 * variant per size.
 */
export function readVariants(
	row: Row,
	parent: Row,
	format: NumberFormat,
	report: ImportReport
): ExportedVariant[] {
	if (readBoolean(row, 'Published') === false)
		throw new RowError('unsold', 'The variation is not enabled.');
	const price = readAmount(row, 'Regular price', format);
	if (!price) throw new RowError('price', `${row.columnName('Regular price')} is empty.`);
	const sale = readAmount(row, 'Sale price', format);
	const isLower = Number(sale) < Number(price);
	if (sale && !isLower)
		report.note(row.number, 'The sale price is not below the regular one, and is left out.');
	const dates = isLower ? readSaleDates(row, report) : undefined;
	const taxClass = readTaxClass(row, parent, report);

	const combinations = row === parent ? [[]] : listOptionCombinations(row, parent);
	const values = (options: Options = []): string[] => options.map(([, value]) => value);
	const sku =
		readSku(row, 'SKU') ||
		(row.get('ID')
			? generateSku('wc', [readCode(row, 'ID')])
			: generateSku(slugify(parent.get('Name')), values(combinations[0])));
	if (combinations.length > 1) {
		report.note(
			row.number,
			`${sku} leaves an option open, so it becomes ${combinations.length} variants, each with a SKU.`
		);
	}

	const stock = readStock(row);
	const varies = (index: number): boolean =>
		combinations.some((options) => options[index]?.[1] !== combinations[0]?.[index]?.[1]);
	return combinations.map((options, index) => ({
		row: row.number,
		sku:
			index === 0
				? sku
				: generateSku(
						sku,
						values(options).filter((_, index) => varies(index))
					),
		options,
		price,
		salePrice: dates && sale,
		...dates,
		taxClass,
		stock: typeof stock === 'number' ? shareOfStock(stock, index, combinations.length) : stock,
		image: row === parent ? undefined : readList(row, 'Images')[0]
	}));
}

/**
 * WooCommerce can keep one stock for all variations. Meridian counts each variant separately, so
 * that stock is divided among them.
 */
export function divideParentStock(
	parent: Row,
	variants: ExportedVariant[],
	report: ImportReport
): void {
	const stock = readStock(parent);
	const sharing = variants.filter((variant) => variant.stock === 'unlimited');
	if (!parent.get('Stock') || typeof stock !== 'number' || sharing.length === 0) return;
	for (const [index, variant] of sharing.entries())
		variant.stock = shareOfStock(stock, index, sharing.length);
	if (sharing.length > 1)
		report.note(
			parent.number,
			`Its stock of ${stock} is divided among ${sharing.length} variants.`
		);
}

const shareOfStock = (stock: number, index: number, parts: number): number =>
	Math.floor(stock / parts) + (index < stock % parts ? 1 : 0);

function readStock(row: Row): ExportedVariant['stock'] {
	const cellIs = (column: string, word: string): boolean => readKeyword(row, column) === word;
	const quantity = cellIs('Stock', 'parent') ? undefined : readQuantity(row, 'Stock');
	const isInStock = cellIs('In stock?', 'backorder') ? 'soon' : readBoolean(row, 'In stock?');
	const isBackordered =
		cellIs('Backorders allowed?', 'notify') || readBoolean(row, 'Backorders allowed?');
	if (isInStock === 'soon' || isBackordered) return 'backordered';
	if (isInStock === false) return 0;
	return quantity ?? (row.has('Stock') ? 'unlimited' : undefined);
}

/**
 * With `only`, the other attributes are not marked as read, so that one which no variation uses is
 * reported as unused.
 */
function readAttributes(row: Row, only?: string): Map<string, string[]> {
	const attributes = new Map<string, string[]>();
	for (let index = 1; row.has(`Attribute ${index} name`); index++) {
		if (only && row.peek(`Attribute ${index} name`).replace(/\s+/g, ' ') !== only) continue;
		const name = readTextCell(row, `Attribute ${index} name`);
		if (name) attributes.set(name, readList(row, `Attribute ${index} value(s)`));
	}
	return attributes;
}

function listOptionCombinations(row: Row, parent: Row): Options[] {
	let combinations: Options[] = [[]];
	for (const [name, own] of readAttributes(row)) {
		const offered = readAttributes(parent, name).get(name) ?? [];
		const values = own.length > 0 ? [own.join(', ')] : offered;
		if (values.length === 0) continue;
		combinations = combinations.flatMap((options) =>
			values.map((value): Options => [...options, [name, value]])
		);
		if (combinations.length > maxCombinations) {
			throw new RowError(
				'cell',
				`It stands for over ${maxCombinations} combinations. Give its attributes values.`
			);
		}
	}
	return combinations;
}

type SaleDates = Pick<ExportedVariant, 'saleStarts' | 'saleEnds'>;

/** Returns the first and last day of a sale, or undefined if the sale is over. */
function readSaleDates(row: Row, report: ImportReport): SaleDates | undefined {
	// If a date is ambiguous, the reading that makes the sale shorter is used.
	const saleStarts = listPossibleDates(row, 'Date sale price starts', report).at(-1);
	const saleEnds = listPossibleDates(row, 'Date sale price ends', report)[0];
	if (saleEnds && (saleEnds < shopDay() || saleEnds < (saleStarts ?? ''))) {
		report.note(row.number, 'Its sale is over, so the regular price applies.');
		return undefined;
	}
	return { saleStarts, saleEnds };
}

/**
 * Lists the dates that a cell can mean, earliest first. A spreadsheet may have turned 2030-03-04
 * into 3/4/2030 or 4.3.2030.
 */
function listPossibleDates(row: Row, column: string, report: ImportReport): string[] {
	const cell = row.get(column).normalize('NFKC');
	if (!cell) return [];
	const [, a = '', separator, b = '', c = ''] =
		/^(\d+)([-./]) ?(\d+)\2 ?(\d+)/.exec(toNumericDate(cell)) ?? [];
	const year = c.padStart(4, '20');
	const orders =
		a.length === 4 ? [[a, b, c]] : [[year, b, a], ...(separator === '.' ? [] : [[year, a, b]])];
	const written = orders.map((parts) => parts.map((part) => part.padStart(2, '0')).join('-'));
	const days = [...new Set(written)].filter(isValidDate).sort();
	const upcoming = days.filter((day) => day >= shopDay());

	const cellDescription = `${row.columnName(column)} is "${cell}"`;
	if (days.length === 0 || (upcoming.length === 1 && days.length === 2))
		throw new RowError(
			'cell',
			`${cellDescription}, which is not one clear date. Write it as year-month-day.`
		);
	if (upcoming.length === 2)
		report.note(row.number, `${cellDescription}: ${days.join(' or ')}. The shorter sale is taken.`);
	return days;
}

const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/**
 * Rewrites a date with an English month name (`31-Dec-30`, `Dec 31, 2030`), or a spreadsheet's
 * serial number, as year-month-day. Any other text is returned as it is.
 */
function toNumericDate(cell: string): string {
	const serial = /^(\d{5})(?:[.,]\d+)?$/.exec(cell)?.[1];
	// Spreadsheets count days from 30 December 1899.
	if (serial) return new Date(Date.UTC(1899, 11, 30 + Number(serial))).toISOString();

	const dayFirst = cell.replace(/^([a-z]+)\.? (\d\d?),? /i, '$2 $1 ');
	const [, day, name = '', year = ''] =
		/^(\d\d?)[ -]([a-z]{3})[a-z]*\.?[ -](\d{4}|\d\d)(?![\d:])/i.exec(dayFirst) ?? [];
	const month = months.indexOf(name.toLowerCase()) + 1;
	return month > 0 ? `${year.padStart(4, '20')}-${month}-${day}` : cell;
}

function isValidDate(day: string): boolean {
	return /^\d{4}-\d\d-\d\d$/.test(day) && Boolean(new Date(day).toJSON()?.startsWith(day));
}

// WooCommerce names its tax classes in the language that it was installed in.
const taxClassPatterns: [TaxClass, RegExp][] = [
	['none', /zero|zéro|nul|noll|cero|steuerfrei|s[ıi]f[ıi]r|нуль|ゼロ|免[税稅]|零|אפס|صفر/],
	[
		'reduced',
		/^(?!.*(super|iper))(?=.*(r[eé]du[cisz]|ridott|erm(ä|ae?)(ss|ß)ig|verlaagd|obni[zż]|sn[ií][zž]|indirim|знижен|軽減|מופחת|مخفض))/
	],
	['standard', /^(standa?ard(-rate)?)?$/]
];

/** Returns undefined if the file has no tax columns. */
function readTaxClass(row: Row, parent: Row, report: ImportReport): TaxClass | 'taxed' | undefined {
	const [own, inherited] = [row.get('Tax class'), parent.get('Tax class')];
	const status = readKeyword(parent, 'Tax status') || readKeyword(row, 'Tax status');
	// The status `shipping` means that only the product's shipping is taxed.
	if (status === 'none' || status === 'shipping') return 'none';
	if (status && status !== 'taxable')
		report.note(
			row.number,
			`The tax status "${status}" is not known here, so it counts as taxable.`
		);
	if (!row.has('Tax class')) return status ? 'taxed' : undefined;

	const given = own === 'parent' ? inherited.replace(/^parent$/, '') : own;
	const name = decodeSlug(given).toLowerCase();
	const taxClass = taxClassPatterns.find(([, pattern]) => pattern.test(name))?.[0];
	if (taxClass) return taxClass;
	report.note(row.number, `The tax class "${name}" is not known here. Check its taxClass.`);
	return 'taxed';
}

function decodeSlug(slug: string): string {
	return new URLSearchParams(`slug=${slug}`).get('slug') ?? slug;
}
