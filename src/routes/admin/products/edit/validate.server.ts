// Validates the product form.
import { baseCurrency, currencies, defaultLanguage } from '#config';
import { m } from '#messages';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import type { Product } from '#lib/server/catalog/content/model.ts';
import { maxFileBytes } from '#lib/server/catalog/content/read-files.ts';
import { amountIn, day, skuCode, wholeNumber } from '#lib/server/catalog/content/schema.ts';
import {
	choiceField,
	listGroups,
	isChanged,
	keptOptions,
	keptVariants,
	textFields,
	type ProductDraft,
	type FieldValues
} from './draft.ts';
import { otherCurrencies } from './draft.server.ts';

type FieldErrors = Generator<[field: string, message: string]>;

/** Finds what `saveContent` would refuse, as messages by field in the editor's language. */
export function validateDraft(
	draft: ProductDraft,
	catalog: Catalog,
	product?: Product
): FieldValues {
	return Object.fromEntries([
		...textErrors(draft, product),
		...priceErrors(draft.values, ''),
		...variantErrors(draft, catalog),
		...optionErrors(draft)
	]);
}

function* textErrors(draft: ProductDraft, product?: Product): FieldErrors {
	// A product that was written in another language may stay so.
	const needsTitle = !product || product.texts[defaultLanguage]?.title;
	if (needsTitle && !draft.values.title) yield ['title', m.admin_fault_empty()];
	for (const name of textFields) {
		const isLong = Buffer.byteLength(draft.values[name] ?? '') > maxFileBytes.text / 10;
		if (isLong && isChanged(draft, name)) yield [name, m.admin_fault_long()];
	}
}

function* priceErrors(values: FieldValues, group: string): FieldErrors {
	const amount = (value = ''): number => parseFloat(value.replace(',', '.'));
	for (const code of [baseCurrency, ...otherCurrencies]) {
		const isBase = code === baseCurrency;
		const price = group + (isBase ? 'price' : `prices.${code}`);
		const sale = group + (isBase ? 'salePrice' : `salePrices.${code}`);
		const regular = values[price] || (isBase ? values.price : '');
		if (amount(values[sale]) >= amount(regular)) yield [sale, m.admin_product_fault_sale()];

		const example = (1234.5).toFixed(currencies[code]?.decimals);
		for (const name of [price, sale]) {
			if (values[name] && !amountIn(code).safeParse(values[name]).success)
				yield [name, m.admin_product_fault_amount({ example })];
		}
	}
	const [starts, ends] = [`${group}saleStarts`, `${group}saleEnds`];
	if ((values[ends] || '9999') < (values[starts] ?? '')) yield [ends, m.admin_product_fault_days()];
	for (const name of [starts, ends])
		if (values[name] && !day.safeParse(values[name]).success)
			yield [name, m.admin_product_fault_day()];
}

function* variantErrors(draft: ProductDraft, catalog: Catalog): FieldErrors {
	const { values } = draft;
	const groups = keptVariants(draft);
	if (groups.length === 0) {
		yield [`${listGroups(values, 'variant')[0] ?? ''}sku`, m.admin_product_fault_no_variant()];
	}
	const skus = new Set<string>();
	for (const group of groups) {
		const [sku = '', stock] = [values[`${group}sku`], values[`${group}stock`]];
		// A SKU cannot even move between this product's variants, because stock and open orders refer to it.
		const isTaken = skus.has(sku) || (isChanged(draft, `${group}sku`) && catalog.bySku(sku));
		skus.add(sku);
		if (!skuCode.safeParse(sku).success) yield [`${group}sku`, m.admin_product_fault_sku()];
		else if (isTaken) yield [`${group}sku`, m.admin_product_fault_sku_taken()];
		if (stock && !wholeNumber.safeParse(stock).success)
			yield [`${group}stock`, m.admin_product_fault_count()];
		if (!values.price && !values[`${group}price`]) yield ['price', m.admin_fault_empty()];
		yield* priceErrors(values, group);
	}
}

/** A shopper must be able to tell the variants apart. Untouched variants are not checked. */
function* optionErrors(draft: ProductDraft): FieldErrors {
	const { values, initial } = draft;
	const [variants, options] = [keptVariants(draft), keptOptions(draft)];
	const names = options.map((option) => values[`${option}name`]?.toLowerCase());
	for (const option of listGroups(values, 'option')) {
		const [field, name] = [`${option}name`, values[`${option}name`]?.toLowerCase()];
		const isUsed = variants.some((variant) => values[choiceField(variant, option)]);
		if (!name && !initial[field] && isUsed) yield [field, m.admin_fault_empty()];
		if (name && isChanged(draft, field) && names.indexOf(name) !== names.lastIndexOf(name))
			yield [field, m.admin_product_fault_option()];
	}

	const optionFields = (variant: string): string[] =>
		options.map((option) => choiceField(variant, option));
	const choices = variants.map((variant) =>
		JSON.stringify(optionFields(variant).map((field) => values[field]?.toLowerCase() ?? ''))
	);
	const lostOption = listGroups(initial, 'option').some((option) => !options.includes(option));
	for (const [index, variant] of variants.entries()) {
		const [fields, choice] = [optionFields(variant), choices[index] ?? ''];
		const isNew = !initial[`${variant}sku`];
		const isTouched = isNew || lostOption || fields.some((field) => isChanged(draft, field));
		if (isTouched && choices.indexOf(choice) !== choices.lastIndexOf(choice))
			yield [fields[0] ?? `${variant}sku`, m.admin_product_fault_twins()];
	}
}
