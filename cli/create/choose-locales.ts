import { collections } from '../../src/lib/server/catalog/content/model.ts';
import { formFor, nameOf, type Message } from '../../src/lib/server/catalog/messages/message.ts';
import {
	generalForm,
	impliesNumber,
	neededForms
} from '../../src/lib/server/catalog/messages/plurals.ts';
import type { Pair } from '../../src/lib/server/catalog/project/parse-locale.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { recordTexts } from '../../src/lib/server/catalog/translations/record.ts';
import { tagsWithText } from '../../src/lib/server/catalog/translations/units.ts';
import { addLocale } from '../locales/add-locale.ts';
import { localeToAdd } from '../locales/locale-to-add.ts';
import { drop, dropLocales, dropUnusedMarkets } from '../locales/remove-locale.ts';

/** Leaves the shop with just these locales, the first as its default. Returns what to review. */
export function chooseLocales(shop: Shop, first: string, others: string[]): string[] {
	const { config } = shop;
	const home = localeToAdd(config, first);
	const named = [home, ...others.map((name) => localeToAdd(config, name, home))];
	const pairs = [...new Map(named.map((pair) => [pair.id, pair])).values()];
	const known = Object.keys(config.markets);
	// The notes on rates and shipping are dropped, as a new base currency will outdate their amounts.
	const languageNotes = pairs
		.flatMap((pair) => (config.listedLocales.includes(pair.id) ? [] : addLocale(shop, pair)))
		.filter((line) => line.startsWith('languages.'));
	const marketNotes = Object.keys(config.markets)
		.filter((code) => !known.includes(code))
		.map((code) => `markets.${code}: review its tax and shipping.`);

	// The first locale of each language names its own market, and so gets the short prefix.
	for (const { language, market } of pairs.toReversed())
		Object.assign(config.languages[language] ?? {}, { market });

	const copied = copyMissingTexts(shop, home.language);
	delete config.languages[home.language]?.draft;
	config.defaultLanguage = shop.inlang.baseLocale = home.language;

	const wanted = pairs.map(({ id }) => id);
	dropLocales(
		shop,
		config.listedLocales.filter((id) => !wanted.includes(id))
	);
	dropUnusedMarkets(config, known);
	for (const pair of pairs) mergeRegionalTexts(shop, pair);

	const currenciesInUse = Object.values(config.markets).map(({ currency }) => currency);
	const banks = config.invoice.instructionsByCurrency ?? {};
	drop(banks, (code) => !currenciesInUse.includes(code));
	if (Object.keys(banks).length === 0) delete config.invoice.instructionsByCurrency;

	shop.lock = {};
	for (const tag of new Set([home.language, ...tagsWithText(shop)]))
		recordTexts(
			shop,
			tag,
			({ kind, name }) => tag === home.language && copied.has(`${kind} ${name}`)
		);
	return [...languageNotes, ...marketNotes];
}

const textsByTag = ({ messages, content }: Shop): Record<string, object>[] => [
	messages,
	content.labels,
	...collections.flatMap((name) => content[name].map(({ texts }) => texts))
];

/** A shop whose German is Swiss gets the Swiss words as its German, not as overrides. */
function mergeRegionalTexts(shop: Shop, { id, language, market }: Pair): void {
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
export function copyMissingTexts(
	{ config, messages, content }: Shop,
	language: string
): Set<string> {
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
	const forms = neededForms(message, language).map((when) => {
		const exact = impliesNumber(message, when, language) ? formFor(message, when) : undefined;
		return [nameOf(when), (exact ?? generalForm(message, when)).text];
	});
	return [{ ...message[0], match: Object.fromEntries(forms) }];
}
