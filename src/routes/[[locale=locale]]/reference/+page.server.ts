import { cacheFor } from '#lib/server/platform/cache-headers.ts';
import { pageMeta } from '#lib/server/seo/meta.ts';
import { m } from '#messages';
import type { PageServerLoad } from './$types';
import { currencies } from './patterns/currencies.ts';
import { dates } from './patterns/dates.ts';
import { forced } from './patterns/forced.ts';
import { gender } from './patterns/gender.ts';
import { lists } from './patterns/lists.ts';
import { numbers } from './patterns/numbers.ts';
import { ordinals } from './patterns/ordinals.ts';
import { parameters } from './patterns/parameters.ts';
import { plurals } from './patterns/plurals.ts';
import { prices } from './patterns/prices.ts';
import { getSource } from './source.server.ts';

export const load: PageServerLoad = (event) => {
	const { locale } = event.locals;
	const dollars = [...new Set([locale.id, 'en-US', 'en-CA'])].flatMap(currencies);
	const patterns = [
		[m.reference_parameters(), 'parameters.ts', parameters()],
		[m.reference_plurals(), 'plurals.ts', plurals(locale)],
		[m.reference_ordinals(), 'ordinals.ts', ordinals(locale)],
		[m.reference_gender(), 'gender.ts', gender()],
		[m.reference_forced(), 'forced.ts', forced()],
		[m.reference_numbers(), 'numbers.ts', numbers(locale.id)],
		[m.reference_lists(), 'lists.ts', lists(locale.id)],
		[m.reference_dates(), 'dates.ts', dates(locale.id)],
		[m.reference_base_price(), 'prices.ts', prices(locale)],
		[m.reference_currencies(), 'currencies.ts', dollars]
	] as const;

	event.setHeaders(cacheFor('1d'));
	return {
		patterns: patterns.map(([title, file, examples]) => ({
			title,
			examples,
			source: getSource(file)
		})),
		markup: getSource('Markup.svelte'),
		isolation: getSource('Isolation.svelte'),
		personalTouch: getSource('PersonalTouch.svelte'),
		meta: pageMeta(event, { title: m.footer_reference(), description: m.reference_summary() })
	};
};
