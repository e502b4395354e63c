// The URLs of content entries in each locale, and the entry that a URL points at.
import type { RouteMatch } from '#lib/i18n/parse-url.ts';
import { href, hrefOf } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Localized } from '#lib/i18n/localized.ts';
import type { PageRoute } from '#lib/i18n/routes.ts';
import type { Catalog } from './catalog.ts';
import { localizedSlug, localizedText } from './localize.ts';
import { collections, type Collection, type Entry } from './model.ts';

/** The route that shows each collection. Redirects, hreflang and the sitemap follow from it. */
export const contentRoutes = {
	products: '/products/[slug]',
	categories: '/categories/[slug]',
	pages: '/[slug]',
	journal: '/journal/[slug]'
} as const satisfies Record<Collection, PageRoute>;

/** A page independent of any language. A content page also has its entry. */
export interface Target extends RouteMatch {
	entry?: Entry;
}

export function collectionForRoute(route: PageRoute): Collection | undefined {
	return collections.find((collection) => contentRoutes[collection] === route);
}

export function entryHref(collection: Collection, entry: Entry, locale: Locale): string {
	return href(contentRoutes[collection], {
		params: { slug: localizedSlug(entry, locale) },
		locale
	});
}

/** The page that a URL in this locale points at, or `undefined` if its slug is unknown. */
export function findTarget(catalog: Catalog, page: RouteMatch, locale: Locale): Target | undefined {
	const collection = collectionForRoute(page.route);
	if (!collection) return page;
	const entry = catalog.find(collection, page.params.slug ?? '', locale);
	return entry && { ...page, entry };
}

/** A target's canonical URL in a locale, with that locale's path words and slug. */
export function targetHref(
	{ route, params, entry }: Target,
	locale: Locale,
	options: { query?: string; origin?: string } = {}
): string {
	return hrefOf(route, {
		...options,
		locale,
		params: entry ? { slug: localizedSlug(entry, locale) } : params
	});
}

export interface Link {
	href: string;
	name: Localized;
}

export function linkTo(collection: Collection, entry: Entry, locale: Locale): Link {
	return {
		href: entryHref(collection, entry, locale),
		name: localizedText(entry, 'title', locale)
	};
}
