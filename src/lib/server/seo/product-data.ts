import type * as Schema from 'schema-dts';
import { brand } from '#config';
import { queryString } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { toDecimal } from '#lib/i18n/money.ts';
import { entryHref } from '#lib/server/catalog/content/urls.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { localizedLabel, localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Product, Variant } from '#lib/server/catalog/content/model.ts';
import { variantOffer } from '#lib/server/catalog/pricing/price.ts';
import { availability } from '#lib/server/selling/stock/availability.ts';
import { imageUrls, schemaContext, toAbsoluteUrl } from './structured-data.ts';
import { summarize } from './summary.ts';

/** The option keys that Google knows a property for. Any other option is only in the name. */
const schemaProperties = new Map(
	Object.entries({
		color: 'color',
		colour: 'color',
		size: 'size',
		material: 'material',
		pattern: 'pattern'
	})
);

/**
 * A product's JSON-LD: a Product, or a ProductGroup whose variants each have a URL, price and
 * stock.
 */
export async function productData(
	catalog: Catalog,
	product: Product,
	locale: Locale,
	url: URL
): Promise<Schema.WithContext<Schema.Product | Schema.ProductGroup>> {
	const isAvailable = await availability();
	const productUrl = toAbsoluteUrl(entryHref('products', product, locale), url);
	const name = localizedText(product, 'title', locale).text;
	const shared = {
		...schemaContext,
		name,
		description: summarize(product, locale) || name,
		image: imageUrls(product.images, locale, url),
		brand: { '@type': 'Brand', name: brand.name }
	} as const;

	function offerData(variant: Variant, query = ''): Schema.Offer {
		const { price } = variantOffer(product, variant, locale.currency);
		return {
			'@type': 'Offer',
			url: productUrl + query,
			price: toDecimal(price),
			priceCurrency: price.currency,
			availability: `https://schema.org/${isAvailable(variant) ? 'InStock' : 'OutOfStock'}`
		};
	}

	function variantData(variant: Variant): Schema.Product {
		const options = Object.entries(variant.options).map(
			([key, value]) =>
				[schemaProperties.get(key), localizedLabel(catalog, value, locale).text] as const
		);
		const variantImages = product.images.filter(({ name }) => name === variant.image);
		return {
			'@type': 'Product',
			name: [name, ...options.map(([, label]) => label)].join(' · '),
			sku: variant.sku,
			image: imageUrls([...variantImages, ...product.images].slice(0, 1), locale, url),
			...Object.fromEntries(options.filter(([property]) => property)),
			offers: offerData(variant, queryString({ variant: variant.sku }))
		};
	}

	const [first, ...others] = product.variants as [Variant, ...Variant[]];
	if (others.length === 0) {
		return { ...shared, '@type': 'Product', sku: first.sku, offers: offerData(first) };
	}
	const variesBy = Object.keys(first.options)
		.filter((key) => schemaProperties.has(key))
		.map((key) => `https://schema.org/${schemaProperties.get(key)}`);
	return {
		...shared,
		'@type': 'ProductGroup',
		url: productUrl,
		productGroupID: product.id,
		variesBy: variesBy.length > 0 ? variesBy : undefined,
		hasVariant: product.variants.map(variantData)
	};
}
