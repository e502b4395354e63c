// Makes the product form's draft: from a product, from a posted form, or from both after a conflict.
import { error } from '@sveltejs/kit';
import { z } from 'zod';
import { baseCurrency, currencies, defaultLanguage } from '#config';
import { m } from '#messages';
import { isolateTyped } from '#lib/i18n/isolate.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { localizedLabel } from '#lib/server/catalog/content/localize.ts';
import type { Pricing, Product } from '#lib/server/catalog/content/model.ts';
import { shortHash } from '#lib/server/catalog/content/folder.ts';
import { entryVersion } from '#lib/server/catalog/editing/save-content.ts';
import { normalizeDigits } from '#lib/server/catalog/import/cells.ts';
import { normalizeText } from '#lib/server/catalog/translations/rows.ts';
import { readProductStock } from '../products.server.ts';
import {
	choiceField,
	textFields,
	type ProductDraft,
	type FieldValues,
	listGroups,
	isChanged
} from './draft.ts';

export const otherCurrencies = Object.keys(currencies).filter((code) => code !== baseCurrency);

/** The prefix of a group's fields. It is hashed because a SKU or file name may hold any character. */
export const groupPrefix = (kind: 'variant' | 'option' | 'picture', name: string): string =>
	`${kind}.${shortHash(name)}.`;

/** Normalizes line ends and control characters as a browser would, so that an untouched field is no change. */
function normalizeValues(values: FieldValues): FieldValues {
	return Object.fromEntries(
		Object.entries(values).map(([name, value = '']) => [
			name,
			name === 'body'
				? normalizeText(value)
				: normalizeText(value).replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
		])
	);
}

/**
 * The fields of product.yaml that are one form field each, with the value that the form shows.
 * A new field needs a line here, and a `ProductField` or `ProductCheckbox` in +page.svelte.
 */
export const simpleFields: Record<string, (product: Product) => string | undefined> = {
	category: ({ category }) => category,
	featured: ({ featured }) => (featured ? 'true' : ''),
	available: ({ available }) => (available === false ? 'false' : ''),
	taxClass: ({ taxClass }) => (taxClass === 'standard' ? '' : taxClass)
};

export function pricingValues(pricing: Pricing, group = ''): FieldValues {
	const values: FieldValues = {};
	for (const name of ['price', 'salePrice', 'saleStarts', 'saleEnds'] as const)
		values[group + name] = pricing[name];
	for (const name of ['prices', 'salePrices'] as const)
		for (const code of otherCurrencies) values[`${group}${name}.${code}`] = pricing[name]?.[code];
	return values;
}

/** The form's values for a product as it is now, with stock from the database, or for a new product. */
export async function loadDraft(catalog: Catalog, product?: Product): Promise<ProductDraft> {
	if (!product) return { values: { 'variant.new0.sku': '' }, initial: {}, version: '', errors: {} };

	const levels = await readProductStock(catalog, [product]);
	const label = (key: string): string => localizedLabel(catalog, key, defaultLocale).text;
	const values: FieldValues = {
		...pricingValues(product),
		cover: product.images[0]?.name
	};
	for (const [name, read] of Object.entries(simpleFields)) values[name] = read(product);
	for (const name of textFields) values[name] = product.texts[defaultLanguage]?.[name];
	for (const variant of product.variants) {
		const group = groupPrefix('variant', variant.sku);
		Object.assign(values, pricingValues(variant, group), {
			[`${group}sku`]: variant.sku,
			[`${group}stock`]: variant.stock === undefined ? '' : String(levels(variant)),
			[`${group}image`]: variant.image,
			[`${group}available`]: variant.available === false ? 'false' : ''
		});
		for (const [option, choice] of Object.entries(variant.options)) {
			values[`${groupPrefix('option', option)}name`] = label(option);
			values[choiceField(group, groupPrefix('option', option))] = label(choice);
		}
	}
	const initial = Object.fromEntries(
		Object.entries(normalizeValues(values)).filter(([, value]) => value)
	);
	return { values: initial, initial, version: entryVersion('products', product), errors: {} };
}

const numberField = /(^|\.)(stock|price|salePrice|(prices|salePrices)\.\w+)$/;

function parseInitialValues(json = '{}'): FieldValues {
	try {
		return z.record(z.string(), z.string()).parse(JSON.parse(json));
	} catch {
		error(400, { message: 'Bad Request', explanation: m.guard_unreadable() });
	}
}

/** Reads the posted form. Its hidden field `shown` carries the initial values. */
export function parseDraft(form: FormData): ProductDraft {
	const texts = [...form].filter(
		(field): field is [string, string] => typeof field[1] === 'string'
	);
	const { shown, version = '', ...typed } = Object.fromEntries(texts);
	const values = normalizeValues(typed);
	for (const [name, value] of Object.entries(values))
		if (value && numberField.test(name)) values[name] = normalizeDigits(value);
	return { values, initial: parseInitialValues(shown), version, errors: {} };
}

/** Adds a blank variant or option. Variants need an option to tell them apart. */
export function addBlankGroup(draft: ProductDraft, kind: 'variant' | 'option'): ProductDraft {
	const { values } = draft;
	let number = 0;
	const field = (): string => `${kind}.new${number}.${kind === 'variant' ? 'sku' : 'name'}`;
	while (field() in values) number += 1;
	const longer = { ...draft, values: { ...values, [field()]: '' }, focus: field() };
	return listGroups(longer.values, 'option').length > 0 ? longer : addBlankGroup(longer, 'option');
}

/**
 * The form after a conflict: the product as it is now, with the editor's own changes over it. Where
 * both have changed a field its error shows the other value, which saving again replaces.
 */
export function mergeDrafts(typed: ProductDraft, now: ProductDraft): ProductDraft {
	const values = { ...now.values };
	const errors: FieldValues = {};
	const names = Object.keys({ ...typed.initial, ...typed.values });
	const changed = names.filter((name) => isChanged(typed, name));
	for (const name of changed) {
		const [mine = '', theirs = ''] = [typed.values[name], now.values[name]];
		values[name] = mine;
		if (theirs !== mine && theirs !== (typed.initial[name] ?? ''))
			errors[name] = m.admin_product_theirs({ value: isolateTyped(theirs || '–') });
	}

	// A variant or option that this editor added, or changed while the other removed it, is kept whole.
	const groups = [...listGroups(typed.values, 'variant'), ...listGroups(typed.values, 'option')];
	for (const group of groups) {
		const isOwn = (name: string): boolean => name.startsWith(group);
		if (Object.keys(now.values).some(isOwn) || !changed.some(isOwn)) continue;
		for (const name of names.filter(isOwn)) values[name] = typed.values[name] ?? '';
		if (!typed.initial[`${group}sku`]) continue;
		errors[`${group}sku`] = m.admin_product_variant_gone();
		// The removed variant's units may have gone to another SKU.
		if (values[`${group}stock`] && !isChanged(typed, `${group}stock`))
			values[`${group}stock`] = '0';
	}
	return { ...now, values, errors };
}
