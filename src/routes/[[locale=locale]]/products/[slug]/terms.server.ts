import { formatNumber, formatPrice, priceInText } from '#lib/i18n/format.ts';
import { marketOf, type Locale } from '#lib/i18n/locale.ts';
import { money } from '#lib/i18n/money.ts';
import { m } from '#messages';

/** What the market says about tax and shipping, in words. */
export function termsOf(locale: Locale): { tax?: string; shipping: string[] } {
	const { tax, shipping } = marketOf(locale);
	const taxed = tax.percent > 0 || Object.keys(tax.regions ?? {}).length > 0;
	const [earliest, latest] = shipping.days.map((days) => formatNumber(days, locale)) as [
		string,
		string
	];
	const threshold =
		shipping.freeFrom && formatPrice(money(shipping.freeFrom, locale.currency), locale);

	return {
		tax: !taxed ? undefined : tax.included ? m.product_tax_included() : m.product_tax_added(),
		shipping: [
			m.product_delivery({ earliest, latest }),
			...(threshold ? [m.product_free_shipping({ price: priceInText(threshold) })] : [])
		]
	};
}
