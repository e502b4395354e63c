import { error } from '@sveltejs/kit';
import { formatDay } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { cacheFor } from '#lib/server/platform/cache-headers.ts';
import { presentArticle } from '#lib/server/catalog/articles/article.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { linkTo } from '#lib/server/catalog/content/urls.ts';
import { entryMeta, pageMeta } from '#lib/server/seo/meta.ts';
import { articleData, breadcrumbData } from '#lib/server/seo/structured-data.ts';
import { m } from '#messages';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = (event) => {
	const {
		url,
		locals: { locale }
	} = event;
	const catalog = getCatalog();
	const post = catalog.find('journal', event.params.slug, locale) ?? error(404);
	const trail = [
		{ href: href('/journal'), name: { text: m.nav_journal() } },
		linkTo('journal', post, locale)
	];

	event.setHeaders(cacheFor('1d', [`post:${post.id}`]));
	return {
		article: presentArticle(catalog, post, locale),
		day: formatDay(post.date, locale),
		meta: pageMeta(event, {
			...entryMeta(post, locale),
			type: 'article',
			structuredData: [articleData(post, locale, url), breadcrumbData(trail, url)]
		})
	};
};
