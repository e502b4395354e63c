import { LRUCache } from 'lru-cache';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Localized } from '#lib/i18n/localized.ts';
import { entryHref } from '#lib/server/catalog/content/urls.ts';
import { perCatalog, type Catalog } from '#lib/server/catalog/content/catalog.ts';
import { localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Product } from '#lib/server/catalog/content/model.ts';
import { coverPicture, type Picture } from '#lib/server/catalog/images/picture.ts';
import {
	productOffers,
	formatOffer,
	type FormattedOffer
} from '#lib/server/catalog/pricing/price.ts';
import { availability } from '#lib/server/selling/stock/availability.ts';

/** A product as `ProductGrid.svelte` shows it. */
export interface ProductCard {
	id: string;
	href: string;
	name: Localized;
	picture?: Picture;
	/** The cheapest variant's price. */
	offer: FormattedOffer;
	/** Whether another variant costs more. */
	varies?: boolean;
	soldOut?: boolean;
}

const cardCache = perCatalog(() => new LRUCache<string, ProductCard>({ max: 2000 }));

export async function getProductCards(
	catalog: Catalog,
	products: Product[],
	locale: Locale
): Promise<ProductCard[]> {
	const isAvailable = await availability();
	return products.map((product) => {
		const key = `${locale.id} ${product.id}`;
		const card = cardCache(catalog).get(key) ?? createCard(product, locale);
		cardCache(catalog).set(key, card);
		// Stock changes while the catalog does not, so `soldOut` is never cached with the card.
		return product.variants.some(isAvailable) ? card : { ...card, soldOut: true };
	});
}

function createCard(product: Product, locale: Locale): ProductCard {
	const [cheapest, ...others] = productOffers(product, locale.currency);
	const varies = others.some(({ price }) => price.amount > cheapest.price.amount);
	return {
		id: product.id,
		href: entryHref('products', product, locale),
		name: localizedText(product, 'title', locale),
		picture: coverPicture(product, locale),
		offer: formatOffer(cheapest, locale),
		...(varies && { varies })
	};
}

/** The cache groups of a page that shows these cards. */
export function productCacheGroups(cards: ProductCard[]): string[] {
	return cards.map(({ id }) => `product:${id}`);
}
