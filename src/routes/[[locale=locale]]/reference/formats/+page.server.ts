import { directionOf } from '#lib/i18n/direction.ts';
import { browserLocale } from '#lib/i18n/negotiate.ts';
import { cacheFor } from '#lib/server/platform/cache-headers.ts';
import { pageMeta } from '#lib/server/seo/meta.ts';
import { m } from '#messages';
import { currencies } from '../patterns/currencies.ts';
import { dates } from '../patterns/dates.ts';
import { lists } from '../patterns/lists.ts';
import { numbers } from '../patterns/numbers.ts';
import { getSource } from '../source.server.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = (event) => {
	// The cache keys this page by the same function, so made-up headers cannot make new entries.
	const id = browserLocale(event.request.headers.get('accept-language')) ?? event.locals.locale.id;
	const patterns = [
		[m.reference_numbers(), 'numbers.ts', numbers],
		[m.reference_lists(), 'lists.ts', lists],
		[m.reference_dates(), 'dates.ts', dates],
		[m.reference_currencies(), 'currencies.ts', currencies]
	] as const;

	event.setHeaders({ ...cacheFor('1d'), vary: 'Accept-Language' });
	return {
		id,
		patterns: patterns.map(([title, file, examplesIn]) => ({
			title,
			source: getSource(file),
			examples: examplesIn(id).map((example) => ({ ...example, lang: id, dir: directionOf(id) }))
		})),
		meta: pageMeta(event, {
			title: m.reference_formats_title(),
			description: m.reference_formats_summary()
		})
	};
};
