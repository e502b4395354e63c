// The entry point of the product import, for both `meridian import` and the back office. It detects
// the kind of export, has that format's reader plan the changes, and saves them.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Change } from '#lib/server/platform/files/change-set.ts';
import { FileError, getFileName, type InputFile } from '#lib/server/platform/files/input-file.ts';
import { readTable, type Table, normalizeName } from '#lib/server/platform/files/read-table.ts';
import type { Product } from '../content/model.ts';
import { listEdits, type Edit } from '../editing/differences.ts';
import { saveContent } from '../editing/save-content.ts';
import type { ImportOptions, PlanResult, ImportContext } from './types.ts';
import { downloadImages, type Downloads } from './images.ts';
import { planProducts } from './plan-products.ts';
import { ImportReport, type UnusedColumn } from './report.ts';
import { inventoryHeaders, planInventory } from './shopify-inventory.ts';
import { planTranslations, translationHeaders } from './shopify-translations.ts';
import { readShopifyProducts, shopifyHeaders } from './shopify-products.ts';
import { translateHeader } from './woocommerce-columns.ts';
import { readWooCommerceProducts, wooCommerceHeaders } from './woocommerce-products.ts';

export interface ImportResult extends Pick<ExportFormat, 'platform' | 'kind'> {
	/**
	 * The version of the content that the import was planned from. To apply a dry run, pass its
	 * version as `seen`.
	 */
	version: string;
	/** Notes about the whole file. Notes about single rows are in `report`. */
	notes: string[];
	report: ImportReport;
	unused: UnusedColumn[];
	products: { new: number; updated: number; unchanged: number };
	edits: Edit<Product>[];
	newCategories: string[];
	images: { downloaded: number; missing: string[] };
	changes: Change[];
}

/**
 * Validates a whole export of products, inventory or translations, then saves all of it or nothing.
 */
export async function importProducts(
	file: InputFile,
	options: ImportOptions
): Promise<ImportResult> {
	if (options.dryRun || !options.downloadImages) return runImport(file, options, new Map());

	// Images are downloaded between a dry run and the real save, so that slow downloads do not block
	// other saves.
	const { images } = await runImport(file, { ...options, dryRun: true }, new Map());
	const tempFolder = await mkdtemp(join(tmpdir(), 'meridian-pictures-'));
	try {
		const progress = options.createProgress?.('Downloading pictures');
		return await runImport(
			file,
			options,
			await downloadImages(images.missing, tempFolder, progress)
		);
	} finally {
		await rm(tempFolder, { recursive: true, force: true });
	}
}

async function runImport(
	file: InputFile,
	options: ImportOptions,
	downloads: Downloads
): Promise<ImportResult> {
	const { table, format, notes } = readExport(file, options);
	const report = new ImportReport();
	let planResult: PlanResult = { products: 0 };
	const { changes, before, after } = await saveContent({
		...options,
		progress: options.createProgress?.('Writing files'),
		async plan(changes, content) {
			planResult = await format.plan({ table, content, changes, report, options, downloads });
			if (!(planResult.isEmpty ?? planResult.products === 0)) return;
			const noun = format.kind === 'translations' ? 'translation' : 'product';
			const cause = `${getFileName(file)} has no ${noun} that can be imported.`;
			throw new FileError('nothing', [...notes, ...report.lines(), cause].join('\n'));
		}
	});

	const edits = listEdits(before.products, after.products);
	const updated = edits.filter((edit) => edit.before).length;
	const imageUrls = planResult.images ?? [];
	const missing = imageUrls.filter((url) => typeof downloads.get(url) !== 'string');
	return {
		platform: format.platform,
		kind: format.kind,
		version: before.version,
		notes,
		report,
		unused: report.unusedColumns(table),
		products: {
			new: edits.length - updated,
			updated,
			unchanged: planResult.products - edits.length
		},
		edits,
		newCategories: listEdits(before.categories, after.categories).flatMap((edit) =>
			edit.before ? [] : edit.after.id
		),
		images: { downloaded: imageUrls.length - missing.length, missing },
		changes
	};
}

interface ExportFormat {
	platform: 'Shopify' | 'WooCommerce';
	kind: 'products' | 'inventory' | 'translations';
	headers: string[][];
	plan(context: ImportContext): PlanResult | Promise<PlanResult>;
}

/** A file is read as the first format whose columns it has. */
const formats: ExportFormat[] = [
	{
		platform: 'Shopify',
		kind: 'products',
		headers: shopifyHeaders,
		plan: (context) =>
			planProducts(readShopifyProducts(context.table, context.options, context.report), context)
	},
	{
		platform: 'WooCommerce',
		kind: 'products',
		headers: wooCommerceHeaders,
		plan: (context) =>
			planProducts(readWooCommerceProducts(context.table, context.options, context.report), context)
	},
	{ platform: 'Shopify', kind: 'inventory', headers: inventoryHeaders, plan: planInventory },
	{ platform: 'Shopify', kind: 'translations', headers: translationHeaders, plan: planTranslations }
];

const noHeaderMessage =
	'is not a product export: it has neither Shopify\'s columns "Handle", "Title" and "Variant Price", ' +
	'nor WooCommerce\'s "Name" and "Regular price". If it has other names for them, give each as in --column "Naam=Name".';

function readExport(
	file: InputFile,
	options: ImportOptions
): { table: Table; format: ExportFormat; notes: string[] } {
	const given = Object.entries(options.columns ?? {});
	const columnOverrides = new Map(given.map(([name, english]) => [normalizeName(name), english]));
	const table = readTable(file, {
		...options,
		headers: formats.flatMap(({ headers }) => headers),
		noHeader: noHeaderMessage,
		rename: (columns) => translateHeader(columns, columnOverrides).names
	});
	const [absent] =
		given.find(([name]) => !table.columns.map(normalizeName).includes(normalizeName(name))) ?? [];
	if (absent !== undefined)
		throw new Error(
			`${getFileName(file)} has no column "${absent}". It has: ${table.columns.join(', ')}.`
		);

	const { inferredColumns } = translateHeader(table.columns, columnOverrides);
	const guessed = `Known by their place, not their name: ${inferredColumns.join(', ')}. If one is wrong, use --column.`;
	return {
		table,
		format: formats.find(({ headers }) =>
			headers.some((names) => names.every(table.has))
		) as ExportFormat,
		notes: [table.note ?? [], inferredColumns.length > 0 ? guessed : []].flat()
	};
}
