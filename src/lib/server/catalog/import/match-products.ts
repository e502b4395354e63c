import type { Entry, Product } from '../content/model.ts';
import type { ExportedProduct } from './types.ts';
import { reserveSlug, generateSku, slugify } from './slugs.ts';
import type { ImportReport } from './report.ts';

export interface ProductMatch {
	/** The product's ID, which is the name of its folder. */
	id: string;
	exported: ExportedProduct;
	existing?: Product;
}

/**
 * Pairs each exported product with the existing product that it updates, by handle and then by SKU.
 * A new product gets an unused ID.
 */
export function matchProducts(
	exportedProducts: ExportedProduct[],
	products: Product[],
	report: ImportReport
): ProductMatch[] {
	const bySlug = new Map(
		products.flatMap((product) => listSlugs(product).map((slug) => [slug, product]))
	);
	for (const product of products) bySlug.set(product.id.toLowerCase(), product);
	const bySku = new Map(
		products.flatMap((product) => product.variants.map(({ sku }) => [sku, product]))
	);

	const existingByExport = new Map<ExportedProduct, Product>();
	const matched = new Set<Product>();
	const match = (exported: ExportedProduct, candidates: (Product | undefined)[]): void => {
		const product = candidates.find((candidate) => candidate && !matched.has(candidate));
		if (!product || existingByExport.has(exported)) return;
		existingByExport.set(exported, product);
		matched.add(product);
	};
	for (const exported of exportedProducts) match(exported, [bySlug.get(exported.handle ?? '')]);
	for (const exported of exportedProducts)
		match(
			exported,
			exported.variants.map(({ sku }) => bySku.get(sku))
		);

	for (const exported of exportedProducts)
		match(
			exported,
			exported.variants.map(({ sku }) => bySku.get(deriveUniqueSku(sku, exported)))
		);

	const takenSlugs = new Map([...bySlug.keys()].map((slug) => [slug, 1]));
	const skuOwners = new Map<string, Product | ExportedProduct>(bySku);
	return exportedProducts.flatMap((exported) => {
		const existing = existingByExport.get(exported);
		removeDuplicateVariants(exported, existing, skuOwners, report);
		if (exported.variants.length === 0) {
			report.skip(exported.row, 'related', 'It has no variant that can be sold.');
			return [];
		}
		const id =
			existing?.id ?? reserveSlug(exported.handle ?? slugify(exported.text.title), takenSlugs);
		if (existing && exported.handle && !listSlugs(existing).includes(exported.handle)) {
			report.note(
				exported.row,
				`It has a SKU of "${id}", so it updates that product, whose URL stays.`
			);
		}
		return { id, exported, existing };
	});
}

/** Makes a distinct SKU for a product that shares its SKU with another product. */
function deriveUniqueSku(sku: string, { handle, text }: ExportedProduct): string {
	return generateSku(sku, [handle ?? slugify(text.title)]);
}

/** Lists an entry's ID and its current and former slugs in every language. */
export function listSlugs({ id, texts }: Entry): string[] {
	return [
		id,
		...Object.values(texts).flatMap(({ slug, formerSlugs = [] }) => [slug ?? id, ...formerSlugs])
	];
}

/**
 * A SKU must be unique in the shop, and a combination of options unique in its product. A duplicate
 * SKU is changed where possible, and any other duplicate is skipped.
 */
function removeDuplicateVariants(
	exported: ExportedProduct,
	existing: Product | undefined,
	skuOwners: Map<string, Product | ExportedProduct>,
	report: ImportReport
): void {
	const rowByOptions = new Map<string, number>();
	exported.variants = exported.variants.filter((variant) => {
		const values = variant.options.map(([, value]) => value);
		const optionsKey = JSON.stringify(values).toLowerCase();
		if (rowByOptions.has(optionsKey)) {
			report.skip(
				variant.row,
				'duplicate',
				`Row ${rowByOptions.get(optionsKey)} has the same product and options.`
			);
			return false;
		}
		const originalSku = variant.sku;
		if (![undefined, exported, existing].includes(skuOwners.get(originalSku)))
			variant.sku = deriveUniqueSku(originalSku, exported);
		if (skuOwners.get(variant.sku) === exported) variant.sku = generateSku(variant.sku, values);
		const owner = skuOwners.get(variant.sku);
		if (owner && owner !== existing) {
			const ownerName = 'id' in owner ? `the product "${owner.id}"` : `row ${owner.row}`;
			report.skip(
				variant.row,
				'duplicate',
				`The SKU ${variant.sku} belongs to ${ownerName}. Change one.`
			);
			exported.incomplete = true;
			return false;
		}
		if (variant.sku !== originalSku)
			report.note(
				variant.row,
				`The SKU ${originalSku} is in use already, so it gets ${variant.sku}.`
			);
		skuOwners.set(variant.sku, exported);
		rowByOptions.set(optionsKey, variant.row);
		return true;
	});
}
