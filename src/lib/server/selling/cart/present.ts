// The cart's lines and hints, formatted for the cart page.
import { m } from '#messages';
import { formatPrice, priceInText } from '#lib/i18n/format.ts';
import { marketOf, type Locale } from '#lib/i18n/locale.ts';
import { currencyOf } from '#lib/i18n/money.ts';
import { missingForFreeShipping } from '../bill/shipping.ts';
import { entryHref } from '#lib/server/catalog/content/urls.ts';
import { pictureOf, type Picture } from '#lib/server/catalog/images/picture.ts';
import { presentLine, type LineView } from '../bill/present.ts';
import type { CartLine } from './cart.ts';

export interface CartLineView extends LineView {
	href: string;
	picture?: Picture;
}

export function presentCartLine(line: CartLine, locale: Locale): CartLineView {
	const { product, variant } = line;
	const { currency } = locale;
	const image = product.images.find(({ name }) => name === variant.image) ?? product.images[0];
	return {
		...presentLine(line, { currency, decimals: currencyOf(currency).decimals }, locale),
		href: entryHref('products', product, locale),
		picture: image && pictureOf(image, locale)
	};
}

export function freeShippingHint(subtotal: number, locale: Locale): string | undefined {
	const amount = missingForFreeShipping(subtotal, marketOf(locale));
	if (!amount) return undefined;
	const price = formatPrice({ amount, currency: locale.currency }, locale);
	return m.cart_free_shipping_gap({ amount: priceInText(price) });
}
