// Turns the products of an export into file changes: product.yaml, the text file and the images of
// each.
import { join } from 'node:path';
import { defaultLanguage } from '#config';
import type { ChangeSet } from '#lib/server/platform/files/change-set.ts';
import { inSlices } from '#lib/server/platform/files/slices.ts';
import { maxFileBytes } from '../content/read-files.ts';
import { dataFiles } from '../content/schema.ts';
import { editText, readTextOrEmpty, editYaml } from '../editing/edit-file.ts';
import type { ImportContext, PlanResult, ExportedProduct } from './types.ts';
import { matchProducts, type ProductMatch } from './match-products.ts';
import { LabelsAndCategories } from './labels-and-categories.ts';
import { findMissingImages, planImages, type ImagePlan } from './images.ts';
import { buildProductFields } from './product-yaml.ts';
import type { ImportReport } from './report.ts';

export async function planProducts(
	exportedProducts: ExportedProduct[],
	context: ImportContext
): Promise<PlanResult> {
	const { content, changes, report, options, downloads } = context;
	const matches = matchProducts(exportedProducts, content.products, report);
	const missing = findMissingImages(matches);
	for (const [url, row] of missing) {
		const download = downloads.get(url);
		if (download instanceof Error)
			report.note(row, `${url} was not downloaded. ${download.message}`);
	}

	const names = new LabelsAndCategories(changes, content, options);
	const planner = new ProductFilePlanner(changes, names, options, report);
	const progress = options.createProgress?.('Checking products');
	let products = 0;
	await inSlices(matches.entries(), ([index, match]) => {
		if (planner.addProduct(match, planImages(match, downloads))) products++;
		progress?.(index + 1, matches.length);
	});
	names.addLabels();
	return { products, images: [...missing.keys()] };
}

interface Target {
	root: string;
	language: string;
	currency: string;
}

/** Writes the text of the import's language only, and leaves other languages alone. */
class ProductFilePlanner {
	constructor(
		private readonly changes: ChangeSet,
		private readonly names: LabelsAndCategories,
		private readonly target: Target,
		private readonly report: ImportReport
	) {}

	/** Returns false if the product was skipped because one of its files would be too large. */
	addProduct(match: ProductMatch, { files, copies, removed }: ImagePlan): boolean {
		const { root, language, currency } = this.target;
		const folder = join(root, 'products', match.id);
		const yamlFile = join(folder, dataFiles.products.name);
		const textFile = join(folder, `${language}.md`);
		const context = {
			currency,
			files,
			removed,
			report: this.report,
			keyOf: this.names.keyOf,
			categoryOf: this.names.categoryOf
		};
		const edited = [
			[
				yamlFile,
				editYaml(readTextOrEmpty(yamlFile, defaultLanguage), (fields) =>
					buildProductFields(fields, match, context)
				)
			],
			[
				textFile,
				editText(readTextOrEmpty(textFile, language), {
					...match.exported.text,
					body: match.exported.body
				})
			]
		].filter((file): file is [string, string] => file[1] !== undefined);

		if (edited.some(([, text]) => Buffer.byteLength(text) > maxFileBytes.text)) {
			for (const { row } of [match.exported, ...match.exported.variants]) {
				this.report.skip(
					row,
					'cell',
					"The product's description or list of variants is over 1 MB. Shorten it."
				);
			}
			return false;
		}
		for (const [file, text] of edited) this.changes.write(file, text);
		for (const [name, copyOf] of copies) this.changes.write(join(folder, name), { copyOf });
		for (const name of removed) this.changes.remove(join(folder, name));
		return true;
	}
}
