import { presentArticle } from '#lib/server/catalog/articles/article.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { linkTo } from '#lib/server/catalog/content/urls.ts';
import { homePageId } from '#lib/server/catalog/content/model.ts';
import { coverPicture } from '#lib/server/catalog/images/picture.ts';
import { selectProducts } from '#lib/server/catalog/selection/select.ts';
import { cacheFor } from '#lib/server/platform/cache-headers.ts';
import { getHomeEntry } from '#lib/server/seo/home.ts';
import { entryMeta, pageMeta } from '#lib/server/seo/meta.ts';
import { organizationData } from '#lib/server/seo/structured-data.ts';
import { toPostCard } from '#lib/server/storefront/journal/post-card.ts';
import {
	getProductCards,
	productCacheGroups
} from '#lib/server/storefront/listing/product-card.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async (event) => {
	const { locale } = event.locals;
	const catalog = getCatalog();
	const home = getHomeEntry(catalog, locale);
	const cards = await getProductCards(
		catalog,
		selectProducts(catalog, {}, locale).slice(0, 8),
		locale
	);

	// A category without an image borrows that of a product which is not already on the page.
	const categories = catalog.categories.slice(0, 6).map((category) => {
		const products = selectProducts(catalog, { category: category.id }, locale);
		const example = products.find(({ id }) => !cards.some((card) => card.id === id)) ?? products[0];
		const picture = coverPicture(category, locale) ?? (example && coverPicture(example, locale));
		return { ...linkTo('categories', category, locale), picture };
	});

	event.setHeaders(
		cacheFor('1h', [`page:${homePageId}`, 'products', 'journal', ...productCacheGroups(cards)])
	);
	return {
		home: presentArticle(catalog, home, locale),
		categories,
		cards,
		posts: catalog.journal.slice(0, 3).map((post) => toPostCard(post, locale)),
		meta: pageMeta(event, {
			...entryMeta(home, locale),
			structuredData: [organizationData(event.url)]
		})
	};
};
