import { brand } from '#config';
import type { Direction } from '#lib/i18n/config-types.ts';
import { href } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { collectionForRoute, type Target } from '#lib/server/catalog/content/urls.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { catalogIfLoaded } from '#lib/server/catalog/content/index.ts';
import { localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Collection, Entry, Image } from '#lib/server/catalog/content/model.ts';
import { shortHash } from '#lib/server/catalog/content/folder.ts';
import { selectProducts } from '#lib/server/catalog/selection/select.ts';
import { getHomeEntry } from '../home.ts';

// A share image is the Open Graph image that social networks show for a link. This file says what
// is on it and what its URL is. draw.ts renders it.

/** The content of a share image. There is no price, because a feed would show an outdated one. */
export interface ShareCard {
	brand: string;
	title: string;
	summary: string;
	lang: string;
	dir: Direction;
	image?: Image;
}

export function shareCardOf(
	catalog: Catalog,
	collection: Collection,
	entry: Entry,
	locale: Locale
): ShareCard {
	const title = localizedText(entry, 'title', locale);
	const summary = localizedText(entry, 'summary', locale);
	const [firstProduct] =
		collection === 'categories' ? selectProducts(catalog, { category: entry.id }, locale) : [];
	const fallbackImage =
		collection === 'products' ? undefined : (firstProduct ?? catalog.home)?.images[0];
	return {
		brand: title.text === brand.name ? '' : brand.name,
		title: title.text,
		summary: summary.lang === title.lang ? summary.text : '',
		lang: title.lang ?? locale.language,
		dir: title.dir ?? locale.dir,
		image: entry.images[0] ?? fallbackImage
	};
}

export function hashOfCard(card: ShareCard): string {
	return shortHash(JSON.stringify({ ...card, image: card.image?.hash }));
}

/**
 * The absolute URL of a page's Open Graph image. The URL changes with the image's content, because
 * social networks cache an image by its URL.
 */
export function shareImageHref(
	{ route, entry }: Target,
	locale: Locale,
	origin: string
): string | undefined {
	const catalog = catalogIfLoaded();
	if (!catalog) return undefined;
	const collection = collectionForRoute(route) ?? 'pages';
	const shownEntry = entry ?? getHomeEntry(catalog, locale);
	const file = `${locale.tag}.${hashOfCard(shareCardOf(catalog, collection, shownEntry, locale))}.jpg`;
	return href('/share/[collection]/[id]/[file]', {
		params: { collection, id: shownEntry.id, file },
		locale,
		origin
	});
}
