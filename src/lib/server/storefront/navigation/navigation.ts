import { languages, markets } from '#config';
import { collatorOf, formatCountry, formatPrice } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import { money } from '#lib/i18n/money.ts';
import { perCatalog, type Catalog } from '#lib/server/catalog/content/catalog.ts';
import { linkTo, type Link } from '#lib/server/catalog/content/urls.ts';
import { localizedText } from '#lib/server/catalog/content/localize.ts';
import { m } from '#messages';
import { fontsToPreload } from './preload-fonts.ts';

/** What the header and the footer show. */
export interface Navigation {
	categories: Link[];
	pages: Link[];
	hasJournal: boolean;
	/** Market code → its name, in the locale's order. */
	countries: Record<string, string>;
	fonts: string[];
}

const navigationCache = perCatalog(() => new Map<Locale, Navigation>());

/**
 * Works without a catalog too, so that the error page still has a header if the content fails to
 * load.
 */
export function getNavigation(catalog: Catalog | undefined, locale: Locale): Navigation {
	const cached = catalog && navigationCache(catalog).get(locale);
	if (cached) return cached;

	const { categories = [], pages = [], journal = [] } = catalog ?? {};
	const countries = Object.keys(markets)
		.map((code) => [code, formatCountry(code, locale)] as const)
		.sort(([, a], [, b]) => collatorOf(locale).compare(a, b));
	// Enough of the locale's text to cover each font subset that its pages need.
	const sample = [
		languages[locale.language]?.name,
		formatPrice(money(1, locale.currency), locale).text,
		...[m.nav_skip, m.error_text, m.error_missing_text].map((text) => text({}, inLocale(locale))),
		...[...categories, ...pages].map((entry) => localizedText(entry, 'summary', locale).text)
	];
	const navigation: Navigation = {
		categories: categories.map((category) => linkTo('categories', category, locale)),
		pages: pages.map((page) => linkTo('pages', page, locale)),
		hasJournal: journal.length > 0,
		countries: Object.fromEntries(countries),
		fonts: fontsToPreload(sample.join())
	};
	if (catalog) navigationCache(catalog).set(locale, navigation);
	return navigation;
}
