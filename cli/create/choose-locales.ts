import { collections } from '../../src/lib/server/catalog/content/model.ts';
import {
	findForm,
	formatSelection,
	type Message
} from '../../src/lib/server/catalog/messages/message.ts';
import {
	generalForm,
	impliesNumber,
	requiredForms
} from '../../src/lib/server/catalog/messages/plurals.ts';
import type { ParsedLocale } from '../../src/lib/server/catalog/project/parse-locale.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { resetTracking } from '../../src/lib/server/catalog/translations/tracking.ts';
import { listTranslatedTags } from '../../src/lib/server/catalog/translations/units.ts';
import { addLocale, resolveNewLocale } from '../locales/add-locale.ts';
import { deleteWhere, removeLocales, removeUnusedMarkets } from '../locales/remove-locale.ts';

/** The locales that the answers name, the default first. */
type Locales = [ParsedLocale, ...ParsedLocale[]];

export function resolveLocales({ config }: Shop, first: string, others: string[]): Locales {
	const home = resolveNewLocale(config, first);
	const named = [home, ...others.map((name) => resolveNewLocale(config, name, home))];
	return [...new Map(named.map((locale) => [locale.id, locale])).values()] as Locales;
}

/** Adds those that the shop lacks. Returns what the owner should review. */
export function addLocales(shop: Shop, locales: Locales): string[] {
	const { config } = shop;
	const known = Object.keys(config.markets);
	// The notes on rates and shipping are dropped, as a new base currency will outdate their amounts.
	const languageNotes = locales
		.flatMap((locale) => (config.listedLocales.includes(locale.id) ? [] : addLocale(shop, locale)))
		.filter((line) => line.startsWith('languages.'));
	const marketNotes = Object.keys(config.markets)
		.filter((code) => !known.includes(code))
		.map((code) => `markets.${code}: review its tax and shipping.`);
	return [...languageNotes, ...marketNotes];
}

/** Removes every other locale, and makes the first the default. */
export function keepOnlyLocales(shop: Shop, locales: Locales): void {
	const { config } = shop;
	const [home] = locales;
	// The first locale of each language names its own market, and so gets the short prefix.
	for (const { language, market } of locales.toReversed())
		Object.assign(config.languages[language] ?? {}, { market });

	const copied = copyMissingTexts(shop, home.language);
	delete config.languages[home.language]?.draft;
	config.defaultLanguage = shop.inlang.baseLocale = home.language;

	const wanted = locales.map(({ id }) => id);
	removeLocales(
		shop,
		config.listedLocales.filter((id) => !wanted.includes(id))
	);
	removeUnusedMarkets(config, Object.keys(config.markets));
	for (const locale of locales) mergeRegionalTexts(shop, locale);

	const currenciesInUse = Object.values(config.markets).map(({ currency }) => currency);
	const banks = config.invoice.instructionsByCurrency ?? {};
	deleteWhere(banks, (code) => !currenciesInUse.includes(code));
	if (Object.keys(banks).length === 0) delete config.invoice.instructionsByCurrency;

	shop.lock = {};
	for (const tag of new Set([home.language, ...listTranslatedTags(shop)]))
		resetTracking(
			shop,
			tag,
			({ kind, name }) => tag === home.language && copied.has(`${kind} ${name}`)
		);
}

const textsByTag = ({ messages, content }: Shop): Record<string, object>[] => [
	messages,
	content.labels,
	...collections.flatMap((name) => content[name].map(({ texts }) => texts))
];

/** A shop whose German is Swiss gets the Swiss words as its German, not as overrides. */
function mergeRegionalTexts(shop: Shop, { id, language, market }: ParsedLocale): void {
	if (shop.config.languages[language]?.market !== market) return;
	const isOnlyOne =
		shop.config.listedLocales.filter((other) => other.slice(0, -3) === language).length === 1;
	if (!isOnlyOne) return;
	for (const byTag of textsByTag(shop)) {
		if (byTag[id]) byTag[language] = { ...byTag[language], ...byTag[id] };
		delete byTag[id];
	}
	shop.inlang.locales = shop.inlang.locales.filter((tag) => tag !== id);
}

/**
 * The default language has no fallback, so what a new default lacks starts as a copy of the old one.
 * Returns the kind and name of each unit that was copied: `message cart_title`.
 */
function copyMissingTexts({ config, messages, content }: Shop, language: string): Set<string> {
	const source = config.defaultLanguage;
	const copied = new Set<string>();
	function fill<T>(
		kind: string,
		byTag: Record<string, Record<string, T>>,
		copy: (value: T) => T
	): void {
		for (const [key, value] of Object.entries(byTag[source] ?? {})) {
			const own = (byTag[language] ??= {});
			if (Object.hasOwn(own, key)) continue;
			own[key] = copy(value);
			copied.add(`${kind} ${key}`);
		}
	}
	fill('message', messages, (message) => adaptPluralForms(message, language));
	fill('label', content.labels, (label) => label);
	for (const collection of collections) {
		for (const { id, texts } of content[collection]) {
			if (texts[language] || !texts[source]) continue;
			texts[language] = { ...texts[source] };
			copied.add(`content ${collection}/${id}`);
		}
	}
	return copied;
}

function adaptPluralForms(message: Message, language: string): Message {
	if (typeof message === 'string') return message;
	const forms = requiredForms(message, language).map((when) => {
		const exact = impliesNumber(message, when, language) ? findForm(message, when) : undefined;
		return [formatSelection(when), (exact ?? generalForm(message, when)).text];
	});
	return [{ ...message[0], match: Object.fromEntries(forms) }];
}
