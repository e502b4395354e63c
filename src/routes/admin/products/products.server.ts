// The data of the back office's product list. The product form shares its categories and stock.
import { baseCurrency } from '#config';
import { formatNumber, formatPrice, collatorOf, type Price } from '#lib/i18n/format.ts';
import { defaultLocale, type Locale } from '#lib/i18n/locale.ts';
import type { Localized } from '#lib/i18n/localized.ts';
import { perCatalog, type Catalog } from '#lib/server/catalog/content/catalog.ts';
import { localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Product } from '#lib/server/catalog/content/model.ts';
import { coverPicture, type Picture } from '#lib/server/catalog/images/picture.ts';
import { productOffers } from '#lib/server/catalog/pricing/price.ts';
import { databaseWithStock, listOpeningStock } from '#lib/server/selling/stock/counts.ts';
import { isOnSale, type StockLevels, readStockLevels } from '#lib/server/selling/stock/levels.ts';
import { fold } from '#lib/server/storefront/search/fold.ts';

export type Filter = Record<'q' | 'category' | 'status', string>;

export interface ProductRow {
	id: string;
	title: Localized;
	picture?: Picture;
	skus: string;
	category?: Localized;
	price: Price;
	/** The units in stock. It is left out for a product that never runs out. */
	left?: string;
	state?: 'off' | 'out';
}

const hasVariantOnSale = (product: Product): boolean =>
	product.variants.some((variant) => isOnSale(product, variant));

/** Sorted and normalized once per catalog, so that a search is a single pass. */
const searchIndex = perCatalog(({ products }) => {
	const { compare } = collatorOf(defaultLocale);
	const items = products.map((product) => {
		const titles = Object.values(product.texts).map(({ title }) => title);
		const skus = product.variants.map(({ sku }) => sku);
		return {
			product,
			title: localizedText(product, 'title', defaultLocale).text,
			words: fold([product.id, ...titles, ...skus].join(' ')),
			status: hasVariantOnSale(product) ? 'on' : 'off'
		};
	});
	return items.sort((a, b) => compare(a.title, b.title));
});

/** The products that have each word of the query in a title of any language, or in a SKU. */
export function findProducts(catalog: Catalog, { q, category, status }: Filter): Product[] {
	const wanted = fold(q).match(/\S+/g) ?? [];
	return searchIndex(catalog)
		.filter(
			(item) =>
				(!status || item.status === status) &&
				(!category || item.product.category === category) &&
				wanted.every((word) => item.words.includes(word))
		)
		.map(({ product }) => product);
}

export function toProductRow(
	catalog: Catalog,
	product: Product,
	levels: StockLevels,
	locale: Locale
): ProductRow {
	const { id, variants } = product;
	const category = catalog.byId('categories', product.category ?? '');
	const left = variants.reduce((sum, variant) => sum + levels(variant), 0);
	const canBeBought = variants.some((variant) => isOnSale(product, variant) && levels(variant) > 0);
	return {
		id,
		title: localizedText(product, 'title', locale),
		picture: coverPicture(product, locale),
		skus: `${variants[0]?.sku}${variants.length > 1 ? ` +${variants.length - 1}` : ''}`,
		category: category && localizedText(category, 'title', locale),
		price: formatPrice(productOffers(product, baseCurrency)[0].price, locale),
		left: left < Infinity ? formatNumber(left, locale) : undefined,
		state: canBeBought ? undefined : hasVariantOnSale(product) ? 'out' : 'off'
	};
}

export function categoryChoices(
	{ categories }: Catalog,
	locale: Locale
): { value: string; name: string }[] {
	return categories.map((entry) => ({
		value: entry.id,
		name: localizedText(entry, 'title', locale).text
	}));
}

/** Reads the stock levels of these products only, from the database. */
export async function readProductStock(
	catalog: Catalog,
	products: Product[]
): Promise<StockLevels> {
	const skus = listOpeningStock({ products }).map(({ sku }) => sku);
	return readStockLevels(await databaseWithStock(catalog), skus);
}
