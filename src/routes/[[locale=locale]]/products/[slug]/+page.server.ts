import { error } from '@sveltejs/kit';
import { formatNumber } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { presentArticle } from '#lib/server/catalog/articles/article.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { linkTo } from '#lib/server/catalog/content/urls.ts';
import { relatedProducts } from '#lib/server/catalog/selection/select.ts';
import { cacheFor } from '#lib/server/platform/cache-headers.ts';
import { entryMeta, pageMeta } from '#lib/server/seo/meta.ts';
import { productData } from '#lib/server/seo/product-data.ts';
import { breadcrumbData } from '#lib/server/seo/structured-data.ts';
import {
	getProductCards,
	productCacheGroups
} from '#lib/server/storefront/listing/product-card.ts';
import { m } from '#messages';
import type { PageServerLoad } from './$types';
import { chooseVariant } from './choose-variant.server.ts';
import { getTaxAndShipping } from './tax-and-shipping.server.ts';

export const load: PageServerLoad = async (event) => {
	const {
		url,
		locals: { locale }
	} = event;
	const catalog = getCatalog();
	const product = catalog.find('products', event.params.slug, locale) ?? error(404);
	const category = catalog.byId('categories', product.category ?? '');
	const [variant, related] = await Promise.all([
		chooseVariant(catalog, product, url.searchParams.get('variant'), locale),
		getProductCards(catalog, relatedProducts(catalog, product, locale), locale)
	]);
	const trail = [
		{ href: href('/products'), name: { text: m.nav_products() } },
		...(category ? [linkTo('categories', category, locale)] : [])
	];

	event.setHeaders(
		cacheFor('1h', [
			`product:${product.id}`,
			...(category ? [`category:${category.id}`] : []),
			...productCacheGroups(related)
		])
	);
	return {
		product: presentArticle(catalog, product, locale),
		variant,
		terms: getTaxAndShipping(product, locale),
		quantity: formatNumber(1, locale),
		trail,
		related,
		meta: pageMeta(event, {
			...entryMeta(product, locale),
			type: 'product',
			structuredData: [
				await productData(catalog, product, locale, url),
				breadcrumbData([...trail, linkTo('products', product, locale)], url)
			]
		})
	};
};
