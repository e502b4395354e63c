// Reads WooCommerce's product CSV into `ExportedProduct`s.
import type { Table, Row } from '#lib/server/platform/files/read-table.ts';
import {
	readKeyword,
	endsWithSum,
	readCode,
	readBoolean,
	readTextCell,
	type NumberFormat
} from './cells.ts';
import { htmlToMarkdown, htmlToText, addLineBreakTags } from './html-to-markdown.ts';
import type { ExportedProduct } from './types.ts';
import { RowError, type ImportReport } from './report.ts';
import { readList, divideParentStock, readVariants } from './woocommerce-variants.ts';

export const wooCommerceHeaders: string[][] = [['Name', 'Regular price']];

const unsupportedTypes: Record<string, string> = {
	grouped: 'only groups other products, which are imported by themselves',
	external: 'is sold on another site'
};

const readTypes = (row: Row): string[] =>
	readList(row, 'Type').map((type) => type.normalize('NFKC').toLowerCase());

/** Each row is a product, or a variation that refers to its product by SKU or as `id:12`. */
export function readWooCommerceProducts(
	table: Table,
	format: NumberFormat,
	report: ImportReport
): ExportedProduct[] {
	const last = table.rows.at(-1);
	const hasTotalRow =
		last?.has('Type') &&
		!last.peek('Type') &&
		!last.peek('SKU') &&
		endsWithSum(table.rows, 'Regular price', format);
	if (last && hasTotalRow)
		report.skip(last.number, 'cell', 'It looks like a total. If it is a product, give it a SKU.');
	const productRows = hasTotalRow ? table.rows.slice(0, -1) : table.rows;

	const variations = new Map<Row, Row[]>();
	const parents = new Map<string, Row>();
	for (const row of productRows.filter((row) => !readTypes(row).includes('variation'))) {
		variations.set(row, []);
		if (!readTypes(row).includes('variable')) continue;
		for (const name of [row.get('SKU'), `id:${readCode(row, 'ID')}`])
			if (name) parents.set(name, row);
	}
	for (const row of productRows.filter((row) => !variations.has(row))) {
		const parent = parents.get(row.get('Parent'));
		if (parent) variations.get(parent)?.push(row);
		else
			report.skip(
				row.number,
				'related',
				row.problem ?? `Its parent, "${row.get('Parent')}", is not a variable product in this file.`
			);
	}

	return [...variations].flatMap(([parent, rows]) => {
		const product = report.tryRow(parent, () => {
			const product = readProduct(parent, report);
			const isVariable = readTypes(parent).includes('variable');
			for (const row of isVariable ? rows : [parent]) {
				const variants = report.tryRow(row, () => readVariants(row, parent, format, report));
				if (variants) product.variants.push(...variants);
				else product.incomplete = true;
			}
			if (product.variants.length === 0)
				throw new RowError('related', 'It has no variation that can be sold.');
			if (isVariable) divideParentStock(parent, product.variants, report);
			// These columns are not reported as unused: an ID only links rows, and a variation's name
			// repeats its product's name and options.
			for (const row of [parent, ...rows]) row.markAsRead('ID', 'Name');
			for (const row of rows) {
				row.markAsRead('Is featured?');
				row.markRepeatsAsRead(parent);
			}
			return product;
		});
		if (product) return product;
		for (const row of rows)
			report.skip(row.number, 'related', `Its product, in row ${parent.number}, was skipped.`);
		return [];
	});
}

function readProduct(row: Row, report: ImportReport): ExportedProduct {
	const title = htmlToText(readTextCell(row, 'Name'));
	if (!title) throw new RowError('title', 'Name is empty.');
	for (const type of readTypes(row)) {
		if (['simple', 'variable', 'virtual', 'downloadable'].includes(type)) continue;
		const reason = Object.hasOwn(unsupportedTypes, type)
			? unsupportedTypes[type]
			: `is of the type "${type}", which the shop cannot sell`;
		throw new RowError('unsold', `"${title}" ${reason}.`);
	}
	if (row.get('Published') === '2' || readBoolean(row, 'Published') === false)
		throw new RowError('unsold', `"${title}" is not published.`);

	if (readTypes(row).some((type) => type === 'virtual' || type === 'downloadable')) {
		report.note(
			row.number,
			`"${title}" is virtual. Here it is charged shipping, and no file is sent.`
		);
	}
	if (readKeyword(row, 'Visibility in catalog') === 'hidden') {
		report.note(row.number, `"${title}" was hidden from the catalogue. Here it is listed.`);
	}
	return {
		row: row.number,
		text: {
			title,
			summary: htmlToText(readHtml(row, 'Short description')),
			seoTitle: readSeoField(row, ['_yoast_wpseo_title', 'rank_math_title']),
			seoDescription: readSeoField(row, ['_yoast_wpseo_metadesc', 'rank_math_description']),
			keywords: readList(row, 'Tags').join(', ')
		},
		body: htmlToMarkdown(addLineBreakTags(readHtml(row, 'Description'))),
		category: readCategory(row, report),
		featured: readBoolean(row, 'Is featured?'),
		images: readList(row, 'Images'),
		variants: []
	};
}

/**
 * The export writes a line break as `\n`. WordPress's `[shortcodes]` are removed, since nothing
 * here can render them.
 */
function readHtml(row: Row, column: string): string {
	return row
		.get(column)
		.replace(/^'(?=[=+@-])/, '')
		.replace(/\n?\\?\\n/g, (written) =>
			written.endsWith('\\\\n') ? written.replace('\\', '') : '\n'
		)
		.replace(/\[\/?(caption|embed|gallery|video|audio|[a-z]+_\w+)\b[^[\]]*\]/g, '');
}

/**
 * Skips an SEO plugin's template, such as `%%title%% - %%sitename%%`, so that the shop's default
 * applies.
 */
function readSeoField(row: Row, keys: string[]): string | undefined {
	const column = keys
		.map((key) => `Meta: ${key}`)
		.find((name) => row.peek(name) && !/%\w+%/.test(row.peek(name)));
	return column && readTextCell(row, column);
}

/** A Meridian product has one category, so the most specific one in the export is used. */
function readCategory(row: Row, report: ImportReport): string {
	const paths = readList(row, 'Categories')
		.filter((path) => path !== 'Uncategorized')
		.map((path) => path.split('>').map((name) => name.trim()));
	const [best = []] = paths.sort((a, b) => b.length - a.length);
	if (paths.flat().some((name) => !best.includes(name)))
		report.note(row.number, 'It is in several categories, and keeps the most specific one.');
	return best.at(-1) ?? '';
}
