import type { Locale } from '#lib/i18n/locale.ts';
import type { Catalog } from '../content/catalog.ts';
import { labelOf, textOf } from '../content/localize.ts';
import type { Product, Variant } from '../content/model.ts';
import type { Line } from '../orders/order.ts';
import { offerOf } from '../pricing/price.ts';

interface Choice {
	product: Product;
	variant: Variant;
	quantity: number;
}

export type CartLine = Line & Choice;

export function priceLine(catalog: Catalog, choice: Choice, locale: Locale): CartLine {
	const { product, variant } = choice;
	return {
		...choice,
		sku: variant.sku,
		title: textOf(product, 'title', locale),
		options: Object.values(variant.options).map((key) => labelOf(catalog, key, locale)),
		unitPrice: offerOf(product, variant, locale.currency).price.amount
	};
}

/** The product and its variant as plain text: `Stoneware mug · Sage`. */
export function nameOf({ title, options }: Pick<Line, 'title' | 'options'>): string {
	return [title, ...options].map(({ text }) => text).join(' · ');
}
