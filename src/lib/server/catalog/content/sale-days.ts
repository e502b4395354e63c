// Decides whether a sale with a first or last day is on today.
import { defaultLocale } from '#lib/i18n/locale.ts';
import { localDay } from '#lib/server/platform/local-day.ts';
import type { Pricing, Product } from './model.ts';

let cached = { second: NaN, day: '' };

/** Today in the shop's own market, so that a sale ends at one moment for everyone. */
export function shopDay(): string {
	// The day is cached for a second, because sorting by price asks for it once per product.
	const second = Math.floor(Date.now() / 1000);
	if (cached.second !== second)
		cached = { second, day: localDay(defaultLocale.market, new Date()) };
	return cached.day;
}

/** A variant's sale runs on the product's dates, unless the variant has a date of its own. */
export function isSaleOn(product: Pricing, variant: Pricing): boolean {
	const { saleStarts, saleEnds } = variant.saleStarts || variant.saleEnds ? variant : product;
	return !(saleStarts && shopDay() < saleStarts) && !(saleEnds && shopDay() > saleEnds);
}

/** Returns a counter of the sales that have begun or ended. No price changes unless the count does. */
export function saleChangeCounter(products: Product[]): () => number {
	const all: Pricing[] = products.flatMap((product) => [product, ...product.variants]);
	const starts = [...new Set(all.flatMap(({ saleStarts }) => saleStarts ?? []))];
	const ends = [...new Set(all.flatMap(({ saleEnds }) => saleEnds ?? []))];
	return () =>
		starts.filter((day) => day <= shopDay()).length + ends.filter((day) => day < shopDay()).length;
}
