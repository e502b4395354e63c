import { defaultLocale, listed, type Locale } from '#lib/i18n/locale.ts';
import { isLocalized, isUnindexed } from '#lib/i18n/routes.ts';
import { targetHref, type Target } from '#lib/server/catalog/content/urls.ts';
import { isTranslated } from '#lib/server/catalog/content/localize.ts';

export interface Alternate {
	hreflang: string;
	href: string;
}

/**
 * The locales in which search engines should list a page. The HTML and the sitemap both use this.
 */
export function indexedLocales({ route, entry }: Target): Locale[] {
	if (isUnindexed(route)) return [];
	if (!isLocalized(route)) return [defaultLocale];
	return entry ? listed.filter((locale) => isTranslated(entry, locale)) : listed;
}

/** A page's hreflang links, with x-default. Every locale of the page gets the same list. */
export function alternatesOf(
	target: Target,
	options: { origin: string; query?: string }
): Alternate[] {
	if (!isLocalized(target.route)) return [];
	const alternates = indexedLocales(target).map((locale) => ({
		hreflang: locale.tag,
		href: targetHref(target, locale, options)
	}));
	const fallback =
		alternates.find(({ hreflang }) => hreflang === defaultLocale.tag) ?? alternates[0];
	return fallback ? [...alternates, { hreflang: 'x-default', href: fallback.href }] : [];
}
