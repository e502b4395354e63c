import { baseCurrency } from '#config';
import { formatPrice, priceInText } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { variantOffer } from '#lib/server/catalog/pricing/price.ts';
import type { Example } from '../example.ts';

export function prices(locale: Locale): Example[] {
	return [...new Set([baseCurrency, locale.currency])].map((currency) => {
		const { price } = variantOffer({ price: '75' }, {}, currency);
		return {
			input: `75 ${baseCurrency} → ${currency}`,
			text: priceInText(formatPrice(price, locale))
		};
	});
}
