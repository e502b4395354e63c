// Merges an exported product into the fields of its product.yaml: variants, prices, stock,
// availability and tax class.
import { baseCurrency } from '#config';
import { currencyOf } from '#lib/i18n/money.ts';
import { taxClasses, type Pricing, type Product } from '../content/model.ts';
import type { Fields } from '../editing/edit-file.ts';
import { roundTo } from './cells.ts';
import type { ProductMatch } from './match-products.ts';
import type { ExportedVariant, Amounts, ExportedProduct } from './types.ts';
import type { ImportReport } from './report.ts';

interface FieldContext {
	currency: string;
	report: ImportReport;
	/** Returns the label key for an option's name or value. */
	keyOf(label: string): string;
	categoryOf(name: string): string;
	/** The file names of the downloaded images, by URL. */
	files: Map<string, string>;
	/** The image files that this import removes. */
	removed: string[];
}

const freeNote = 'Its price is 0, so it is not on sale. To give it away, write "available: true".';

/**
 * Returns the new fields. The export's values replace those in `before`, and fields that the export
 * does not cover are kept.
 */
export function buildProductFields(
	before: Fields,
	match: ProductMatch,
	context: FieldContext
): Fields {
	const { exported, existing } = match;
	const { currency, report } = context;
	const { variants: oldVariants, sku, stock, ...fields } = before;
	const oldBySku = new Map(
		((oldVariants || [{ sku, stock }]) as Fields[]).map((variant) => [variant.sku, variant])
	);
	const first = exported.variants[0] as ExportedVariant;
	const isAllFree = exported.variants.every(isFree);
	const available = resolveAvailability(fields.available, {
		was: wasFree(existing),
		is: isAllFree
	});
	const onSale = exported.variants.filter(({ salePrice }) => salePrice);
	const sharesDates =
		new Set(onSale.map((variant) => JSON.stringify(saleDateFields(variant)))).size < 2;

	const variants = exported.variants.map((variant): Fields => {
		const kept = oldBySku.get(variant.sku) ?? {};
		oldBySku.delete(variant.sku);
		const options = variant.options.map((labels) => labels.map(context.keyOf));
		const free = { was: wasFree(existing, variant.sku), is: isFree(variant) };
		const variantAvailable = isAllFree ? kept.available : resolveAvailability(kept.available, free);
		if (free.is && (variantAvailable ?? available) === 'false') report.note(variant.row, freeNote);
		return {
			sku: variant.sku,
			...kept,
			options: options.length > 0 ? Object.fromEntries(options) : undefined,
			...(hasSamePrices(variant, first) ? clearPriceFields : buildPriceFields)(
				variant,
				kept,
				currency
			),
			...saleDateFields(sharesDates ? undefined : variant),
			image: context.files.get(variant.image ?? '') ?? kept.image,
			stock: resolveStock(variant, kept.stock, report),
			available: variantAvailable
		};
	});
	if (existing) variants.push(...keepAbsentVariants([...oldBySku.values()], fields, match, report));
	for (const variant of variants)
		if (context.removed.includes(variant.image as string)) variant.image = undefined;

	const pricing = buildPriceFields(first, fields, currency);
	const stale = Object.keys(existing?.prices ?? {}).filter(
		(code) => code !== currency && !first.fixed?.[code]
	);
	if (stale.length > 0 && Number(existing?.price) !== Number(pricing.price)) {
		const note = `Its price changes, but its fixed prices in ${stale.join(', ')} do not. Check them.`;
		report.note(exported.row, note);
	}
	const [only] = variants;
	const isSimpleProduct =
		variants.length === 1 &&
		Object.entries(only ?? {}).every(([name, value]) => !value || /^(sku|stock)$/.test(name));
	return {
		...fields,
		category: exported.category ? context.categoryOf(exported.category) : fields.category,
		featured:
			exported.featured === undefined ? fields.featured : exported.featured ? 'true' : undefined,
		available,
		taxClass: resolveTaxClass(exported, fields.taxClass, report),
		...pricing,
		...saleDateFields(sharesDates ? onSale[0] : undefined),
		...(isSimpleProduct ? { sku: only?.sku, stock: only?.stock } : { variants })
	};
}

function saleDateFields(variant: ExportedVariant | undefined): Fields {
	return { saleStarts: variant?.saleStarts, saleEnds: variant?.saleEnds };
}

/**
 * Variants that are not in the export are removed, unless they may be in one of its skipped rows.
 */
function keepAbsentVariants(
	absent: Fields[],
	fields: Fields,
	{ exported }: ProductMatch,
	report: ImportReport
): Fields[] {
	if (!exported.incomplete) {
		for (const { sku } of absent)
			report.note(exported.row, `The variant ${sku} is not in the file, and is removed.`);
		return [];
	}
	// Each kept variant gets its old price explicitly, since the product's price may change.
	return absent.map((variant) => {
		const { price, salePrice, prices, salePrices } = variant.price
			? variant
			: { ...fields, ...variant };
		const { saleStarts, saleEnds } = variant.saleStarts || variant.saleEnds ? variant : fields;
		return { ...variant, price, salePrice, prices, salePrices, saleStarts, saleEnds };
	});
}

/**
 * If the export is not in the base currency, its prices become fixed prices in that currency. The
 * base price then follows from the exchange rate.
 */
function getFixedPrices(
	{ price, salePrice, fixed }: ExportedVariant,
	currency: string
): Record<string, Amounts> {
	return currency === baseCurrency ? { ...fixed } : { [currency]: { price, salePrice }, ...fixed };
}

function toBaseCurrency(amount: string | undefined, currency: string): string | undefined {
	if (!amount || currency === baseCurrency) return amount;
	const { decimals } = currencyOf(baseCurrency);
	const converted = Number(amount) / currencyOf(currency).rate;
	// A price above 0 must not round down to 0.
	return roundTo(decimals, converted && Math.max(converted, 10 ** -decimals));
}

function omitCurrencies(amounts: Fields[string], codes: string[]): Fields {
	return Object.fromEntries(
		Object.entries(amounts ?? {}).filter(([code]) => !codes.includes(code))
	);
}

const unlessEmpty = (amounts: Fields): Fields | undefined =>
	Object.values(amounts).some(Boolean) ? amounts : undefined;

function hasSamePrices(a: ExportedVariant, b: ExportedVariant): boolean {
	const prices = ({ price, salePrice, fixed }: ExportedVariant): string =>
		JSON.stringify([price, salePrice, fixed]);
	return prices(a) === prices(b);
}

/** Returns the export's prices, together with the existing fixed prices in other currencies. */
function buildPriceFields(variant: ExportedVariant, before: Fields, currency: string): Fields {
	const [price, sale] = [variant.price, variant.salePrice].map((amount) =>
		toBaseCurrency(amount, currency)
	);
	const prices = { ...(before.prices as Fields), [currency]: undefined } as Fields;
	// When the export has no sale, the sale prices in every currency are removed.
	const salePrices = sale
		? ({ ...(before.salePrices as Fields), [currency]: undefined } as Fields)
		: {};
	for (const [code, amounts] of Object.entries(getFixedPrices(variant, currency))) {
		prices[code] = amounts.price;
		// A market without a sale gets its regular price here, or it would inherit the base price's
		// discount.
		salePrices[code] = amounts.salePrice ?? (sale && amounts.price);
	}
	const salePrice = Number(sale) < Number(price) ? sale : undefined;
	return { price, salePrice, prices: unlessEmpty(prices), salePrices: unlessEmpty(salePrices) };
}

/** Removes the price fields of a variant that costs the same as its product. */
function clearPriceFields(variant: ExportedVariant, before: Fields, currency: string): Fields {
	const given = [currency, ...Object.keys(variant.fixed ?? {})];
	const prices = unlessEmpty(omitCurrencies(before.prices, given));
	return { price: undefined, salePrice: undefined, prices, salePrices: undefined };
}

type Field = Fields[string];

function isFree({ price, salePrice }: Pricing): boolean {
	return Number(salePrice ?? price) === 0;
}

function wasFree(existing: Product | undefined, sku?: string): boolean {
	const variants = existing?.variants.filter((variant) => !sku || variant.sku === sku) ?? [];
	const free = variants.filter((variant) =>
		isFree(variant.price ? variant : { ...existing, ...variant })
	);
	return free.length > 0 && free.length === variants.length;
}

/**
 * A product or variant that costs 0 is unavailable until it gets a price, or the owner writes
 * `available: true`.
 */
function resolveAvailability(before: Field, free: { was: boolean; is: boolean }): Field {
	if (free.is) return (free.was && before) || 'false';
	return free.was && before === 'false' ? undefined : before;
}

function resolveStock({ stock, row }: ExportedVariant, before: Field, report: ImportReport): Field {
	if (typeof stock === 'number') return String(stock);
	if (stock === 'unlimited') return undefined;
	if (stock === 'backordered') {
		report.note(row, 'It may be back-ordered, so it never runs out.');
		return undefined;
	}
	if (before) return before;
	if (stock === 'counted') {
		report.note(
			row,
			"The file has no quantity, so its stock is 0. Import Shopify's inventory CSV next."
		);
		return '0';
	}
	report.note(row, 'The file gives it no stock, so it never runs out.');
	return undefined;
}

/** A product has one tax class. If its variants differ, it gets the class with the highest rate. */
function resolveTaxClass(
	{ variants, row }: ExportedProduct,
	before: Field,
	report: ImportReport
): Field {
	const taxedClass = before === 'reduced' ? before : 'standard';
	const given = new Set(
		variants.flatMap(({ taxClass }) => (taxClass === 'taxed' ? taxedClass : (taxClass ?? [])))
	);
	const highest = taxClasses.find((name) => given.has(name));
	if (given.size > 1) report.note(row, `Its variants are taxed differently. All get "${highest}".`);
	if (!highest || highest === before) return before;
	return highest === 'standard' ? undefined : highest;
}
