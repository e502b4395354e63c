import type { Tax, TaxRate } from '#lib/i18n/config-types.ts';
import type { TaxClass } from '#lib/server/catalog/content/model.ts';
import { proportion, sum } from './arithmetic.ts';

/** One rate, or one named component of a rate. Components of one rate have the same `net`. */
export interface RateTotal {
	percent: number;
	name?: string;
	/** The name in the languages where it differs. */
	names?: Record<string, string>;
	/** The tax classes that pay this rate. Orders from before release 1.2 lack it. */
	classes?: TaxClass[];
	/** What the rate is charged on: goods and their share of discount and shipping, without any tax. */
	net: number;
	amount: number;
}

export interface TaxTotal {
	amount: number;
	/** The standard rate at the address, with its components added up. */
	percent: number;
	included: boolean;
	/** Orders of release 1.0 lack this, so read it with `taxRates`. */
	rates?: RateTotal[];
}

type Component = Pick<RateTotal, 'name' | 'percent'>;

// Rates are calculated in millionths, so that 9.975% is a whole number.
const million = 1_000_000;
const millionths = ({ percent }: Component): number => Math.round(percent * 10_000);

function rateComponents(tax: Tax, taxClass: TaxClass, region: string): Component[] {
	if (taxClass === 'none') return [{ percent: 0 }];
	const standard = new Map(Object.entries(tax.regions ?? {})).get(region) ?? tax.percent;
	const rate: TaxRate = taxClass === 'reduced' ? (tax.reduced ?? standard) : standard;
	if (typeof rate === 'number') return [{ name: tax.name, percent: rate }];
	return Object.entries(rate).map(([name, percent]) => ({ name, percent }));
}

/** What one rate is charged on, and the tax classes that this comes from. */
interface TaxBase<Rate> {
	rate: Rate;
	amount: number;
	classes: TaxClass[];
}

/** Adds up the bases of equal rates, so that each rate is rounded only once. */
function mergeEqualRates<Rate>(bases: TaxBase<Rate>[]): TaxBase<Rate>[] {
	const merged = new Map<string, TaxBase<Rate>>();
	for (const { rate, amount, classes } of bases) {
		const key = JSON.stringify(rate);
		const earlier = merged.get(key) ?? { amount: 0, classes: [] };
		merged.set(key, {
			rate,
			amount: earlier.amount + amount,
			classes: [...earlier.classes, ...classes]
		});
	}
	return [...merged.values()];
}

function addedTax(bases: TaxBase<Component[]>[], step: number): RateTotal[] {
	const byComponent = bases.flatMap((base) => base.rate.map((rate) => ({ ...base, rate })));
	return mergeEqualRates(byComponent).map(({ rate, amount: net, classes }) => ({
		...rate,
		classes,
		net,
		amount: proportion(net, millionths(rate), million, step)
	}));
}

function includedTax(bases: TaxBase<Component[]>[], step: number): RateTotal[] {
	return mergeEqualRates(bases).flatMap(({ rate, amount: gross, classes }) => {
		const withTax = million + sum(rate.map(millionths));
		const taxes = rate.map((component) => ({
			...component,
			amount: proportion(gross, millionths(component), withTax, step)
		}));
		const net = gross - sum(taxes.map(({ amount }) => amount));
		return taxes.map((component) => ({ ...component, classes, net }));
	});
}

/** The tax on what is charged in each class, rounded half up to `step` minor units. */
export function calculateTax(
	byClass: Map<TaxClass, number>,
	tax: Tax,
	region: string,
	step: number
): Required<TaxTotal> {
	const bases = [...byClass].map(([taxClass, amount]) => ({
		rate: rateComponents(tax, taxClass, region),
		amount,
		classes: [taxClass]
	}));
	const rates = (tax.included ? includedTax : addedTax)(bases, step);
	return {
		amount: sum(rates.map(({ amount }) => amount)),
		percent: sum(rateComponents(tax, 'standard', region).map(millionths)) / 10_000,
		included: tax.included,
		rates: rates.map((rate) => ({ ...rate, names: tax.names?.[rate.name ?? ''] }))
	};
}

/** The net amount and the tax at each rate. Orders of release 1.0 were stored with a single rate. */
export function taxRates({ tax, total }: { tax?: TaxTotal; total: number }): RateTotal[] {
	if (!tax) return [];
	return tax.rates ?? [{ percent: tax.percent, net: total - tax.amount, amount: tax.amount }];
}

export function isTaxedByRegion({ tax }: { tax: Tax }): boolean {
	return Object.keys(tax.regions ?? {}).length > 0;
}
