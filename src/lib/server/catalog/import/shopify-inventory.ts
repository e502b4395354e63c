// Imports Shopify's inventory CSV, which sets the stock of products that are already in the shop.
import { join } from 'node:path';
import { defaultLanguage } from '#config';
import { type Table, normalizeName, type Row } from '#lib/server/platform/files/read-table.ts';
import type { Content, Product, Variant } from '../content/model.ts';
import { readText } from '../content/read-files.ts';
import { dataFiles } from '../content/schema.ts';
import { editYaml, type Fields } from '../editing/edit-file.ts';
import { readInteger, readSku, readTextCell } from './cells.ts';
import type { ImportContext, PlanResult } from './types.ts';
import { listSlugs } from './match-products.ts';
import { slugify } from './slugs.ts';
import { RowError } from './report.ts';

/** The file has either a row for each location, or a column for each. */
export const inventoryHeaders: string[][] = [
	['Handle', 'Location'],
	['Handle', 'SKU', 'COO'],
	['Handle', 'SKU', 'Option1 Value']
];

const nonLocationColumn = /^(handle|title|option\d(name|value)|sku|barcode|hscode|coo|)$/;

/** Sets each variant's stock to the sum of what is available at all locations. */
export function planInventory({
	table,
	content,
	changes,
	report,
	options
}: ImportContext): PlanResult {
	const byHandle = new Map(
		content.products.flatMap((candidate) => listSlugs(candidate).map((slug) => [slug, candidate]))
	);
	const counts = new Map<Variant, { product: Product; rows: number[]; stock?: number }>();
	for (const row of table.rows) {
		const found = report.tryRow(row, () => {
			const product = byHandle.get(slugify(readTextCell(row, 'Handle')));
			if (!product)
				throw new RowError(
					'unknown',
					'The shop has no product with its handle. Import the products first.'
				);
			return { product, variant: findVariant(row, product, content) };
		});
		if (!found) continue;
		const count = counts.get(found.variant) ?? { product: found.product, rows: [] };
		counts.set(found.variant, count);
		count.rows.push(row.number);
		for (const units of report.tryRow(row, () => readAvailableUnits(row, table)) ?? [])
			count.stock = (count.stock ?? 0) + units;
	}

	const stocks = new Map<Product, Map<string, string>>();
	for (const [variant, { product, rows, stock }] of counts) {
		const skippedRow = rows.find((row) => report.skipped.has(row));
		for (const row of skippedRow ? rows : [])
			report.skip(row, 'related', `Row ${skippedRow} of its variant was skipped.`);
		if (skippedRow) continue;
		const stockBySku = stocks.get(product) ?? new Map<string, string>();
		stocks.set(product, stockBySku);
		if (variant.stock === undefined && stock === undefined) continue;
		if (variant.stock === undefined)
			report.note(rows[0] as number, 'It never ran out, and now can.');
		stockBySku.set(variant.sku, String(Math.max(0, stock ?? 0)));
	}
	for (const [{ id }, stockBySku] of stocks) {
		const file = join(options.root, 'products', id, dataFiles.products.name);
		const withStock = (fields: Fields): Fields => ({
			...fields,
			stock: stockBySku.get(fields.sku as string) ?? fields.stock,
			variants: (fields.variants as Fields[] | undefined)?.map(withStock)
		});
		const edited = editYaml(readText(file, defaultLanguage), withStock);
		if (edited) changes.write(file, edited);
	}
	return { products: stocks.size };
}

/**
 * Matches by options first and by SKU second, because the product import may have had to change the
 * SKU.
 */
function findVariant(row: Row, { variants }: Product, { labels }: Content): Variant {
	row.markAsRead('Title', 'Option1 Name', 'Option2 Name', 'Option3 Name');
	const values = [1, 2, 3]
		.map((index) => readTextCell(row, `Option${index} Value`).toLowerCase())
		.filter((value) => value && value !== 'default title');
	const matchesValue = (key: string, index: number): boolean =>
		[key, ...Object.values(labels).map((names) => String(names[key]))].some(
			(name) => name.toLowerCase() === values[index]
		);
	const sku = readSku(row, 'SKU');
	const matching = variants.filter(({ options }) => {
		const keys = Object.values(options);
		return keys.length === values.length && keys.every(matchesValue);
	});
	const variant =
		matching.length === 1 ? matching[0] : variants.find((candidate) => candidate.sku === sku);
	if (!variant)
		throw new RowError('unknown', 'Its product has no variant with these options or this SKU.');
	return variant;
}

/** Returns the units that are available for sale at each of the row's locations. */
function readAvailableUnits(row: Row, { names }: Table): number[] {
	const readUnits = (column: string): number | undefined =>
		/^not stocked$/i.test(row.get(column)) ? undefined : readInteger(row, column);
	if (!row.has('Location'))
		return names
			.filter((name) => !nonLocationColumn.test(normalizeName(name)))
			.flatMap((name) => readUnits(name) ?? []);

	row.markAsRead('Location');
	const available = readUnits('Available (not editable)') ?? readUnits('Available');
	const onHand = readUnits('On hand (current)') ?? readUnits('On hand');
	// "On hand (new)" counts the whole shelf, including units that are committed to open orders.
	const committed = available === undefined || onHand === undefined ? 0 : onHand - available;
	const units = readUnits('On hand (new)') ?? onHand ?? available;
	if (units !== undefined) return [units - committed];
	if (names.some((name) => /^not stocked$/i.test(row.peek(name)))) return [];
	throw new RowError('cell', 'It has no quantity under "Available" or "On hand".');
}
