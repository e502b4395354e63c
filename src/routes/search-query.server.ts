import { error } from '@sveltejs/kit';
import { formatNumber } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { m } from '#messages';

const maxQueryLength = 100;

/**
 * Reads `?q=` for the search page and the suggestions. A query over the limit is a localized 400.
 */
export function readSearchQuery(url: URL, locale: Locale): string {
	const query = (url.searchParams.get('q') ?? '').replace(/[\s\p{Cc}]+/gu, ' ').trim();
	if ([...query].length <= maxQueryLength) return query;
	const explanation = m.search_too_long({ number: formatNumber(maxQueryLength, locale) });
	error(400, { message: explanation, explanation });
}
