import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { currencies } from '#config';
import { money } from '#lib/i18n/money.ts';
import { variantOffer } from './price.ts';

const amounts = ({ price, regular }) => [price.amount, regular?.amount];

test.each([
	['USD', 2899],
	['JPY', 4380],
	['CHF', 2550],
	['KWD', 8900]
])('28.99 is converted and rounded by the rule of %s', (currency, amount) => {
	expect(variantOffer({ price: '28.99' }, {}, currency)).toEqual({ price: { amount, currency } });
});

test('a fixed price is not rounded, and a sale takes the same share off it', () => {
	const product = { price: '100', prices: { EUR: '79.99' } };
	expect(amounts(variantOffer(product, {}, 'EUR'))).toEqual([7999, undefined]);
	expect(amounts(variantOffer({ ...product, salePrice: '50' }, {}, 'EUR'))).toEqual([4000, 7999]);
	expect(amounts(variantOffer({ ...product, salePrices: { EUR: '9.99' } }, {}, 'EUR'))).toEqual([
		999, 7999
	]);
});

test('a variant with its own price takes nothing from the product', () => {
	const product = { price: '10', salePrice: '5', prices: { EUR: '9' } };
	expect(amounts(variantOffer(product, { price: '100' }, 'EUR'))).toEqual([9200, undefined]);
});

test("a variant's fixed price in one currency leaves it the product's in the others", () => {
	const product = { price: '100', prices: { EUR: '120', GBP: '110' } };
	const variant = { prices: { GBP: '115' } };
	expect(amounts(variantOffer(product, variant, 'EUR'))).toEqual([12_000, undefined]);
	expect(amounts(variantOffer(product, variant, 'GBP'))).toEqual([11_500, undefined]);

	const onSale = { ...product, salePrices: { EUR: '99', GBP: '88' } };
	expect(amounts(variantOffer(onSale, { salePrices: { GBP: '77' } }, 'EUR'))).toEqual([
		9900, 12_000
	]);
});

test.each([
	['2030-02-28T20:00Z', 1000],
	// Already March by UTC, but not in the shop's market.
	['2030-03-01T02:00Z', 1000],
	['2030-03-01T20:00Z', 800],
	['2030-04-01T02:00Z', 800],
	['2030-04-01T20:00Z', 1000]
])('at %s, a sale for March costs %i', (now, amount) => {
	vi.setSystemTime(now);
	onTestFinished(() => void vi.useRealTimers());
	const pricing = { price: '10', salePrice: '8' };
	const product = { ...pricing, saleStarts: '2030-03-01', saleEnds: '2030-03-31' };
	expect(variantOffer(product, {}, 'USD').price.amount).toBe(amount);
	expect(variantOffer(product, pricing, 'USD').price.amount).toBe(amount);
	expect(variantOffer(product, { saleEnds: '2031-01-01' }, 'USD').price.amount).toBe(800);
});

test('a converted price is a whole number of steps, and a sale is always cheaper', () => {
	const decimal = fc.integer({ min: 1, max: 10_000_000 }).map((cents) => (cents / 100).toFixed(2));
	fc.assert(
		fc.property(
			decimal,
			decimal,
			fc.constantFrom(...Object.keys(currencies)),
			(price, salePrice, code) => {
				const offer = variantOffer({ price, salePrice }, {}, code);
				expect(offer.price.amount).toBeGreaterThan(0);
				expect(offer.price.amount % money(currencies[code].roundTo, code).amount).toBe(0);
				expect(offer.price.amount).toBeLessThan(offer.regular?.amount ?? Infinity);
			}
		),
		{ seed: 1, numRuns: 500 }
	);
});
