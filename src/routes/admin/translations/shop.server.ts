// Loads the shop and the languages for the translation screens, or ends the request with an error.
import { error } from '@sveltejs/kit';
import type { Direction } from '#lib/i18n/config-types.ts';
import { localeNamed, type Locale } from '#lib/i18n/locale.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { ContentError } from '#lib/server/catalog/content/problems.ts';
import { isShopTag, listSourceTags } from '#lib/server/catalog/project/config.ts';
import type { Shop } from '#lib/server/catalog/project/read-shop.ts';
import { getServedShop } from '#lib/server/catalog/translations/served-shop.ts';

/** The storefront keeps running with a damaged lock or message file, so the error page names the file. */
export function currentShop(): Shop {
	try {
		return getServedShop(getCatalog());
	} catch (cause) {
		if (!(cause instanceof ContentError)) throw cause;
		error(500, { message: 'Internal Error', explanation: cause.message });
	}
}

export interface Language {
	tag: string;
	dir: Direction;
	/** In the language that the back office is shown in. */
	name: string;
}

export function describeLanguage(tag: string, displayLocale: Locale): Language {
	const names = new Intl.DisplayNames(displayLocale.id, {
		type: 'language',
		languageDisplay: 'standard'
	});
	const name = (names.of(tag) ?? tag).replace(/^./u, (first) =>
		first.toLocaleUpperCase(displayLocale.id)
	);
	return { tag, dir: localeNamed(tag).dir, name };
}

/** The language or region that the URL names, and the one that it is translated from. */
export function getLanguagePair(
	shop: Shop,
	tag: string,
	displayLocale: Locale
): { from: Language; to: Language } {
	if (!isShopTag(shop.config, tag)) error(404);
	const [source = tag] = listSourceTags(shop.config, tag);
	return {
		from: describeLanguage(source, displayLocale),
		to: describeLanguage(tag, displayLocale)
	};
}
