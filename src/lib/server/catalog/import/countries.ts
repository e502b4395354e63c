// Resolves the market names in Shopify's exports to countries and currencies.
import countryToCurrency from 'country-to-currency';
import { languages, markets } from '#config';
import { normalizeName } from '#lib/server/platform/files/read-table.ts';

const defaultCurrencies: Record<string, string> = countryToCurrency;
let countriesByName: Map<string, string> | undefined;

/**
 * Finds a country code from the code itself, or from the country's name in English or one of the
 * shop's languages.
 */
export function findCountryByName(name: string): string | undefined {
	countriesByName ??= new Map(
		['en', ...Object.keys(languages)].flatMap((language) => {
			const names = new Intl.DisplayNames(language, { type: 'region' });
			// The shop's markets come last, so that they override an obsolete code with the same name.
			return [...Object.keys(defaultCurrencies), ...Object.keys(markets)].flatMap((code) =>
				[code, names.of(code) ?? code].map((name) => [normalizeName(name), code] as const)
			);
		})
	);
	return countriesByName.get(normalizeName(name));
}

export function getCountryCurrency(country: string): string | undefined {
	return markets[country]?.currency ?? defaultCurrencies[country];
}

export function isCurrencyCode(code: string): boolean {
	return Object.values(defaultCurrencies).includes(code);
}
