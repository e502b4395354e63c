import { error } from '@sveltejs/kit';
import { cacheFor } from '#lib/server/platform/cache-headers.ts';
import { presentArticle } from '#lib/server/catalog/articles/article.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { entryMeta, pageMeta } from '#lib/server/seo/meta.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = (event) => {
	const { locale } = event.locals;
	const catalog = getCatalog();
	const page = catalog.find('pages', event.params.slug, locale) ?? error(404);

	event.setHeaders(cacheFor('1d', [`page:${page.id}`]));
	return {
		article: presentArticle(catalog, page, locale),
		meta: pageMeta(event, entryMeta(page, locale))
	};
};
