// Lines and totals, formatted for a locale. The cart, the checkout, the order page, invoices and
// mail all use these. They read no config, because an order is shown long after that has changed.
import { m } from '#messages';
import { formatCountry, formatNumber, formatPrice, type Price } from '#lib/i18n/format.ts';
import { isolateTyped, isolate } from '#lib/i18n/isolate.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import { lineName, type Line } from './line.ts';
import type { ShippingOption } from './shipping.ts';
import { taxRates, type RateTotal } from './tax.ts';
import type { Totals } from './totals.ts';

function inLanguage(texts: Record<string, string> = {}, { chain }: Locale): string | undefined {
	return chain.map((tag) => texts[tag]).find(Boolean);
}

export function shippingMethodName(
	{ id, name }: Pick<ShippingOption, 'id' | 'name'>,
	locale: Locale
): string {
	if (typeof name === 'string') return name;
	const usual = { standard: m.shipping_standard, express: m.shipping_express }[id];
	return (
		inLanguage(name, locale) ?? usual?.({}, inLocale(locale)) ?? Object.values(name ?? {})[0] ?? id
	);
}

export function territoryName(key: string, locale: Locale): string {
	if (/^[A-Z]{2}$/.test(key)) return formatCountry(key, locale);
	return locale.dir === 'rtl' ? isolateTyped(key) : key;
}

export function formatTaxRate(percent: number, { id }: Locale): string {
	return new Intl.NumberFormat(id, { style: 'percent', maximumFractionDigits: 4 }).format(
		percent / 100
	);
}

function taxLabel(total: RateTotal, included: boolean, locale: Locale): string {
	const options = inLocale(locale);
	const rate = formatTaxRate(total.percent, locale);
	const name = inLanguage(total.names, locale) ?? total.name;
	if (!name) return (included ? m.order_tax_included : m.order_tax_added)({ rate }, options);
	return included
		? m.order_tax_included_named({ name, rate }, options)
		: m.order_row({ name, detail: rate }, options);
}

/** One row for each rate that is charged. Where tax is added and none is due, one row shows zero. */
function taxLabels(totals: Totals, locale: Locale): { label: string; amount: number }[] {
	const included = totals.tax?.included ?? false;
	const rates = taxRates(totals);
	const charged = rates.filter(({ amount }) => amount > 0);
	// An included component can be part of two rates, and is then rounded in each.
	const byLabel = new Map<string, number>();
	for (const rate of included || charged.length > 0 ? charged : rates.slice(0, 1)) {
		const label = taxLabel(rate, included, locale);
		byLabel.set(label, rate.amount + (byLabel.get(label) ?? 0));
	}
	return [...byLabel].map(([label, amount]) => ({ label, amount }));
}

export interface LineView extends Omit<Line, 'unitPrice'> {
	name: string;
	quantityText: string;
	unitPrice: Price;
	total: Price;
}

export interface TotalsView {
	rows: { label: string; price: Price; isTotal?: boolean }[];
	notes: string[];
}

type CurrencyFormat = Pick<Totals, 'currency' | 'decimals'>;

/** Formats minor units of an order's currency. */
export function priceIn(
	amount: number,
	{ currency, decimals }: CurrencyFormat,
	locale: Locale
): Price {
	return formatPrice({ amount, currency }, locale, decimals);
}

export function presentLine(line: Line, currency: CurrencyFormat, locale: Locale): LineView {
	const { sku, title, options, quantity, unitPrice } = line;
	return {
		sku,
		title,
		options,
		quantity,
		name: lineName(line),
		quantityText: formatNumber(quantity, locale),
		unitPrice: priceIn(unitPrice, currency, locale),
		total: priceIn(unitPrice * quantity, currency, locale)
	};
}

export function deliveryEstimate(
	[earliest, latest]: Totals['deliveryDays'],
	locale: Locale
): string {
	const format = new Intl.NumberFormat(locale.id);
	const number = earliest < latest ? format.formatRange(earliest, latest) : format.format(latest);
	return m.order_delivery({ count: latest, number }, inLocale(locale));
}

export function presentTotals(totals: Totals, locale: Locale): TotalsView {
	const { tax, discount, shippingMethod, rounding, exported } = totals;
	const options = inLocale(locale);
	const row = (name: string, amount: number, detail?: string): TotalsView['rows'][number] => ({
		label: detail ? m.order_row({ name, detail }, options) : name,
		price: priceIn(amount, totals, locale)
	});
	const deduction = (name: string, amount = 0, detail?: string): TotalsView['rows'] =>
		amount > 0 ? [row(name, -amount, detail)] : [];
	const taxes = taxLabels(totals, locale).map(({ label, amount }) => row(label, amount));
	const code = discount && isolate(discount.code, locale);
	// A code that takes nothing off the goods is for free shipping, and is named there.
	const shippingDetails = [
		shippingMethod && shippingMethodName(shippingMethod, locale),
		discount?.amount === 0 && code
	];
	const place = exported && territoryName(exported.territory, locale);
	const totalLabel = tax ? m.order_total({}, options) : m.order_total_before_tax({}, options);

	return {
		rows: [
			row(m.order_subtotal({}, options), totals.subtotal),
			...deduction(m.order_discount({}, options), discount?.amount, code),
			row(
				m.order_shipping({}, options),
				totals.shipping,
				shippingDetails.filter(Boolean).join(' · ')
			),
			...deduction(m.order_rounding({}, options), rounding),
			...deduction(m.order_tax_removed({}, options), exported?.taxRemoved),
			...(tax?.included ? [] : taxes),
			{ ...row(totalLabel, totals.total), isTotal: true },
			...(tax?.included ? taxes : [])
		],
		notes: [
			...(tax ? [] : [m.order_tax_pending({}, options)]),
			...(place ? [m.order_import_duty({ place }, options)] : []),
			deliveryEstimate(totals.deliveryDays, locale)
		]
	};
}
