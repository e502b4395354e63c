// Works out what a credit note takes back from an invoice: whole lines at their own tax rates, or a
// plain amount from every rate in proportion. No credit ever exceeds what is left at any rate.
import { taxClasses, type TaxClass } from '#lib/server/catalog/content/model.ts';
import { allocate, proportion, sum } from '../bill/arithmetic.ts';
import type { Line } from '../bill/line.ts';
import { taxRates, type RateTotal } from '../bill/tax.ts';
import { splitByTaxClass, type Totals } from '../bill/totals.ts';

/** An amount including tax, with its net amount and tax at each of the invoice's rates. */
export interface TaxedAmount {
	amount: number;
	rates: RateTotal[];
}

/** Some units of an invoice's line, or the shipping of one tax class, which has no `sku`. */
export interface BilledItem {
	sku?: string;
	quantity: number;
	/** Without tax, after the item's share of any discount. */
	net: number;
	/** The tax at each of the invoice's rates, in their order. Null where a rate does not apply. */
	taxes: (number | null)[];
}

export interface Credit extends TaxedAmount {
	/** Absent if a plain amount was credited. */
	items?: BilledItem[];
}

/** What to credit: quantities by SKU, and whether the shipping too. */
export interface CreditSelection {
	lines: Record<string, number>;
	shipping: boolean;
}

interface Sale {
	lines: Line[];
	totals: Totals;
}

const totalTax = ({ rates }: TaxedAmount): number => sum(rates.map(({ amount }) => amount));

export const grossAmount = ({ net, taxes }: BilledItem): number => net + sum(taxes.map(Number));

/**
 * The invoice's rates, each with the tax classes that pay it. Orders from before release 1.2 did not
 * store the classes. There the standard rate comes first, untaxed goods have the nameless rate of
 * zero, and whatever else a rate was charged on must be the reduced class.
 */
function ratesWithClasses(totals: Totals, charged: Map<TaxClass, number>): RateTotal[] {
	const rates = taxRates(totals);
	if (rates.length === 1) return rates.map((rate) => ({ ...rate, classes: [...taxClasses] }));
	return rates.map((rate, index) => {
		if (rate.classes) return rate;
		const percentBefore = sum(rates.slice(0, index).map(({ percent }) => percent));
		const classes: TaxClass[] = [];
		if (
			charged.has('standard') &&
			(index === 0 || percentBefore < (totals.tax?.percent ?? 0) - 1e-6)
		)
			classes.push('standard');
		if (rate.percent === 0 && !rate.name) classes.push('none');
		const base = rate.net + (totals.tax?.included ? rate.amount : 0);
		if (base > sum(classes.map((name) => charged.get(name) ?? 0))) classes.push('reduced');
		return { ...rate, classes };
	});
}

/** Splits an invoice into its lines and its shipping, which add up to it exactly at every rate. */
export function billedItems({ lines, totals }: Sale): BilledItem[] {
	const { subtotal, discount, shipping, rounding = 0, exported, tax } = totals;
	const charged = splitByTaxClass(subtotal - (discount?.amount ?? 0) + shipping - rounding, lines);
	const shippingByClass = splitByTaxClass(shipping, lines);

	// `price` is in the terms of the shop's prices, so it contains tax wherever they do.
	const parts = [...charged].flatMap(([taxClass, amount]) => {
		const own = lines.filter((line) => (line.taxClass ?? 'standard') === taxClass);
		const forShipping = Math.min(amount, shippingByClass.get(taxClass) ?? 0);
		const prices = allocate(
			amount - forShipping,
			own.map((line) => line.unitPrice * line.quantity)
		);
		return [
			...own.map(({ sku, quantity }, index) => ({
				sku,
				quantity,
				taxClass,
				price: prices[index] ?? 0
			})),
			...(forShipping > 0 ? [{ sku: undefined, quantity: 1, taxClass, price: forShipping }] : [])
		];
	});

	function taxByPart({
		amount,
		classes = [...taxClasses]
	}: Pick<RateTotal, 'amount' | 'classes'>): (number | null)[] {
		const paying = parts.filter(({ taxClass }) => classes.includes(taxClass));
		const shares = allocate(
			amount,
			paying.map(({ price }) => price)
		);
		return parts.map((part) => shares[paying.indexOf(part)] ?? null);
	}
	const taxes = ratesWithClasses(totals, charged).map(taxByPart);
	const removed = exported && (exported.removedRates ?? [{ amount: exported.taxRemoved }]);
	const taxInPrice = removed?.map(taxByPart) ?? (tax?.included ? taxes : []);

	return parts.map(({ sku, quantity, price }, index) => ({
		sku,
		quantity,
		net: price - sum(taxInPrice.map((byPart) => byPart[index] ?? 0)),
		taxes: taxes.map((byPart) => byPart[index] ?? null)
	}));
}

/** What remains of an amount after these credits. */
function subtractCredits(from: TaxedAmount, credits: TaxedAmount[]): TaxedAmount {
	const credited = (index: number, field: 'net' | 'amount'): number =>
		sum(credits.map(({ rates }) => rates[index]?.[field] ?? 0));
	return {
		amount: from.amount - sum(credits.map(({ amount }) => amount)),
		rates: from.rates.map((rate, index) => ({
			...rate,
			net: rate.net - credited(index, 'net'),
			amount: rate.amount - credited(index, 'amount')
		}))
	};
}

/** An invoice's amount, lines and shipping that have not been credited yet. */
export interface Uncredited extends TaxedAmount, CreditSelection {}

/** How many units of a line these credits hold. Without `sku`, of the shipping. */
export function creditedUnits(credits: Credit[], sku?: string): number {
	const items = credits.flatMap((credit) => credit.items ?? []);
	return sum(items.filter((item) => item.sku === sku).map(({ quantity }) => quantity));
}

export function uncredited({ lines, totals }: Sale, credits: Credit[]): Uncredited {
	return {
		...subtractCredits({ amount: totals.total, rates: taxRates(totals) }, credits),
		lines: Object.fromEntries(
			lines.map(({ sku, quantity }) => [sku, quantity - creditedUnits(credits, sku)])
		),
		shipping: totals.shipping > 0 && creditedUnits(credits) === 0
	};
}

/** Takes `amount` out of what is left, from each rate in proportion. */
export function creditAmount(left: TaxedAmount, amount: number): Credit {
	if (amount === left.amount) return { amount, rates: left.rates };
	const netLeft = left.amount - totalTax(left);
	const [net = 0, ...taxes] = allocate(amount, [netLeft, ...left.rates.map((rate) => rate.amount)]);
	const nets = left.rates.map((rate) => rate.net);
	// Components of a rate, such as GST and PST, are charged on the same goods, so their nets overlap.
	const shares =
		sum(nets) === netLeft
			? allocate(net, nets)
			: nets.map((own) => proportion(net, own, netLeft || 1));
	return {
		amount,
		rates: left.rates.map((rate, index) => ({
			...rate,
			net: shares[index] ?? 0,
			amount: taxes[index] ?? 0
		}))
	};
}

/** `count` units of an item, after `done` others. Rounding the running total makes all units add up. */
function takeUnits(item: BilledItem, done: number, count: number): BilledItem {
	const share = (whole: number): number =>
		proportion(whole, done + count, item.quantity) - proportion(whole, done, item.quantity);
	const taxes = item.taxes.map((tax) => (tax === null ? null : share(tax)));
	const net = Math.max(0, share(grossAmount(item)) - sum(taxes.map(Number)));
	return { sku: item.sku, quantity: count, net, taxes };
}

/** An earlier credit of a plain amount may have left less at an item's rates than the item cost. */
function limitTo(left: TaxedAmount, item: BilledItem): BilledItem {
	const nets = left.rates.filter((_, index) => item.taxes[index] !== null).map(({ net }) => net);
	return {
		...item,
		net: Math.min(item.net, left.amount - totalTax(left), ...nets),
		taxes: left.rates.map(({ amount }, index) => {
			const tax = item.taxes[index] ?? null;
			return tax === null ? null : Math.min(tax, amount);
		})
	};
}

function addUp(items: BilledItem[], rates: RateTotal[]): TaxedAmount {
	return {
		amount: sum(items.map(grossAmount)),
		rates: rates.map((rate, index) => ({
			...rate,
			net: sum(items.filter(({ taxes }) => taxes[index] !== null).map(({ net }) => net)),
			amount: sum(items.map(({ taxes }) => taxes[index] ?? 0))
		}))
	};
}

/** Credits lines and shipping, which must be among those that are `left`. */
export function creditItems(sale: Sale, left: Uncredited, selection: CreditSelection): Credit {
	const items: BilledItem[] = [];
	for (const item of billedItems(sale)) {
		const { sku, quantity } = item;
		const count = sku === undefined ? Number(selection.shipping) : (selection.lines[sku] ?? 0);
		const done = sku === undefined ? 0 : quantity - (left.lines[sku] ?? 0);
		const rest = subtractCredits(left, [addUp(items, left.rates)]);
		if (count > 0) items.push(limitTo(rest, takeUnits(item, done, count)));
	}
	// The last credit takes any rounding that earlier ones left, so that the invoice is cancelled exactly.
	const isLast =
		selection.shipping === left.shipping &&
		Object.entries(left.lines).every(([sku, count]) => (selection.lines[sku] ?? 0) === count);
	const { amount, rates } = isLast ? left : addUp(items, left.rates);
	return { amount, rates, items };
}
