// JSON-LD (schema.org) for any page. A product's is in product-data.ts.
import type * as Schema from 'schema-dts';
import { brand } from '#config';
import { href } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Link } from '#lib/server/catalog/content/urls.ts';
import { localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Image, Post } from '#lib/server/catalog/content/model.ts';
import { pictureOf } from '#lib/server/catalog/images/picture.ts';
import { summarize } from './summary.ts';

type Data<T extends Schema.Thing> = Schema.WithContext<T>;

export const schemaContext = { '@context': 'https://schema.org' } as const;

export const toAbsoluteUrl = (path: string, { origin }: URL): string =>
	path.startsWith('/') ? origin + path : path;

/** The images' absolute URLs, or `undefined` for none, because Google rejects an empty list. */
export function imageUrls(images: Image[], locale: Locale, url: URL): string[] | undefined {
	if (images.length === 0) return undefined;
	return images.map((image) => toAbsoluteUrl(pictureOf(image, locale).src, url));
}

/** JSON that is safe inside `<script>`: with no `<`, a name such as `</script>` cannot end it. */
export function toScriptText(data: Data<Schema.Thing>[]): string {
	return JSON.stringify(data.length === 1 ? data[0] : data).replaceAll('<', '\\u003c');
}

export function organizationData({ origin }: URL): Data<Schema.Organization> {
	return {
		...schemaContext,
		'@type': 'Organization',
		name: brand.name,
		email: brand.email,
		url: href('/', { origin })
	};
}

/** The breadcrumbs that lead to a page. The home page is added at the start. */
export function breadcrumbData(trail: Link[], url: URL): Data<Schema.BreadcrumbList> {
	const home: Link = { href: href('/'), name: { text: brand.name } };
	return {
		...schemaContext,
		'@type': 'BreadcrumbList',
		itemListElement: [home, ...trail].map((link, index) => ({
			'@type': 'ListItem',
			position: index + 1,
			name: link.name.text,
			item: toAbsoluteUrl(link.href, url)
		}))
	};
}

export function articleData(post: Post, locale: Locale, url: URL): Data<Schema.Article> {
	const title = localizedText(post, 'title', locale);
	return {
		...schemaContext,
		'@type': 'Article',
		headline: title.text,
		description: summarize(post, locale) || undefined,
		image: imageUrls(post.images, locale, url),
		datePublished: post.date,
		inLanguage: title.lang ?? locale.tag,
		author: { '@type': 'Organization', name: brand.name, url: href('/', { origin: url.origin }) }
	};
}
