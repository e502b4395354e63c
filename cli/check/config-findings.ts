// Validates shop.config.ts for `meridian check`. The market schemas are strict, because a misspelt
// key such as `territorries` would otherwise change the tax without any warning.
import countryToCurrency from 'country-to-currency';
import { z } from 'zod';
import { configFile, isShopTag, type Config } from '../../src/lib/server/catalog/project/config.ts';
import type { Finding } from '../../src/lib/server/catalog/project/finding.ts';
import { isoDecimals } from '../locales/currency.ts';

const amount = z.number({ error: 'Write a number, such as 6.9.' }).min(0, 'Write 0 or more.');
const percent = amount.max(100, 'Write a percentage, such as 19.');
const texts = z.record(z.string(), z.string());
const rates = z.strictObject({ percent, reduced: percent.optional() });

function isTimeZone(timeZone: string): boolean {
	try {
		return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
	} catch {
		return false;
	}
}

const namedTaxes = z
	.record(z.string(), percent)
	.refine((named) => Object.keys(named).length > 0, 'Name a tax, as in { GST: 5 }, or write 0.');

const tax = rates.extend({
	included: z.boolean(),
	currency: z.string().optional(),
	name: z.string().optional(),
	regions: z
		.record(
			z.string(),
			z.union([percent, namedTaxes], 'Write a percentage, or named ones: { GST: 5, PST: 7 }.')
		)
		.optional(),
	names: z.record(z.string(), texts).optional(),
	guessed: z.boolean().optional()
});

const shippingMethod = z.strictObject({
	rate: amount,
	freeFrom: amount.optional(),
	days: z
		.tuple([amount, amount])
		.refine(([first, last]) => first <= last, 'Put the earliest day first.'),
	name: z.union([z.string(), texts]).optional()
});

const alternatives = z.record(z.string(), shippingMethod).superRefine((methods, context) => {
	for (const [id, { name }] of Object.entries(methods)) {
		const addIssue = (message: string): void =>
			context.addIssue({ code: 'custom', path: [id], message });
		if (id === 'standard') addIssue('That is the method around it. Use another key.');
		else if (id !== 'express' && !name) addIssue('Give it a name for shoppers to see.');
	}
});

const shipping = shippingMethod.extend({ alternatives: alternatives.optional() });

const territory = z
	.strictObject({
		postcodes: z
			.array(z.string().regex(/^[A-Z\d]+$/, 'Write how they begin, in capitals and digits only.'))
			.min(1, 'Write how its postcodes begin.'),
		sale: z.enum(['net', 'refused', 'taxed']),
		tax: rates.optional(),
		shipping: shipping.optional()
	})
	.refine(({ sale, tax }) => !tax || sale === 'taxed', "Rates of its own need sale: 'taxed'.");

const marketSchema = z.strictObject({
	tax,
	shipping,
	territories: z.record(z.string(), territory).optional(),
	address: texts.optional()
});

const keyIn = (group: string, known: object): z.ZodType<string> =>
	z.string().refine((name) => Object.hasOwn(known, name), {
		error: ({ input }) =>
			`"${input}" is not in ${group}. Add it there, or use one of: ${Object.keys(known).join(', ')}.`
	});

const positive = amount.positive('Write a number above 0.');

function createSchema(config: Config): z.ZodType {
	const language = z.strictObject({
		name: z.string().min(1, "Write the language's name for itself."),
		market: keyIn('markets', config.markets),
		dir: z.enum(['ltr', 'rtl']).optional(),
		draft: z.boolean().optional()
	});
	const market = marketSchema.extend({ currency: keyIn('currencies', config.currencies) });
	const listedLocale = z.string().refine((id) => isShopTag(config, id) && !config.languages[id], {
		error: ({ input }) =>
			`"${input}" is not one of the languages in one of the markets, such as de-CH.`
	});
	return z.object({
		brand: z.object({
			name: z.string().min(1, "Write the shop's name."),
			email: z.string().regex(/^\S+@\S+$/, 'Write an email address.'),
			seller: z
				.object({
					taxNumbers: z.record(keyIn('markets', config.markets), z.string()).optional(),
					timeZone: z
						.string()
						.refine(isTimeZone, 'Write a time zone, such as Europe/Berlin.')
						.optional()
				})
				.optional()
		}),
		basePath: z
			.string()
			.regex(/^(\/[\w.~-]+)*$/, "Write '' or a folder such as '/shop', with no slash at the end."),
		defaultLanguage: keyIn('languages', config.languages),
		languages: z.record(z.string(), language),
		markets: z.record(z.string(), market),
		listedLocales: z
			.array(listedLocale)
			.refine((ids) => new Set(ids).size === ids.length, 'A locale is listed twice.'),
		baseCurrency: keyIn('currencies', config.currencies),
		currencies: z.record(
			z.string(),
			z.object({ decimals: amount, rate: positive, roundTo: positive })
		),
		unindexed: z.array(keyIn('paths', config.paths))
	});
}

/** Validates the languages, markets and currencies. Nothing else can load until they are valid. */
export function checkConfig(config: Config): Finding[] {
	const issues = createSchema(config).safeParse(config).error?.issues;
	const problems = issues?.map(({ path, message }) => [path.join('.'), message] as const);
	return (problems ?? [...checkCodesAndDefaults(config)]).map(([field, message]) => ({
		file: configFile,
		field,
		message
	}));
}

function* checkCodesAndDefaults(config: Config): Generator<[field: string, message: string]> {
	const { languages, markets, currencies, defaultLanguage, baseCurrency } = config;

	for (const code of Object.keys(languages).filter(
		(code) => !/^[a-z]{2,3}(-[A-Z][a-z]{3})?$/.test(code)
	)) {
		yield [
			`languages.${code}`,
			'Use a language code such as pt or zh-Hant. A country goes in "market".'
		];
	}
	for (const code of Object.keys(markets).filter(
		(code) => !Object.hasOwn(countryToCurrency, code)
	)) {
		yield [`markets.${code}`, 'Use an ISO 3166 country code, such as GB.'];
	}
	for (const [code, { decimals, roundTo }] of Object.entries(currencies)) {
		const iso = isoDecimals(code);
		if (iso === undefined)
			yield [`currencies.${code}`, 'Use an ISO 4217 currency code, such as EUR.'];
		else if (iso !== decimals)
			yield [
				`currencies.${code}.decimals`,
				`ISO 4217 gives ${code} ${iso} decimals. Write ${iso}.`
			];
		else if (Number(roundTo.toFixed(iso)) !== roundTo)
			yield [`currencies.${code}.roundTo`, `Use at most ${iso} decimals.`];
	}

	const defaultLocale = `${defaultLanguage}-${languages[defaultLanguage]?.market}`;
	if (!config.listedLocales.includes(defaultLocale))
		yield ['listedLocales', `Add the default locale, ${defaultLocale}.`];
	if (languages[defaultLanguage]?.draft)
		yield [`languages.${defaultLanguage}.draft`, 'The default language cannot be a draft.'];
	if (currencies[baseCurrency]?.rate !== 1)
		yield [`currencies.${baseCurrency}.rate`, "The base currency's rate is 1."];
}
