import { error } from '@sveltejs/kit';
import { href, queryString } from '#lib/i18n/href.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { cacheFor } from '#lib/server/platform/cache-headers.ts';
import { pageMeta } from '#lib/server/seo/meta.ts';
import { toPostCard } from '#lib/server/storefront/journal/post-card.ts';
import { paginate } from '#lib/server/storefront/navigation/pagination.ts';
import { m } from '#messages';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = (event) => {
	const { locale } = event.locals;
	const { items, page, links } =
		paginate(getCatalog().journal, event.url, locale, (page) =>
			href('/journal', { query: { page } })
		) ?? error(404);

	event.setHeaders(cacheFor('1d', ['journal', ...items.map(({ id }) => `post:${id}`)]));
	return {
		posts: items.map((post) => toPostCard(post, locale)),
		pages: links,
		meta: pageMeta(event, {
			title: m.nav_journal(),
			description: m.journal_summary(),
			page,
			noindex: items.length === 0,
			query: queryString({ page })
		})
	};
};
