// Adds a locale to the shop in memory, for `meridian locale add` and `meridian create`.
import { directionOf } from '../../src/lib/i18n/direction.ts';
import type { Config } from '../../src/lib/server/catalog/project/config.ts';
import { readMessages } from '../../src/lib/server/catalog/project/inlang.ts';
import {
	translationTag,
	type ParsedLocale,
	parseLocale
} from '../../src/lib/server/catalog/project/parse-locale.ts';
import {
	isLocalePrefix,
	findRouteByPath
} from '../../src/lib/server/catalog/project/path-findings.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { entryIdsBySlug } from '../../src/lib/server/catalog/translations/content-units.ts';
import { listTranslatedTags } from '../../src/lib/server/catalog/translations/units.ts';
import { applyPack } from '../packs/apply-pack.ts';
import { packCountries, readPack } from '../packs/pack.ts';
import { addMarket, type MarketOptions } from './add-market.ts';

/** Adds whatever a locale needs that the shop lacks. Returns what the shop's owner has to review. */
export function addLocale(shop: Shop, locale: ParsedLocale, options: MarketOptions = {}): string[] {
	const { config, inlang } = shop;
	const { id, language, market } = locale;
	if (config.listedLocales.includes(id)) throw new Error(`The shop has ${id} already.`);

	const isNewMarket = !Object.hasOwn(config.markets, market);
	if (!isNewMarket && Object.keys(options).length > 0) {
		throw new Error(
			`The shop sells in ${market} already. Leave out the flags, and change it in shop.config.ts.`
		);
	}
	const review = isNewMarket ? addMarket(config, market, options) : [];

	const pack = config.languages[language] ? undefined : readPack(language);
	config.languages[language] ??= {
		name: getNativeName(language),
		market,
		...(directionOf(language) === 'rtl' && { dir: 'rtl' }),
		draft: true
	};
	config.listedLocales.push(id);
	assertPrefixIsFree(shop, language);

	const tag = translationTag(config, locale);
	if (!inlang.locales.includes(tag)) inlang.locales.push(tag);
	// A translator's message file may be in place already.
	shop.messages[tag] ??= readMessages(shop.root, inlang, tag);
	if (pack) applyPack(shop, language, pack);
	const country = pack && packCountries[language];
	if (country && country !== market)
		review.push(`languages.${language}: its words are those of ${country}, not of ${market}.`);
	return review;
}

function getNativeName(language: string): string {
	const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
	return name.replace(/^\p{Script=Latin}|^\p{Script=Cyrillic}/u, (letter) =>
		letter.toLocaleUpperCase(language)
	);
}

function assertPrefixIsFree(shop: Shop, language: string): void {
	for (const tag of listTranslatedTags(shop)) {
		const pages = [...entryIdsBySlug(shop, 'pages', tag)];
		const usedBy =
			pages.find(([slug]) => isLocalePrefix(shop.config, slug))?.[1] ??
			findRouteByPath(shop.config, `/${language}`, tag);
		if (usedBy)
			throw new Error(
				`The new prefix is the URL of the page ${usedBy} in ${tag}. Rename that first.`
			);
	}
}

/**
 * Resolves the name of a locale to add, choosing its country if it has none. `home` is the shop's
 * default locale.
 */
export function resolveNewLocale(config: Config, name: string, home?: ParsedLocale): ParsedLocale {
	// Norwegian shops write Bokmål, which has a pack.
	const locale = parseLocale(
		config,
		config.languages.no ? name : name.replace(/^no(?![a-z])/i, 'nb')
	);
	const packCountry = packCountries[locale.language];
	if (packCountry && !locale.namesMarket && !config.languages[locale.language])
		return parseLocale(config, `${locale.language}-${packCountry}`);
	// English is added for visitors from anywhere, not to sell in dollars to the United States.
	const isForVisitors = locale.language === 'en' && !locale.namesMarket;
	return isForVisitors && home && home.language !== 'en'
		? parseLocale(config, `en-${home.market}`)
		: locale;
}
