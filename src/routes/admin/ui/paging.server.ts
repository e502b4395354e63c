import type { RequestEvent } from '@sveltejs/kit';
import { formatNumber } from '#lib/i18n/format.ts';

const limit = 50;

export interface Paging {
	/** The rows to fetch. */
	offset: number;
	limit: number;
	range: { from: string; to: string; total: string };
	previous?: string;
	next?: string;
}

/** The page of a list that `?page=` names. Lists shrink, so a page past the end gives the last one. */
export function paginate(
	{ url, locals }: Pick<RequestEvent, 'url' | 'locals'>,
	total: number
): Paging {
	const last = Math.max(1, Math.ceil(total / limit));
	const page = Math.min(last, Math.max(1, parseInt(url.searchParams.get('page') ?? '') || 1));
	const offset = (page - 1) * limit;
	const format = (count: number): string => formatNumber(Math.min(count, total), locals.locale);
	const linkTo = (other: number): string | undefined => {
		const query = new URLSearchParams(url.search);
		query.set('page', String(other));
		return other >= 1 && other <= last ? `${url.pathname}?${query}` : undefined;
	};
	return {
		offset,
		limit,
		range: { from: format(offset + 1), to: format(offset + limit), total: format(total) },
		previous: linkTo(page - 1),
		next: linkTo(page + 1)
	};
}
