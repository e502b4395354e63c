import type { Locale } from '#lib/i18n/locale.ts';
import type { Localized } from '#lib/i18n/localized.ts';
import { entryHref } from '../content/addresses.ts';
import { textOf } from '../content/localize.ts';
import type { Product } from '../content/model.ts';
import { coverOf, type Picture } from '../images/picture.ts';
import { offersOf } from '../pricing/price.ts';
import { showOffer, type ShownOffer } from '../pricing/shown-offer.ts';
import { availability } from '../stock/availability.ts';

/** A product as `ProductGrid.svelte` shows it. */
export interface Card {
	id: string;
	href: string;
	name: Localized;
	picture?: Picture;
	/** The cheapest variant's. */
	offer: ShownOffer;
	/** Whether another variant costs more. */
	varies: boolean;
	soldOut: boolean;
}

export async function cardsOf(products: Product[], locale: Locale): Promise<Card[]> {
	const isAvailable = await availability();
	return products.map((product) => {
		const [cheapest, ...others] = offersOf(product, locale.currency);
		return {
			id: product.id,
			href: entryHref('products', product, locale),
			name: textOf(product, 'title', locale),
			picture: coverOf(product, locale),
			offer: showOffer(cheapest, locale),
			varies: others.some(({ price }) => price.amount > cheapest.price.amount),
			soldOut: !product.variants.some(isAvailable)
		};
	});
}

/** The cache groups of a page that shows these cards. */
export function cardGroups(cards: Card[]): string[] {
	return cards.map(({ id }) => `product:${id}`);
}
