import { basePath } from '#config';
import type { Locale } from './locale.ts';
import { localeOfPrefix } from './match.ts';
import { localeAt } from './origins.ts';
import { allPatterns, localizedPattern, pageRoutes, type PageRoute } from './routes.ts';

/** A line of the path table, with the values of its params. */
export interface RouteMatch {
	route: PageRoute;
	params: Record<string, string>;
}

export interface ParsedUrl {
	/** From the path's prefix, or else from the domain. */
	locale: Locale;
	prefixed: boolean;
	page?: RouteMatch;
}

const isParam = (word: string): boolean => word.startsWith('[');
const normalizeWord = (word: string): string => word.normalize().toLowerCase();

// Every route in every language. Fixed words come before params, so that `/journal` is not mistaken
// for a content page.
const routePatterns = pageRoutes
	.flatMap((route) =>
		allPatterns(route).map((pattern) => {
			const words = pattern.split('/').filter(Boolean);
			return {
				route,
				pattern,
				words: words.map((word) => (isParam(word) ? word : normalizeWord(word)))
			};
		})
	)
	.sort((a, b) => a.words.filter(isParam).length - b.words.filter(isParam).length);

/**
 * Finds a URL's locale and route: the reverse of `href`. Any spelling is accepted (another
 * language's words, capitals, extra slashes), and the server then redirects to the canonical URL.
 */
export function parseUrl(url: Pick<URL, 'origin' | 'pathname'>): ParsedUrl {
	if (!`${url.pathname}/`.startsWith(`${basePath}/`)) {
		return { locale: localeAt(url.origin), prefixed: false };
	}
	const segments = splitPath(url.pathname.slice(basePath.length));
	const prefix = localeOfPrefix(segments[0] ?? '');
	const locale = prefix ?? localeAt(url.origin);
	return { locale, prefixed: !!prefix, page: matchRoute(segments.slice(prefix ? 1 : 0), locale) };
}

export function splitPath(path: string): string[] {
	return path.split('/').filter(Boolean).map(decode);
}

export function matchRoute(segments: string[], locale: Locale): RouteMatch | undefined {
	const folded = segments.map(normalizeWord);
	const matches = routePatterns.filter(
		({ words }) =>
			words.length === folded.length &&
			words.every((word, index) => isParam(word) || word === folded[index])
	);
	// Two languages may use one word for different pages, and then the URL's own language decides.
	const samePattern = matches.filter(({ pattern }) => pattern === matches[0]?.pattern);
	const match =
		samePattern.find(({ route, pattern }) => pattern === localizedPattern(route, locale)) ??
		samePattern[0];
	if (!match) return undefined;

	const params = match.words.flatMap((word, index) =>
		isParam(word) ? [[word.slice(1, -1), segments[index]]] : []
	);
	return { route: match.route, params: Object.fromEntries(params) };
}

function decode(segment: string): string {
	try {
		return decodeURIComponent(segment);
	} catch {
		return segment;
	}
}
