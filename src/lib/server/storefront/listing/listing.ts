import type { RequestEvent } from '@sveltejs/kit';
import { collatorOf, formatNumber } from '#lib/i18n/format.ts';
import { href, queryString } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Localized } from '#lib/i18n/localized.ts';
import { entryHref, type Link } from '#lib/server/catalog/content/urls.ts';
import { perCatalog, type Catalog } from '#lib/server/catalog/content/catalog.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { localizedLabel, localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Entry } from '#lib/server/catalog/content/model.ts';
import { selectProducts, sorts, type Selection } from '#lib/server/catalog/selection/select.ts';
import { cacheFor } from '#lib/server/platform/cache-headers.ts';
import { entryMeta, pageMeta, type Meta } from '#lib/server/seo/meta.ts';
import { breadcrumbData } from '#lib/server/seo/structured-data.ts';
import { m } from '#messages';
import { getNavigation } from '../navigation/navigation.ts';
import { paginate, type PageLink } from '../navigation/pagination.ts';
import { getProductCards, productCacheGroups, type ProductCard } from './product-card.ts';

export interface Listing {
	title: Localized;
	summary: Localized;
	categories: (Link & { current: boolean })[];
	filters: Filters;
	total: { count: number; number: string };
	cards: ProductCard[];
	pages: PageLink[];
}

/** Loads the listing of all products, or of one category. `undefined` if `?page=` names no page. */
export async function loadListing(
	event: RequestEvent,
	category?: Entry
): Promise<{ listing: Listing; meta: Meta } | undefined> {
	const {
		url,
		locals: { locale }
	} = event;
	const catalog = getCatalog();
	const allProductsLink: Link = { href: href('/products'), name: { text: m.nav_products() } };
	const listingLink: Link = category
		? {
				href: entryHref('categories', category, locale),
				name: localizedText(category, 'title', locale)
			}
		: allProductsLink;
	const summary = category
		? localizedText(category, 'summary', locale)
		: { text: m.listing_summary() };

	const selection = readSelection(catalog, url.searchParams, category?.id);
	const products = selectProducts(catalog, selection, locale);
	const query = (page?: number): string => queryString({ ...selectionQuery(selection), page });
	const paged = paginate(products, url, locale, (page) => listingLink.href + query(page));
	if (!paged) return undefined;
	const { items, page, links } = paged;
	const cards = await getProductCards(catalog, items, locale);

	event.setHeaders(
		cacheFor('1h', [
			'products',
			...(category ? [`category:${category.id}`] : []),
			...productCacheGroups(cards)
		])
	);
	return {
		listing: {
			title: listingLink.name,
			summary,
			categories: [allProductsLink, ...getNavigation(catalog, locale).categories].map((link) => ({
				...link,
				current: link.href === listingLink.href
			})),
			filters: getFilters(catalog, selection, listingLink.href, locale),
			total: { count: products.length, number: formatNumber(products.length, locale) },
			cards,
			pages: links
		},
		meta: pageMeta(event, {
			...(category
				? entryMeta(category, locale)
				: { title: allProductsLink.name.text, description: summary.text }),
			page,
			query: query(page),
			noindex: query() !== '',
			structuredData: [
				breadcrumbData(category ? [allProductsLink, listingLink] : [allProductsLink], url)
			]
		})
	};
}

/** The form of `ListingFilters.svelte`. */
export interface Filters {
	action: string;
	selection: Selection;
	materials: { value: string; name: Localized }[];
}

/** The materials in each category, and under `undefined` those of all products. */
const materialsByCategory = perCatalog(({ products }) => {
	const materials = new Map<string | undefined, Set<string>>();
	for (const { category, material } of products) {
		if (!material) continue;
		for (const key of [category, undefined]) {
			materials.set(key, (materials.get(key) ?? new Set<string>()).add(material));
		}
	}
	return materials;
});

/** Reads a listing's query. Values that the form does not offer are ignored. */
function readSelection(catalog: Catalog, query: URLSearchParams, category?: string): Selection {
	const material = query.get('material') ?? '';
	return {
		category,
		material: materialsByCategory(catalog).get(undefined)?.has(material) ? material : undefined,
		sale: query.get('sale') === '1',
		sort: sorts.find((sort) => sort === query.get('sort'))
	};
}

function selectionQuery({ sort, material, sale }: Selection): Record<string, string | undefined> {
	return { sort, material, sale: sale ? '1' : undefined };
}

function getFilters(
	catalog: Catalog,
	selection: Selection,
	action: string,
	locale: Locale
): Filters {
	const materials = new Set(materialsByCategory(catalog).get(selection.category));
	if (selection.material) materials.add(selection.material);

	return {
		action,
		selection,
		materials: [...materials]
			.map((value) => ({ value, name: localizedLabel(catalog, value, locale) }))
			.sort((a, b) => collatorOf(locale).compare(a.name.text, b.name.text))
	};
}
