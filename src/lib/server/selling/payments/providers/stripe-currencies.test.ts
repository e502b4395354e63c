import { expect, test } from 'vitest';
import { stripeAmount, stripeLocale } from './stripe-currencies.ts';

test.each([
	['EUR', 2, 3290, 3290],
	['JPY', 0, 5400, 5400],
	['KWD', 3, 12_100, 12_100],
	['KWD', 3, 12_109, 12_100],
	['HUF', 2, 990_000, 990_000],
	['ISK', 0, 4500, 450_000],
	['MGA', 2, 500_000, 5000]
])('%s with %i decimals: %i minor units are %i to Stripe', (currency, decimals, total, amount) => {
	expect(stripeAmount({ currency, decimals, total })).toBe(amount);
});

test.each([
	['en', 'GB', 'en-GB'],
	['en', 'CA', 'en'],
	['fr', 'CA', 'fr-CA'],
	['de', 'CH', 'de'],
	['pt', 'PT', 'pt'],
	['hi', 'US', 'hi-IN'],
	['zh-Hant', 'US', 'zh-TW'],
	['cy', 'GB', 'auto']
])('%s in %s pays on a Stripe page in %s', (language, market, expected) => {
	expect(stripeLocale({ id: `${language}-${market}`, language })).toBe(expected);
});
