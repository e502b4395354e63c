// What finds a product besides its own texts: its material, options, category and SKUs.
import type { Locale } from '#lib/i18n/locale.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { localizedLabel } from '#lib/server/catalog/content/localize.ts';
import type { Product } from '#lib/server/catalog/content/model.ts';
import { defineIndex, regionalTags, textInAllRegions, type ExtraTerms } from './search-index.ts';

export const getProductIndex = defineIndex(({ products }) => products, getProductTerms);

function getProductTerms(catalog: Catalog, product: Product, locale: Locale): ExtraTerms {
	const { variants, material } = product;
	const category = catalog.byId('categories', product.category ?? '');
	const keys = [material ?? [], ...variants.map(({ options }) => Object.values(options))].flat();
	const regions = regionalTags(catalog.labels, locale).map((tag) => catalog.labels[tag]);
	const labels = keys.flatMap((key) => [
		localizedLabel(catalog, key, locale).text,
		...regions.map((labels) => labels?.[key])
	]);
	return {
		labels: [...labels, category && textInAllRegions(category, 'title', locale)].join(' '),
		codes: variants.map(({ sku }) => sku)
	};
}
