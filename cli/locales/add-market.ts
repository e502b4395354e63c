// Adds a market to the config in memory, for `meridian market add` and `meridian locale add`.
import { InvalidArgumentError, type Command } from 'commander';
import countryToCurrency from 'country-to-currency';
import type { Currency, Market } from '../../src/lib/i18n/config-types.ts';
import type { Config } from '../../src/lib/server/catalog/project/config.ts';
import { isoDecimals, shownDecimals } from './currency.ts';
import { factsDate, marketFacts } from './market-facts.ts';
import roughRates from './rough-rates.json' with { type: 'json' };

export interface MarketOptions {
	currency?: string;
	rate?: number;
	tax?: number;
}

const roundToTwoDigits = (amount: number): number => Number(amount.toPrecision(2));

/** The ISO 3166 code for input such as `at` or `UK`. */
export function parseMarket(name: string): string {
	const code = /^[a-z]{2}$/i.test(name) && new Intl.Locale(`und-${name}`).region;
	if (code && Object.hasOwn(countryToCurrency, code)) return code;
	throw new Error(`"${name}" is not a country. Write its ISO 3166 code, such as AT.`);
}

/** Adds a market, and its currency if that is new. Returns what the shop's owner has to review. */
export function addMarket(config: Config, code: string, options: MarketOptions): string[] {
	const facts = structuredClone(marketFacts[code]);
	const currency =
		options.currency?.toUpperCase() ??
		facts?.currency ??
		countryToCurrency[code as keyof typeof countryToCurrency];
	const review: string[] = [];
	if (!Object.hasOwn(config.currencies, currency)) {
		review.push(addCurrency(config, currency, options.rate));
	} else if (options.rate !== undefined) {
		throw new Error(
			`${currency} has a rate already. Leave out --rate, and change it in shop.config.ts.`
		);
	}

	const home = config.markets[config.languages[config.defaultLanguage]?.market ?? ''] as Market;
	const [from, to] = [home.currency, currency].map((name) => config.currencies[name]) as [
		Currency,
		Currency
	];
	const convert = (amount: number): number =>
		Number(roundToTwoDigits((amount * to.rate) / from.rate).toFixed(to.decimals));
	const { rate, freeFrom, days } = home.shipping;
	const shipping: Market['shipping'] = {
		rate: convert(rate),
		...(freeFrom !== undefined && { freeFrom: convert(freeFrom) }),
		days
	};
	const known = facts?.tax ?? { included: true, percent: 0, guessed: true };
	const tax = options.tax === undefined ? known : { included: true, percent: options.tax };
	config.markets[code] = { ...facts, currency, tax, shipping };
	const source = facts ? `. That is as of ${factsDate}` : '. That is a placeholder';

	return [
		...review,
		`markets.${code}.tax: ${tax.percent}%, ${tax.included ? 'included in' : 'added to'} prices${options.tax === undefined ? source : ''}.`,
		`markets.${code}.shipping: ${shipping.rate} ${currency} in ${days.join(' to ')} days, converted from your own market's.`
	];
}

function addCurrency(config: Config, code: string, given: number | undefined): string {
	const decimals = isoDecimals(code);
	if (decimals === undefined)
		throw new Error(
			`"${code}" is not an ISO 4217 currency. Name one with --currency, such as EUR.`
		);

	// Model-written orders of magnitude, so that a first look does not show a vase for 96 forints.
	const rough: Record<string, number> = roughRates;
	const guess = roundToTwoDigits((rough[code] ?? NaN) / (rough[config.baseCurrency] ?? NaN));
	const rate = given ?? (guess || 1);
	// A step worth about half a dollar, and never finer than what a price shows.
	const step = 10 ** Math.floor(Math.log10(rough[code] ?? 0.01));
	config.currencies[code] = {
		decimals,
		rate,
		roundTo: Math.max(step, 1 / 10 ** Math.min(decimals, shownDecimals(code))),
		...(given === undefined && { guessed: true })
	};

	const origin = guess
		? 'a rough guess, not a market rate'
		: 'a placeholder, so every price is wrong until you set it';
	return `currencies.${code}.rate: 1 ${config.baseCurrency} = ${rate} ${code}${given ? '' : `. That is ${origin}`}.`;
}

const numberParser =
	(max: number, min: number) =>
	(text: string): number => {
		if (/^[1-9]\d{0,2},\d{3}$/.test(text))
			throw new InvalidArgumentError('The comma is ambiguous. Write 1234 or 1.234.');
		const number = Number(text.replace(',', '.').replace(/%$/, '') || NaN);
		if (number >= min && number <= max) return number;
		throw new InvalidArgumentError(`Write a number from ${min} to ${max}.`);
	};

/** The flags that fill `MarketOptions`. */
export function withMarketOptions(command: Command): Command {
	return command
		.option('--currency <code>', "a new market's currency (default: the country's own)")
		.option(
			'--rate <number>',
			'what 1 of the base currency is worth in a new currency',
			numberParser(10_000_000, 0.000001)
		)
		.option('--tax <percent>', "a new market's tax, included in prices", numberParser(100, 0));
}
