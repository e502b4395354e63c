import type { Market, ShippingMethod } from '#lib/i18n/config-types.ts';
import { currencyOf, money } from '#lib/i18n/money.ts';
import { taxClasses, type TaxClass } from '#lib/server/catalog/content/model.ts';
import { proportion, allocate, sum } from './arithmetic.ts';
import type { Line } from './line.ts';
import { shippingCost, shippingOptions } from './shipping.ts';
import { isTaxedByRegion, calculateTax, type RateTotal, type TaxTotal } from './tax.ts';

/** What a discount code takes off one order. */
export interface Discount {
	code: string;
	percent?: number;
	/** In minor units of the order's currency. */
	amount?: number;
	freeShipping?: boolean;
}

/**
 * Amounts are minor units. The currency's decimals are kept, as the config may later lose them.
 * total = subtotal − discount + shipping − rounding + tax that is not included − an export's tax.
 */
export interface Totals {
	currency: string;
	decimals: number;
	subtotal: number;
	/** `amount` is taken off the goods. Free shipping shows in `shipping`. */
	discount?: { code: string; amount: number };
	shipping: number;
	/** Present if the shopper had a choice of methods. */
	shippingMethod?: { id: string; name?: ShippingMethod['name'] };
	/** Taken off to bring the total to a step that can be paid, such as 0.05 francs. */
	rounding?: number;
	/** Absent while it depends on a state or province that is not yet known. */
	tax?: TaxTotal;
	/** Sold net to a territory outside the tax area: the tax that prices contain is taken off. */
	exported?: { territory: string; taxRemoved: number; removedRates?: RateTotal[] };
	total: number;
	deliveryDays: [number, number];
}

export interface Choices {
	/** A key of the market's `territories`. */
	territory?: string;
	/** A shipping method's id. The standard method is used if the address has no such method. */
	shipping?: string;
	discount?: Discount;
	/** The minor units to round to, where the payment cannot take every amount. */
	step?: number;
}

type PricedLine = Pick<Line, 'unitPrice' | 'quantity' | 'taxClass'>;

export function subtotalOf(lines: PricedLine[]): number {
	return sum(lines.map(({ unitPrice, quantity }) => unitPrice * quantity));
}

function discountAmount(
	subtotal: number,
	{ percent = 0, amount = 0 }: Discount,
	step: number
): number {
	const share = proportion(subtotal, Math.round(percent * 100), 10_000, step);
	return Math.min(subtotal, share + amount);
}

/** Discount and shipping follow the goods: each class gets a share in proportion to its value. */
export function splitByTaxClass(charged: number, lines: PricedLine[]): Map<TaxClass, number> {
	const linesOf = (name: TaxClass): PricedLine[] =>
		lines.filter(({ taxClass = 'standard' }) => taxClass === name);
	const classes = taxClasses.filter((name) => linesOf(name).length > 0);
	const shares = allocate(charged, classes.map(linesOf).map(subtotalOf));
	return new Map(classes.map((name, index) => [name, shares[index] ?? 0]));
}

/**
 * Where prices go in fives of the minor unit, as Swiss francs do, the smallest coin is a five, and
 * discounts and totals follow. A coarser `roundTo` only makes prices look round.
 */
function coinStep(currency: string): number {
	return money(currencyOf(currency).roundTo, currency).amount === 5 ? 5 : 1;
}

/** Prices a cart for a market: discount, shipping, tax and total. */
export function totalsOf(
	lines: PricedLine[],
	market: Market,
	region?: string,
	{ territory = '', shipping: chosen, discount, step: paymentStep = 1 }: Choices = {}
): Totals {
	const { currency } = market;
	const step = Math.max(paymentStep, coinStep(currency));
	const place = market.territories?.[territory];
	const methods = shippingOptions(market, territory);
	const method = methods.find(({ id }) => id === chosen) ?? methods[0];
	const subtotal = subtotalOf(lines);
	const off = discount ? discountAmount(subtotal, discount, step) : 0;
	const shipping = discount?.freeShipping ? 0 : shippingCost(method, subtotal, currency);
	const rounding = (subtotal - off + shipping) % step;
	const charged = subtotal - off + shipping - rounding;
	const untaxed: Totals = {
		currency,
		decimals: currencyOf(currency).decimals,
		subtotal,
		...(discount && { discount: { code: discount.code, amount: off } }),
		shipping,
		...(methods.length > 1 && { shippingMethod: { id: method.id, name: method.name } }),
		...(rounding > 0 && { rounding }),
		total: charged,
		deliveryDays: method.days
	};
	if (region === undefined && isTaxedByRegion(market)) return untaxed;

	const { included } = market.tax;
	const isExport = place?.sale === 'net';
	const rules = place?.tax ? { ...market.tax, regions: {}, ...place.tax } : market.tax;
	// Tax that stays inside the total need not keep to the payment's step.
	const taxStep = included && !isExport ? 1 : step;
	const tax = calculateTax(splitByTaxClass(charged, lines), rules, region ?? '', taxStep);
	if (!isExport) return { ...untaxed, tax, total: charged + (included ? 0 : tax.amount) };

	const taxRemoved = included ? tax.amount : 0;
	const total = charged - taxRemoved;
	const none = { amount: 0, percent: 0 };
	const classes = [...taxClasses];
	return {
		...untaxed,
		tax: { ...none, included, rates: [{ ...none, classes, net: total }] },
		exported: { territory, taxRemoved, removedRates: included ? tax.rates : [] },
		total
	};
}
