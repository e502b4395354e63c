// WooCommerce writes the CSV header in the shop owner's language. This file maps it to the English
// column names.
import { normalizeName } from '#lib/server/platform/files/read-table.ts';
import { englishColumns, translatedColumns } from './woocommerce-words.ts';

/**
 * One map per language, from normalized column name to English name. The digit 1 stands for any
 * attribute number.
 */
const dictionaries = Object.values(translatedColumns).map((line) => {
	const pairs = line
		.split('|')
		.flatMap((spellings, index) =>
			spellings.split(';').map((name) => [normalizeName(name), englishColumns[index]] as const)
		);
	return new Map(pairs.filter(([name]) => name));
});

/**
 * The columns before weight and the three dimensions, in each layout that WooCommerce has used. An
 * empty name is a column that is not read.
 */
const commonLeadingColumns = englishColumns.slice(0, englishColumns.indexOf('Backorders allowed?'));
const leadingColumnSets = [
	[...commonLeadingColumns, 'Backorders allowed?', ''],
	[...commonLeadingColumns, '', 'Backorders allowed?', ''],
	[...commonLeadingColumns.toSpliced(3, 0, 'GTIN'), '', 'Backorders allowed?', '']
];
// prettier-ignore
const trailingColumns = ['', '', 'Sale price', 'Regular price', 'Categories', 'Tags', '', 'Images', '', '', 'Parent', '', '', '', '', '', ''];

const hasAll = (names: string[], wanted: string[]): boolean =>
	wanted.every((column) => names.some((name) => normalizeName(name) === normalizeName(column)));

/**
 * Names each column by its entry in `overrides` (from `--column`), else by the language that
 * matches best, else by its position.
 */
export function translateHeader(
	columns: string[],
	overrides: Map<string, string>
): { names: string[]; inferredColumns: string[] } {
	const overridden = columns.map((column) => overrides.get(normalizeName(column)));
	const asGiven = columns.map((column, index) => overridden[index] ?? column);
	const taken = new Set(asGiven.map(normalizeName));
	const english = new Set(englishColumns.map(normalizeName));
	const known = translateWithBestDictionary(columns).map((name, index) => {
		const column = asGiven[index] as string;
		if (overridden[index] || english.has(normalizeName(column).replace(/\d+/, '1'))) return column;
		return name && !taken.has(normalizeName(name)) ? name : undefined;
	});

	const inferredColumns: string[] = [];
	const byOrder = inferNamesByPosition(columns, known);
	const names = columns.map((column, index) => {
		const inferred =
			known[index] || !byOrder[index] || known.includes(byOrder[index])
				? undefined
				: byOrder[index];
		if (inferred) inferredColumns.push(`"${column}" as ${inferred}`);
		const meta = column.replace(/^[^:]+: *(?=_yoast|rank_math)/, 'Meta: ');
		return known[index] ?? inferred ?? meta;
	});
	return hasAll(names, ['Name', 'Regular price'])
		? { names, inferredColumns }
		: { names: asGiven, inferredColumns: [] };
}

function translateWithBestDictionary(columns: string[]): (string | undefined)[] {
	const keys = columns.map((column) => normalizeName(column).replace(/\d+/, '1'));
	const countMatches = (dictionary: Map<string, unknown>): number =>
		keys.filter((key) => dictionary.has(key)).length;
	const best = dictionaries.reduce((a, b) => (countMatches(b) > countMatches(a) ? b : a));
	return keys.map((key, index) =>
		best.get(key)?.replace('1', /\d+/.exec(columns[index] ?? '')?.[0] ?? '1')
	);
}

/**
 * An export of all columns has the same order in every language. The weight and dimension columns
 * are recognized by their units in brackets.
 */
function inferNamesByPosition(columns: string[], known: (string | undefined)[]): string[] {
	const isMeasure = (name: string): boolean => /\(.+\)$/.test(name.normalize('NFKC'));
	const head = leadingColumnSets.find(
		(names) =>
			names.includes('GTIN') === /GTIN/.test(columns[3] ?? '') &&
			columns.slice(names.length, names.length + 4).filter(isMeasure).length === 4
	);
	const byOrder = head
		? [...head, '', '', '', '', ...trailingColumns].map((name) => name.replace('GTIN', ''))
		: [];
	const contradicts = byOrder.some((name, index) => known.includes(name) && known[index] !== name);
	if (!head || contradicts || columns.length < byOrder.length) return [];

	// Each attribute has four or five columns with its number, of which the first two are its name
	// and values.
	const isAttribute = (index: number): boolean => !/^[^:\d]+:|URL/.test(columns[index] ?? '');
	const numberAt = (index: number): string | undefined =>
		isAttribute(index) ? /\d+/.exec(columns[index] ?? '')?.[0] : undefined;
	for (let index = byOrder.length; index < columns.length; index++) {
		const number = numberAt(index);
		if (!number || ![1, 2, 3].every((step) => numberAt(index + step) === number)) continue;
		[byOrder[index], byOrder[index + 1]] = [
			`Attribute ${number} name`,
			`Attribute ${number} value(s)`
		];
		while (numberAt(index + 1) === number) index++;
	}
	return byOrder;
}
