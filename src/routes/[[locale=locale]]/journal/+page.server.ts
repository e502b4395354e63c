import { href, queryString } from '#lib/i18n/href.ts';
import { cacheFor } from '#lib/server/cache-headers.ts';
import { getCatalog } from '#lib/server/content/index.ts';
import { paginate } from '#lib/server/listing/pagination.ts';
import { teaserOf } from '#lib/server/listing/teaser.ts';
import { pageMeta } from '#lib/server/seo/meta.ts';
import { m } from '#messages';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = (event) => {
	const { locale } = event.locals;
	const { items, page, links } = paginate(getCatalog().journal, event.url, locale, (page) =>
		href('/journal', { query: { page } })
	);

	event.setHeaders(cacheFor('1d', ['journal', ...items.map(({ id }) => `post:${id}`)]));
	return {
		posts: items.map((post) => teaserOf(post, locale)),
		pages: links,
		meta: pageMeta(event, {
			title: m.nav_journal(),
			description: m.journal_summary(),
			page,
			query: queryString({ page })
		})
	};
};
