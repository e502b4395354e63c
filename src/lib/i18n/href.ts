import type { RouteId } from '$app/types';
import { basePath } from '#config';
import { currentLocale } from './current.ts';
import { defaultLocale, type Locale } from './locale.ts';
import { hasDomains, originOf, prefixOf } from './origins.ts';
import {
	fillParams,
	isLocalized,
	isPageRoute,
	localizedPattern,
	type PageRoute
} from './routes.ts';

/** A page of the path table, or a route outside `[[locale=locale]]`, which is never localized. */
export type Route = PageRoute | Exclude<RouteId, `/[[locale=locale]]${string}`>;

type ParamNames<R> = R extends `${string}[${infer Name}]${infer Rest}`
	? Name | ParamNames<Rest>
	: never;

interface Options {
	/** The target locale; the current one if left out. */
	locale?: Locale;
	/** Values to encode (`undefined` ones are dropped), or a ready query such as `?/add`. */
	query?: Record<string, string | number | undefined> | string;
	/**
	 * Makes the URL absolute. Pass `url.origin`, which is used unless the settings name an origin.
	 */
	origin?: string;
}

type Arguments<R> = [ParamNames<R>] extends [never]
	? [options?: Options]
	: [options: Options & { params: Record<ParamNames<R>, string> }];

/**
 * Makes the URL of every internal link, form action, redirect and `goto`. The result is ASCII, so
 * it is safe in a header, and it is absolute when it leads to another domain.
 *
 *     href('/products/[slug]', { params: { slug }, locale })
 */
export function href<R extends Route>(route: R, ...[options]: Arguments<R>): string {
	return hrefOf(route, options);
}

/** `href` for a route that is only known at run time, whose params the compiler cannot check. */
export function hrefOf(
	route: Route,
	options: Options & { params?: Record<string, string> } = {}
): string {
	// A page that is excluded from localization has one URL, on the main domain.
	const isExcluded = isPageRoute(route) && !isLocalized(route);
	const locale = isExcluded ? defaultLocale : (options.locale ?? currentLocale());
	const prefix = isLocalized(route) ? prefixOf(locale) : '';
	const pattern = localizedPattern(route, locale).replace(/[^ -~]+/g, encodeURIComponent);
	const path = prefix + (prefix && route === '/' ? '' : fillParams(pattern, options.params));
	return originFor(locale, options.origin) + basePath + path + queryString(options.query);
}

function originFor(locale: Locale, requestOrigin: string | undefined): string {
	const origin = originOf(locale);
	if (requestOrigin !== undefined) return origin ?? requestOrigin;
	// With one domain every link is relative, so `href` also works where there is no current locale.
	if (!origin || !hasDomains()) return '';
	return origin === originOf(currentLocale()) ? '' : origin;
}

export function queryString(query: Options['query'] = ''): string {
	if (typeof query === 'string') return query;
	const search = new URLSearchParams();
	for (const [name, value] of Object.entries(query)) {
		if (value !== undefined) search.set(name, String(value));
	}
	return search.size ? `?${search}` : '';
}
