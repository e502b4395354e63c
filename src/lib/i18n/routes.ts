// Reads the path table, `paths` in shop.config.ts, which gives each page's path in each language.
import { paths, unindexed } from '#config';
import type { Paths } from './config-types.ts';
import type { Locale } from './locale.ts';
import { serviceRoutes } from './service-routes.ts';

/** A route under `[[locale=locale]]`, as the path table names it. */
export type PageRoute = keyof typeof paths | keyof typeof serviceRoutes;

const table: Paths = { ...serviceRoutes, ...paths };

export const pageRoutes = Object.keys(table) as PageRoute[];

export function isPageRoute(route: string): route is PageRoute {
	return Object.hasOwn(table, route);
}

export function isLocalized(route: string): boolean {
	return isPageRoute(route) && table[route] !== false;
}

export function isUnindexed(route: PageRoute): boolean {
	return Object.hasOwn(serviceRoutes, route) || (unindexed as PageRoute[]).includes(route);
}

/** A route's path in a locale, with its `[params]` not yet filled in. */
export function localizedPattern(route: `/${string}`, locale: Locale): string {
	const words = table[route];
	return (words && (words[locale.id] ?? words[locale.language])) || route;
}

/** A route's path in every language, the untranslated one first. */
export function allPatterns(route: PageRoute): string[] {
	return [...new Set([route, ...Object.values(table[route] || {})])];
}

export function fillParams(pattern: string, params: Record<string, string> = {}): string {
	return pattern.replace(/\[(\w+)\]/g, (_, name: string) => encodeURIComponent(params[name] ?? ''));
}
