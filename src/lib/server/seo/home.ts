import { brand } from '#config';
import type { Locale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { homePageId, type Entry } from '#lib/server/catalog/content/model.ts';
import { m } from '#messages';

/** The home page's content, or the site's name and tagline if the content has no home page. */
export function getHomeEntry({ home }: Catalog, locale: Locale): Entry {
	if (home) return home;
	const text = { title: brand.name, summary: m.footer_tagline({}, inLocale(locale)) };
	return { id: homePageId, texts: { [locale.language]: text }, images: [] };
}
