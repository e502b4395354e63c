// Lists the texts of one language or region, filtered and paginated.
import { paginate } from '../../ui/paging.server.ts';
import { parseFilter, matchesState, matchesFilter, getOverview } from '../texts.server.ts';
import { getLanguagePair, currentShop } from '../shop.server.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = (event) => {
	const shop = currentShop();
	const { from, to } = getLanguagePair(shop, event.params.tag, event.locals.locale);
	const filter = parseFilter(event.url);
	const found = getOverview(shop, to.tag).texts.filter(matchesFilter(filter));
	const paging = paginate(event, found.length);

	const texts = found
		.slice(paging.offset, paging.offset + paging.limit)
		.map(({ states, ...text }) => ({
			...text,
			statuses: (['new', 'outdated'] as const).filter((status) =>
				states.some((state) => matchesState({ kind: filter.kind, status }, state))
			)
		}));
	return { from, to, filter, paging, texts, isSaved: event.url.searchParams.has('saved') };
};
