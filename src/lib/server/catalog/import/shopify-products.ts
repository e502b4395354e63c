// Reads Shopify's product CSV into `ExportedProduct`s.
import { markets } from '#config';
import type { Table, Row } from '#lib/server/platform/files/read-table.ts';
import {
	readKeyword,
	endsWithSum,
	readBoolean,
	readQuantity,
	readSku,
	readTextCell,
	type NumberFormat,
	readAmount
} from './cells.ts';
import { findCountryByName, getCountryCurrency, isCurrencyCode } from './countries.ts';
import { htmlToMarkdown } from './html-to-markdown.ts';
import type { ExportedProduct, ExportedVariant, Amounts } from './types.ts';
import { generateSku, slugify } from './slugs.ts';
import { RowError, type ImportReport } from './report.ts';

/**
 * Shopify has renamed its columns. Each pair is the older and the newer name, and both are in use.
 */
const columnNames = {
	handle: ['Handle', 'URL handle'],
	body: ['Body (HTML)', 'Description'],
	published: ['Published', 'Published on online store'],
	sku: ['Variant SKU', 'SKU'],
	price: ['Variant Price', 'Price'],
	compareAt: ['Variant Compare At Price', 'Compare-at price'],
	tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
	quantity: ['Variant Inventory Qty', 'Inventory quantity'],
	policy: ['Variant Inventory Policy', 'Continue selling when out of stock'],
	taxable: ['Variant Taxable', 'Charge tax'],
	shipped: ['Variant Requires Shipping', 'Requires shipping'],
	image: ['Image Src', 'Product image URL'],
	variantImage: ['Variant Image', 'Variant image URL']
} as const;

type Columns = Record<keyof typeof columnNames, string>;

export const shopifyHeaders: string[][] = columnNames.handle.flatMap((handle) =>
	columnNames.price.map((price) => [handle, 'Title', price])
);

/**
 * A product consists of all the rows with its handle. Each row may add a variant, an image, or
 * both.
 */
export function readShopifyProducts(
	table: Table,
	format: NumberFormat,
	report: ImportReport
): ExportedProduct[] {
	const columns = Object.fromEntries(
		Object.entries(columnNames).map(([key, [older, newer]]) => [
			key,
			table.has(older) ? older : newer
		])
	) as Columns;

	const markets = findMarketColumns(table, format.currency);

	const last = table.rows.at(-1);
	const hasTotalRow =
		last &&
		!last.peek(columns.handle) &&
		!last.peek(columns.sku) &&
		endsWithSum(table.rows, columns.price, format);
	if (hasTotalRow)
		report.skip(
			last.number,
			'cell',
			'It looks like a total. If it is a product, give it a handle.'
		);

	const rowsByHandle = new Map<string, Row[]>();
	for (const row of hasTotalRow ? table.rows.slice(0, -1) : table.rows) {
		const handle = readTextCell(row, columns.handle) || readTextCell(row, 'Title');
		if (!handle) report.skip(row.number, 'title', 'It has neither a handle nor a title.');
		else if (!rowsByHandle.get(slugify(handle))?.push(row))
			rowsByHandle.set(slugify(handle), [row]);
	}

	return [...rowsByHandle].flatMap(([handle, rows]) => {
		const first = rows.find((row) => row.peek('Title')) ?? (rows[0] as Row);
		const product = report.tryRow(first, () => readProduct(first, handle, columns));
		if (!first.get(columns.handle))
			report.note(first.number, 'It has no handle. Check that it is a product.');
		if (!product) {
			for (const row of rows)
				report.skip(row.number, 'related', `Its product, in row ${first.number}, was skipped.`);
			return [];
		}
		for (const row of rows) {
			const isImageOnly =
				row.get(columns.image) &&
				![columns.price, columns.sku, 'Option1 Value'].some((column) => row.get(column));
			if (isImageOnly && row !== first) continue;
			const variant = report.tryRow(row, () => {
				if (readBoolean(row, columns.shipped) === false)
					report.note(
						row.number,
						'It needed no shipping. Here shipping is charged, and no file is sent.'
					);
				const fixed = readMarketPrices(row, markets, format, report);
				return { ...readVariant(row, first, handle, columns, format), fixed };
			});
			if (variant) product.variants.push(variant);
			else product.incomplete = true;
		}
		const position = (row: Row): number => Number(row.get('Image Position')) || Number.MAX_VALUE;
		const imageRows = rows
			.filter((row) => row.get(columns.image))
			.sort((a, b) => position(a) - position(b));
		product.images = imageRows.map((row) => row.get(columns.image));
		product.text.imageAlt = imageRows[0] && readTextCell(imageRows[0], 'Image Alt Text');
		for (const row of rows) row.markRepeatsAsRead(first);
		for (const row of imageRows) row.markAsRead('Image Position');
		return product;
	});
}

function readProduct(row: Row, handle: string, columns: Columns): ExportedProduct {
	const title = readTextCell(row, 'Title');
	const status = readKeyword(row, 'Status') || 'active';
	if (!title) throw new RowError('title', `No row gives "${handle}" a title.`);
	if (status !== 'active') throw new RowError('unsold', `"${title}" has the status ${status}.`);
	if (readBoolean(row, columns.published) === false)
		throw new RowError('unsold', `"${title}" is not published.`);
	if (readBoolean(row, 'Gift Card'))
		throw new RowError('unsold', `"${title}" is a gift card, which the shop cannot redeem.`);

	const category =
		readTextCell(row, 'Type') ||
		readTextCell(row, 'Product Category').replace(/^.*>|^Uncategorized$/, '') ||
		readTextCell(row, 'Tags').replace(/,.*/, '');
	return {
		row: row.number,
		handle,
		text: {
			title,
			seoTitle: readTextCell(row, 'SEO Title'),
			seoDescription: readTextCell(row, 'SEO Description'),
			keywords: readTextCell(row, 'Tags')
		},
		body: htmlToMarkdown(row.get(columns.body)),
		category: category.trim(),
		images: [],
		variants: []
	};
}

function readVariant(
	row: Row,
	first: Row,
	handle: string,
	columns: Columns,
	format: NumberFormat
): ExportedVariant {
	const amounts = readPrices(row, columns, format);
	if (!amounts) throw new RowError('price', `${row.columnName(columns.price)} is empty.`);
	const isTaxed = readBoolean(row, columns.taxable);

	const options = [1, 2, 3].flatMap((index): ExportedVariant['options'] => {
		const value = readTextCell(row, `Option${index} Value`);
		const name = readTextCell(first, `Option${index} Name`) || `Option ${index}`;
		return value && !/^default title$/i.test(value) ? [[name, value]] : [];
	});
	return {
		row: row.number,
		sku:
			readSku(row, columns.sku) ||
			generateSku(
				handle,
				options.map(([, value]) => value)
			),
		options,
		...amounts,
		taxClass: isTaxed === undefined ? undefined : isTaxed ? 'taxed' : 'none',
		stock: readStock(row, columns),
		image: row.get(columns.variantImage)
	};
}

function readStock(row: Row, columns: Columns): ExportedVariant['stock'] {
	const quantity = readQuantity(row, columns.quantity);
	const policy = readKeyword(row, columns.policy);
	const tracker = row.get(columns.tracker);
	// Shopify writes 0 for a product whose stock it does not count.
	if (row.has(columns.tracker) && !tracker && !quantity) return 'unlimited';
	if (policy === 'continue' || (policy !== 'deny' && readBoolean(row, columns.policy)))
		return 'backordered';
	// A store with several locations gets no quantities in this file.
	return quantity ?? (tracker ? 'counted' : undefined);
}

interface PriceColumns {
	price: string;
	compareAt: string;
}

interface MarketColumns extends PriceColumns {
	name: string;
	/** Unset if this market's prices cannot be imported, in which case `skipReason` says why. */
	currency?: string;
	skipReason?: string;
}

/** Shopify's price is what the customer pays. A higher compare-at price makes it a sale price. */
function readPrices(row: Row, columns: PriceColumns, format: NumberFormat): Amounts | undefined {
	const price = readAmount(row, columns.price, format);
	if (!price) return undefined;
	const compareAt = readAmount(row, columns.compareAt, format);
	return compareAt && Number(compareAt) > Number(price)
		? { price: compareAt, salePrice: price }
		: { price };
}

/** Finds the markets that have columns such as `Price / Canada` or `Included / Canada`. */
function findMarketColumns({ names }: Table, fileCurrency: string): MarketColumns[] {
	const found = names.flatMap((name) => /^(?:price|included) *\/ *(.+)/i.exec(name)?.[1] ?? []);
	return [...new Set(found)].map((name) => ({
		name,
		price: `Price / ${name}`,
		compareAt: `Compare At Price / ${name}`,
		...resolveMarketCurrency(name, fileCurrency)
	}));
}

/**
 * Meridian fixes a price per currency, so a market's price would apply to every market with that
 * currency.
 */
function resolveMarketCurrency(
	name: string,
	fileCurrency: string
): { currency?: string; skipReason?: string } {
	const country = findCountryByName(name);
	const currency = isCurrencyCode(name) ? name : country && getCountryCurrency(country);
	if (!currency)
		return {
			skipReason: `Name its currency, as in --column "Price / ${name}=Price / ${fileCurrency}".`
		};
	const isShared = Object.entries(markets).some(
		([code, market]) => market.currency === currency && code !== country
	);
	return currency === fileCurrency && country && isShared
		? { skipReason: `A product has one price in ${currency}.` }
		: { currency };
}

function readMarketPrices(
	row: Row,
	marketColumns: MarketColumns[],
	format: NumberFormat,
	report: ImportReport
): Record<string, Amounts> {
	const fixed: Record<string, Amounts> = {};
	for (const { name, currency, skipReason, ...columns } of marketColumns) {
		const leaveOut = (reason?: string): void =>
			report.note(row.number, `Its price for ${name} is left out. ${reason}`);
		if (readBoolean(row, `Included / ${name}`) === false)
			report.note(row.number, `It was not sold in ${name}. Here every market has every product.`);
		if (!row.peek(columns.price)) continue;

		const amounts = currency && readPrices(row, columns, { ...format, currency });
		if (!amounts) leaveOut(skipReason);
		else if (Number(amounts.salePrice ?? amounts.price) === 0) leaveOut('It is 0.');
		else if (JSON.stringify((fixed[currency] ??= amounts)) !== JSON.stringify(amounts))
			leaveOut(`A product has one price in ${currency}.`);
	}
	return fixed;
}
