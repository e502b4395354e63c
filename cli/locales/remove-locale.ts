// Removes locales from the shop in memory, for `meridian locale remove` and `meridian create`.
import { collections } from '../../src/lib/server/catalog/content/model.ts';
import { isShopTag, languageOf, type Config } from '../../src/lib/server/catalog/project/config.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import type { ParsedLocale } from '../../src/lib/server/catalog/project/parse-locale.ts';

/** Removes one locale (`de-CH`), or a language with all its locales (`de`). Returns their ids. */
export function removeLocale(
	shop: Shop,
	{ id, language, market, namesMarket }: ParsedLocale
): string[] {
	const { config } = shop;
	const home = config.languages[language]?.market;
	const homeId = `${language}-${home}`;
	const languageLocales = [...new Set([homeId, ...config.listedLocales])].filter(
		(id) => languageOf(config, id) === language
	);

	if (!home || !languageLocales.includes(id)) {
		throw new Error(`The shop has no ${id}. It lists ${config.listedLocales.join(', ')}.`);
	}
	if (market === home && language === config.defaultLanguage) {
		throw new Error(`${id} is the default locale. Change defaultLanguage in shop.config.ts first.`);
	}
	if (market === home && namesMarket && languageLocales.length > 1) {
		throw new Error(
			`${languageLocales.slice(1).join(', ')} would be left without ${id}. Remove that first, or all with "meridian locale remove ${language}".`
		);
	}
	const ids = market === home ? languageLocales : [id];
	removeLocales(shop, ids);
	return ids;
}

/** Removes locales with their text, and then the markets and currencies that only they used. */
export function removeLocales(shop: Shop, ids: string[]): void {
	const { config } = shop;
	const before = structuredClone(config);
	config.listedLocales = config.listedLocales.filter((id) => !ids.includes(id));
	deleteWhere(config.languages, (code, { market }) => ids.includes(`${code}-${market}`));
	removeUnusedMarkets(
		config,
		ids.map((id) => id.slice(-2))
	);

	const shouldRemove = (tag: string): boolean =>
		ids.includes(tag) || (isShopTag(before, tag) && !isShopTag(config, tag));
	const entries = collections.flatMap((name) =>
		shop.content[name].map((entry) => ({ name, ...entry }))
	);
	const byTag: Record<string, unknown>[] = [
		shop.messages,
		shop.lock,
		shop.content.labels,
		...entries.map(({ texts }) => texts),
		...Object.values(config.paths).filter((words) => words !== false)
	];
	for (const record of byTag) deleteWhere(record, shouldRemove);
	shop.inlang.locales = shop.inlang.locales.filter((tag) => !shouldRemove(tag));

	const orphan = entries.find(({ texts }) => !Object.values(texts).some(({ title }) => title));
	if (orphan)
		throw new Error(
			`${orphan.name}/${orphan.id} has no other language. Translate or delete it first.`
		);
}

export function removeUnusedMarkets(config: Config, candidates: string[]): void {
	const used = [
		...config.listedLocales.map((id) => id.slice(-2)),
		...Object.values(config.languages).map(({ market }) => market)
	];
	const currencies = candidates.map((code) => config.markets[code]?.currency);
	deleteWhere(config.markets, (code) => candidates.includes(code) && !used.includes(code));
	const needed = [
		config.baseCurrency,
		...Object.values(config.markets).map(({ currency }) => currency)
	];
	deleteWhere(config.currencies, (code) => currencies.includes(code) && !needed.includes(code));
}

export function deleteWhere<T>(
	record: Record<string, T>,
	shouldRemove: (key: string, value: T) => boolean
): void {
	for (const [key, value] of Object.entries(record))
		if (shouldRemove(key, value)) delete record[key];
}
