// Saves the product form to the product's files and to the stock in the database.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { defaultLanguage } from '#config';
import { settings } from '#lib/runtime/settings.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import type { Content, Product } from '#lib/server/catalog/content/model.ts';
import { dataFiles } from '#lib/server/catalog/content/schema.ts';
import { readTextOrEmpty, editYaml, type Fields } from '#lib/server/catalog/editing/edit-file.ts';
import { saveContent, ConflictError } from '#lib/server/catalog/editing/save-content.ts';
import { listSlugs } from '#lib/server/catalog/import/match-products.ts';
import { reserveSlug, slugify } from '#lib/server/catalog/import/slugs.ts';
import { LabelsAndCategories } from '#lib/server/catalog/import/labels-and-categories.ts';
import { planTexts } from '#lib/server/catalog/translations/change-shop.ts';
import { listContentUnits } from '#lib/server/catalog/translations/content-units.ts';
import { trackTranslationsOf } from '#lib/server/catalog/translations/tracking.ts';
import {
	getServedShop,
	findTranslationBlocker
} from '#lib/server/catalog/translations/served-shop.ts';
import { database } from '#lib/server/platform/database/open.ts';
import type { ChangeSet } from '#lib/server/platform/files/change-set.ts';
import { setStock } from '#lib/server/selling/stock/counts.ts';
import type { StockedVariant } from '#lib/server/selling/stock/levels.ts';
import { planImages, type Upload } from './images.server.ts';
import {
	type ProductDraft,
	choiceField,
	isChanged,
	keptOptions,
	keptVariants,
	textFields
} from './draft.ts';
import { loadDraft, groupPrefix, pricingValues, simpleFields } from './draft.server.ts';

function newProduct({ products }: Content, title = ''): Product {
	const taken = new Map(products.flatMap(listSlugs).map((slug) => [slug.toLowerCase(), 1]));
	return {
		id: reserveSlug(slugify(title), taken),
		texts: {},
		images: [],
		variants: [],
		featured: false
	};
}

/** Saves a valid draft: first the files, all or nothing, and then the changed stock levels. */
export async function saveProduct(
	catalog: Catalog,
	{ existing, draft, uploads }: { existing?: Product; draft: ProductDraft; uploads: Upload[] }
): Promise<{ id: string; isStockSaved: boolean }> {
	const now = await loadDraft(catalog, existing);
	if (now.version !== draft.version || hasStockChanged(draft, now)) throw new ConflictError();
	const { openingStock, recounts } = planStock(draft, now, existing);
	const [root, db] = [settings().CONTENT_DIR, await database()];
	let id = '';

	await saveContent({
		root,
		seen: existing && draft.version,
		async plan(changes, content) {
			const product = existing ?? newProduct(content, draft.values.title);
			id = product.id;
			const folder = join(root, 'products', id);
			const pictures = await planImages(changes, folder, { ...product, ...draft, uploads });
			planProductTexts(changes, catalog, { product, draft, pictures });

			const names = new LabelsAndCategories(changes, content, { root, language: defaultLanguage });
			const file = join(folder, dataFiles.products.name);
			const yaml = editYaml(readTextOrEmpty(file, defaultLanguage), (fields) =>
				updateProductYaml(fields, draft, { names, pictures, openingStock })
			);
			if (yaml) changes.write(file, yaml);
			names.addLabels();

			// Opening stock is set before the variants go on sale, as the database may hold an old level for a SKU.
			const others = content.products.filter((other) => other.id !== id);
			if (others.some(({ variants }) => variants.some(({ sku }) => openingStock.has(sku))))
				throw new ConflictError();
			for (const [sku, stock] of openingStock) await setStock(db, { sku, stock }, stock);
		}
	});

	let isStockSaved = true;
	for (const { variant, count, initial } of recounts)
		if (!(await setStock(db, variant, count, initial))) isStockSaved = false;
	return { id, isStockSaved };
}

interface YamlContext {
	names: LabelsAndCategories;
	/** Each image's name after the save, by its name before. */
	pictures: Map<string, string>;
	/** The `stock` to write, by SKU, for variants whose stock is tracked from this save on. */
	openingStock: Map<string, number>;
}

const priceFields = Object.keys(pricingValues({}));

/** Applies the changed form fields to product.yaml's fields, and keeps all others. */
function updateProductYaml(file: Fields, draft: ProductDraft, context: YamlContext): Fields {
	const product = structuredClone(file);
	copyChanges(product, draft, '', [...Object.keys(simpleFields), ...priceFields]);
	if (draft.values.newCategory)
		setField(product, 'category', context.names.categoryOf(draft.values.newCategory));

	const listed = (getField(product, 'variants') || undefined) as Fields[] | undefined;
	const plain = { sku: getField(product, 'sku'), stock: getField(product, 'stock') || undefined };
	const existing = new Map(
		(listed ?? [plain]).map((old) => [groupPrefix('variant', String(getField(old, 'sku'))), old])
	);
	const variants = keptVariants(draft).map((group) =>
		updateVariant(existing.get(group) ?? {}, draft, group, context)
	);
	const [only = {}, ...others] = variants;
	const { sku, stock, ...own } = only;
	const isPlain = !listed && others.length === 0 && !Object.values(own).some(Boolean);
	setField(product, 'sku', isPlain ? sku : undefined);
	setField(product, 'stock', isPlain ? stock : undefined);
	setField(product, 'variants', isPlain ? undefined : variants);
	return product;
}

function updateVariant(
	variant: Fields,
	draft: ProductDraft,
	group: string,
	context: YamlContext
): Fields {
	const { values } = draft;
	copyChanges(variant, draft, group, ['sku']);
	setField(variant, 'options', updateOptions(variant, draft, group, context.names));
	copyChanges(variant, draft, group, ['available', ...priceFields]);
	setField(variant, 'image', context.pictures.get(values[`${group}image`] ?? ''));

	// A tracked variant keeps its `stock` in the file, because a new figure would count as a delivery.
	const opening = context.openingStock.get(values[`${group}sku`] ?? '');
	if (opening !== undefined || !values[`${group}stock`])
		setField(variant, 'stock', opening?.toString());
	return variant;
}

function updateOptions(
	variant: Fields,
	draft: ProductDraft,
	group: string,
	names: LabelsAndCategories
): Fields {
	const existing = Object.entries((getField(variant, 'options') || {}) as Record<string, string>);
	const chosen = keptOptions(draft).flatMap((option) => {
		const [name, choice] = [`${option}name`, choiceField(group, option)];
		if (!draft.values[choice]) return [];
		const old = existing.find(([key]) => groupPrefix('option', key) === option);
		const labelKey = (field: string, former?: string): string =>
			former && !isChanged(draft, field) ? former : names.keyOf(draft.values[field] ?? '');
		return [[labelKey(name, old?.[0]), labelKey(choice, old?.[1])]];
	});
	return Object.fromEntries(chosen);
}

function copyChanges(fields: Fields, draft: ProductDraft, group: string, names: string[]): void {
	for (const path of names.filter((name) => isChanged(draft, group + name))) {
		const [name = '', currency] = path.split('.');
		const typed = draft.values[group + path] || undefined;
		const value = priceFields.includes(path) ? typed?.replace(',', '.') : typed;
		setField(
			fields,
			name,
			currency ? { ...(getField(fields, name) as Fields), [currency]: value } : value
		);
	}
}

/** A file may write `salePrice` as `Sale price`. */
const findSpelling = (fields: Fields, name: string): string =>
	Object.keys(fields).find(
		(key) => key.replace(/[ _-]/g, '').toLowerCase() === name.toLowerCase()
	) ?? name;

const getField = (fields: Fields, name: string): Fields[string] =>
	fields[findSpelling(fields, name)];

/** An empty value removes the field, unless it is already empty in the file, where it may carry a comment. */
function setField(fields: Fields, name: string, value: Fields[string]): void {
	const isEmpty = !Object.values(value ?? '').some(Boolean);
	if (!isEmpty || getField(fields, name))
		fields[findSpelling(fields, name)] = isEmpty ? undefined : value;
}

interface TextEdit {
	product: Product;
	draft: ProductDraft;
	/** Each image's name after the save, by its name before. */
	pictures: Map<string, string>;
}

function contentWithOnly(product: Product): Content {
	return { products: [product], categories: [], pages: [], journal: [], labels: {}, version: '' };
}

/** Plans a product's texts as the translation editor does, so that their translations turn outdated. */
function planProductTexts(changes: ChangeSet, catalog: Catalog, edit: TextEdit): void {
	const { product } = edit;
	const texts = updateTexts(edit);
	if (isDeepStrictEqual(texts, product.texts)) return;

	const before = { ...getServedShop(catalog), content: contentWithOnly(product) };
	const tracked = { ...before, lock: structuredClone(before.lock) };
	if (!findTranslationBlocker(before))
		trackTranslationsOf(tracked, defaultLanguage, listContentUnits(before, defaultLanguage));
	planTexts(changes, before, { ...tracked, content: contentWithOnly({ ...product, texts }) });
}

function updateTexts({ product, draft, pictures }: TextEdit): Product['texts'] {
	const texts = structuredClone(product.texts);
	for (const name of textFields.filter((field) => isChanged(draft, field)))
		(texts[defaultLanguage] ??= {})[name] = draft.values[name] || undefined;

	// A text may show one of the product's images by its name.
	const links = new Map(
		[...pictures].map(([before, after]) => [encodeURI(before), encodeURI(after)])
	);
	const renamed = (link: string): string => links.get(link) ?? pictures.get(link) ?? link;
	for (const text of Object.values(texts))
		text.body &&= text.body.replace(/(?<=\]\()[^\s)]+/g, renamed);
	return texts;
}

interface StockPlan {
	/** The opening stock by SKU, for a new variant, a changed SKU, or a variant that was not tracked. */
	openingStock: Map<string, number>;
	/** Tracked stock levels that the editor has changed. */
	recounts: { variant: Required<StockedVariant>; count: number; initial: number }[];
}

/** Whether units were sold, or came back, while the editor was changing that stock level. */
function hasStockChanged(draft: ProductDraft, now: ProductDraft): boolean {
	return keptVariants(draft)
		.map((group) => `${group}stock`)
		.some((name) => isChanged(draft, name) && now.values[name] !== draft.initial[name]);
}

function planStock(draft: ProductDraft, now: ProductDraft, product?: Product): StockPlan {
	const existing = new Map(product?.variants.map((old) => [groupPrefix('variant', old.sku), old]));
	const plan: StockPlan = { openingStock: new Map(), recounts: [] };
	for (const group of keptVariants(draft)) {
		const field = `${group}stock`;
		if (!draft.values[field]) continue;
		const isTyped = isChanged(draft, field);
		const count = Number((isTyped ? draft : now).values[field] ?? 0);
		const { sku = '', stock } = existing.get(group) ?? {};
		if (stock === undefined || isChanged(draft, `${group}sku`))
			plan.openingStock.set(draft.values[`${group}sku`] ?? '', count);
		else if (isTyped)
			plan.recounts.push({ variant: { sku, stock }, count, initial: Number(draft.initial[field]) });
	}
	return plan;
}
