// What a variant costs in a currency today, with conversion, fixed prices and sales.
import { baseCurrency } from '#config';
import { formatPrice, type Price } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { currencyOf, money, type Money } from '#lib/i18n/money.ts';
import type { Pricing, Product } from '../content/model.ts';
import { isSaleOn } from '../content/sale-days.ts';

/** A variant's price, and during a sale also its regular price. */
export interface Offer {
	/** What the shopper pays. */
	price: Money;
	/** The price before the sale. It is set only while a sale is on. */
	regular?: Money;
}

/** Rounds to the currency's nearest step, but never rounds a positive amount to zero. */
function roundPrice(major: number, currency: string): Money {
	const step = money(currencyOf(currency).roundTo, currency).amount;
	// 15 digits drop the float's noise, so that an exact half rounds up.
	const steps = Number(((major * 10 ** currencyOf(currency).decimals) / step).toPrecision(15));
	return { amount: Math.max(Math.round(steps), major > 0 ? 1 : 0) * step, currency };
}

/** A variant's price in a currency: the fixed one if there is one, else the base price converted. */
export function variantOffer(product: Pricing, variant: Pricing, currency: string): Offer {
	// A variant with a price of its own takes neither the product's sale nor its fixed prices.
	const inherited = variant.price ? {} : product;
	const price = variant.price ?? product.price ?? '0';
	const salePrice = variant.salePrice ?? inherited.salePrice;
	const fixed = variant.prices?.[currency] ?? inherited.prices?.[currency];
	const fixedSale = variant.salePrices?.[currency] ?? inherited.salePrices?.[currency];
	const rate = fixed ? Number(fixed) / Number(price) : currencyOf(currency).rate;
	const convert = (base: string): Money =>
		currency === baseCurrency && !fixed
			? money(base, currency)
			: roundPrice(Number(base) * rate, currency);

	const regular = fixed ? money(fixed, currency) : convert(price);
	if (!isSaleOn(product, variant)) return { price: regular };
	// Beside a fixed price, a base sale price gives the same share off.
	const sale = fixedSale ? money(fixedSale, currency) : salePrice && convert(salePrice);
	return sale && sale.amount < regular.amount ? { price: sale, regular } : { price: regular };
}

/** The offers of all of a product's variants, cheapest first. */
export function productOffers(product: Product, currency: string): [Offer, ...Offer[]] {
	return product.variants
		.map((variant) => variantOffer(product, variant, currency))
		.sort((a, b) => a.price.amount - b.price.amount) as [Offer, ...Offer[]];
}

/** An offer that is ready for `Offer.svelte`. */
export interface FormattedOffer {
	price: Price;
	regular?: Price;
}

export function formatOffer({ price, regular }: Offer, locale: Locale): FormattedOffer {
	return {
		price: formatPrice(price, locale),
		...(regular && { regular: formatPrice(regular, locale) })
	};
}
