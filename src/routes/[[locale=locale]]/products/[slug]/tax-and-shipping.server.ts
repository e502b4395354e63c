import { formatNumber, formatPrice, priceInText } from '#lib/i18n/format.ts';
import { marketOf, type Locale } from '#lib/i18n/locale.ts';
import { money } from '#lib/i18n/money.ts';
import type { Product } from '#lib/server/catalog/content/model.ts';

interface TaxAndShipping {
	tax: 'included' | 'added' | 'none';
	shipsFree: boolean;
	days: { earliest: string; latest: string };
	/** The total from which shipping is free. */
	freeFrom?: string;
}

/** The notes on tax and shipping that a product page shows beside the price. */
export function getTaxAndShipping({ taxClass }: Product, locale: Locale): TaxAndShipping {
	const { tax, shipping } = marketOf(locale);
	const [earliest, latest] = shipping.days.map((days) => formatNumber(days, locale)) as [
		string,
		string
	];
	const taxedAtFullRate = tax.percent > 0 || Object.keys(tax.regions ?? {}).length > 0;
	const taxed =
		taxClass === 'reduced' && tax.reduced !== undefined
			? tax.reduced > 0
			: taxClass !== 'none' && taxedAtFullRate;
	const shipsFree = shipping.rate === 0 || shipping.freeFrom === 0;
	const threshold = !shipsFree && shipping.freeFrom && money(shipping.freeFrom, locale.currency);

	return {
		tax: !taxed ? 'none' : tax.included ? 'included' : 'added',
		shipsFree,
		days: { earliest, latest },
		freeFrom: threshold ? priceInText(formatPrice(threshold, locale)) : undefined
	};
}
