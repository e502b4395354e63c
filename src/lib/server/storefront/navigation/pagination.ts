import { formatNumber } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';

const pageSize = 24;

export interface PageLink {
	href: string;
	number: string;
	current: boolean;
	afterGap: boolean;
}

export interface Paged<T> {
	items: T[];
	/** The value of `?page=`. The first page has none. */
	page?: number;
	links: PageLink[];
}

/**
 * The page of `all` that `?page=` names, with links to its neighbours and to both ends. `undefined`
 * if there is no such page.
 */
export function paginate<T>(
	all: T[],
	url: URL,
	locale: Locale,
	hrefOfPage: (page?: number) => string
): Paged<T> | undefined {
	const current = Number(url.searchParams.get('page') || 1);
	const last = Math.max(1, Math.ceil(all.length / pageSize));
	if (!Number.isInteger(current) || current < 1 || current > last) return undefined;

	const pageParam = (page: number): number | undefined => (page > 1 ? page : undefined);
	const candidates = [1, current - 1, current, current + 1, last];
	const shown = [...new Set(candidates)].filter((page) => page >= 1 && page <= last);
	return {
		items: all.slice((current - 1) * pageSize, current * pageSize),
		page: pageParam(current),
		links: shown.map((page, index) => ({
			href: hrefOfPage(pageParam(page)),
			number: formatNumber(page, locale),
			current: page === current,
			afterGap: page - (shown[index - 1] ?? 0) > 1
		}))
	};
}
