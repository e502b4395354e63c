import type { RouteMatch } from '#lib/i18n/parse-url.ts';
import { isPageRoute } from '#lib/i18n/routes.ts';
import { findTarget, targetHref } from '#lib/server/catalog/content/urls.ts';
import { catalogIfLoaded } from '#lib/server/catalog/content/index.ts';

/**
 * Each page has one canonical URL. Returns that URL if the request spells it in another way (other
 * words, capitals, a trailing slash, a former slug), so that one redirect corrects everything.
 */
export function findCanonicalRedirect(url: URL, locals: App.Locals): string | undefined {
	const catalog = catalogIfLoaded();
	const target =
		catalog &&
		locals.page &&
		(findTarget(catalog, locals.page, locals.locale) ?? findServicePage(locals.page));
	if (!target) return undefined;

	// The URL is built from the path table, never from the request's path, so the redirect cannot be
	// made to lead off the site.
	const canonical = targetHref(target, locals.locale, { origin: url.origin });
	if (upperCaseEscapes(url.origin + url.pathname) === canonical) return undefined;
	return (
		(canonical.startsWith(`${url.origin}/`) ? canonical.slice(url.origin.length) : canonical) +
		url.search
	);
}

/** Maps `/withdraw` to `/service/withdraw`, if the path table and the content lack that page. */
function findServicePage({ route, params }: RouteMatch): RouteMatch | undefined {
	const service = `/service/${params.slug?.toLowerCase()}`;
	return route === '/[slug]' && !service.includes('[') && isPageRoute(service)
		? { route: service, params: {} }
		: undefined;
}

/** `%e5` and `%E5` are the same spelling, and some proxies turn one into the other. */
function upperCaseEscapes(url: string): string {
	return url.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
}
