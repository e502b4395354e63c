import { Command, InvalidArgumentError, Option } from 'commander';
import { baseCurrency, currencies, defaultLanguage, languages } from '../../shop.config.ts';
import { settings } from '../../src/lib/runtime/settings.ts';
import {
	importProducts,
	type ImportResult
} from '../../src/lib/server/catalog/import/import-products.ts';
import type { ImportOptions } from '../../src/lib/server/catalog/import/types.ts';
import { encodingOption } from '../arguments.ts';
import { createProgress } from '../output.ts';

type Options = Omit<ImportOptions, 'root'> & { column?: Record<string, string> };

export const command = new Command('import')
	.description(
		'Read products from Shopify or WooCommerce, or inventory or translations from Shopify.'
	)
	.argument('<file>', 'the exported CSV file, up to 100 MB and 200,000 rows')
	.option('--dry-run', 'show what would change, and change nothing')
	.option('--download-images', 'fetch the pictures from the URLs in the file')
	.addOption(
		new Option('--language <language>', "the language of the file's text")
			.choices(Object.keys(languages))
			.default(defaultLanguage)
	)
	.addOption(
		new Option('--currency <code>', "the currency of the file's prices")
			.choices(Object.keys(currencies))
			.default(baseCurrency)
	)
	.addOption(
		new Option(
			'--decimal <mark>',
			'the decimal mark, if a price such as 1,234 leaves it open'
		).choices(['point', 'comma'])
	)
	.option(
		'--column <name=English>',
		'read a column as one that is known; may be repeated',
		addColumn
	)
	.addOption(encodingOption())
	.addHelpText(
		'after',
		`
Examples:
  meridian import products_export.csv --dry-run
  meridian import products_export.csv --download-images
  meridian import export.csv --language de --currency EUR --decimal comma
  meridian import export.csv --column "Naam=Name" --column "Prijs=Regular price"
  meridian import inventory_export.csv

Importing again updates the products and keeps their translations. See docs/import.md.`
	)
	.action(async (file: string, options: Options) => {
		const root = settings().CONTENT_DIR;
		const result = await importProducts(file, {
			...options,
			columns: options.column,
			root,
			createProgress
		});
		console.log(formatResult(result, options).join('\n'));
	});

function addColumn(pair: string, known: Record<string, string> = {}): Record<string, string> {
	const [, name, english] = /^(.+)=(.+)$/.exec(pair) ?? [];
	if (!name || !english) throw new InvalidArgumentError('Write it as in "Naam=Name".');
	return { ...known, [name.trim()]: english.trim() };
}

function formatEdits({ edits }: ImportResult): string[] {
	const truncate = (value = 'nothing'): string =>
		value.replace(/\s+/g, ' ').replace(/^(.{40}).+/u, '$1…');
	return edits.flatMap(({ after: { id }, differences }) =>
		differences.map(
			({ field, before, after }) => `${id}: ${field}: ${truncate(before)} → ${truncate(after)}`
		)
	);
}

function formatResult(
	result: ImportResult,
	{ dryRun, downloadImages, language, currency }: Options
): string[] {
	const { products, images, newCategories, report } = result;
	const nextStep =
		downloadImages && !dryRun
			? 'Import again to retry.'
			: 'Importing with --download-images fetches them.';
	return [
		result.kind === 'products'
			? `Read a ${result.platform} export, with text in ${language} and prices in ${currency}.`
			: `Read ${result.platform}'s ${result.kind}.`,
		...result.notes,
		...(dryRun ? result.changes.map(({ kind, path }) => `Would ${kind} ${path}`) : []),
		...(dryRun ? formatEdits(result) : []),
		...report.lines(),
		...result.unused.map(
			({ name, rows }) =>
				`Not used: the column "${name}", in ${rows} ${rows === 1 ? 'row' : 'rows'}.`
		),
		`Products: ${products.new} new, ${products.updated} updated, ${products.unchanged} unchanged. Rows skipped: ${report.skipped.size}.`,
		newCategories.length > 0 && `New categories: ${newCategories.join(', ')}.`,
		images.downloaded > 0 && `Pictures downloaded: ${images.downloaded}.`,
		images.missing.length > 0 && `Pictures not downloaded: ${images.missing.length}. ${nextStep}`,
		dryRun && 'This was a dry run: nothing was changed.'
	].filter((line) => typeof line === 'string');
}
