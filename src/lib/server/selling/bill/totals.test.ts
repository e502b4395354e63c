import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markets } from '#config';
import { money } from '#lib/i18n/money.ts';
import { totalsOf } from './totals.ts';

const one = (unitPrice) => [{ unitPrice, quantity: 1 }];

test.each([
	['DE', undefined, 2600, { shipping: 690, tax: { amount: 525, included: true }, total: 3290 }],
	['DE', undefined, 10_000, { shipping: 0, tax: { amount: 1597 }, total: 10_000 }],
	['US', 'CA', 2800, { shipping: 900, tax: { amount: 268, included: false }, total: 3968 }],
	['US', 'OR', 2800, { tax: { amount: 0 }, total: 3700 }],
	['CA', 'QC', 20_000, { tax: { amount: 2995 }, total: 22_995 }],
	['CA', 'AB', 1010, { tax: { amount: 126 }, total: 2636 }],
	['JP', '東京都', 4200, { shipping: 1200, tax: { amount: 491 }, total: 5400 }],
	['KW', undefined, 8600, { shipping: 3500, total: 12_100 }]
])('the totals in %s (%s) for goods worth %i minor units', (market, region, price, expected) => {
	expect(totalsOf(one(price), markets[market], region)).toMatchObject(expected);
});

test('no tax is claimed before the state or province is known', () => {
	expect(totalsOf(one(1000), markets.CA)).not.toHaveProperty('tax');
});

test('lines, shipping and tax add up exactly, in whole minor units', () => {
	const lines = fc.array(
		fc.record({ unitPrice: fc.nat(5_000_000), quantity: fc.integer({ min: 1, max: 99 }) }),
		{ minLength: 1, maxLength: 50 }
	);
	const small = fc.nat(20_000).map(one);
	const places = Object.values(markets).flatMap((market) =>
		['', ...Object.keys(market.tax.regions ?? {})].map((region) => ({ market, region }))
	);
	fc.assert(
		fc.property(fc.oneof(lines, small), fc.constantFrom(...places), (lines, { market, region }) => {
			const { subtotal, shipping, rounding = 0, tax, total } = totalsOf(lines, market, region);
			const goods = lines.reduce((sum, line) => sum + line.unitPrice * line.quantity, 0);
			const percent = market.tax.regions?.[region] ?? market.tax.percent;
			const exactTax =
				((goods + shipping - rounding) * percent) / (100 + (tax.included ? percent : 0));

			expect([subtotal, shipping, tax.amount, total].every(Number.isSafeInteger)).toBe(true);
			expect(total).toBe(goods + shipping - rounding + (market.tax.included ? 0 : tax.amount));
			expect(rounding).toBe(market.currency === 'CHF' ? (goods + shipping) % 5 : 0);
			expect(Math.abs(tax.amount - exactTax)).toBeLessThan(0.501);
			expect(shipping === 0).toBe(goods >= money(market.shipping.freeFrom, market.currency).amount);
		}),
		{ seed: 4217, numRuns: 2000 }
	);
});

test('a book pays the reduced rate, on its share of the discount and of shipping too', () => {
	const market = { ...markets.DE, tax: { included: true, percent: 19, reduced: 7 } };
	const lines = [...one(3000), { unitPrice: 1000, quantity: 1, taxClass: 'reduced' }];
	const { tax, total } = totalsOf(lines, market, '', { discount: { code: 'TEN', percent: 10 } });
	expect(total).toBe(4290);
	expect(tax.rates).toMatchObject([
		{ percent: 19, net: 2704, amount: 514 },
		{ percent: 7, net: 1002, amount: 70 }
	]);
});

test('where prices go in steps of 0.05, so do discounts and totals, and nowhere else', () => {
	const discount = { code: 'TEN', percent: 10 };
	const swiss = totalsOf(one(2465), markets.CH, '', { discount });
	expect(swiss).toMatchObject({ discount: { amount: 245 }, total: 3420 });
	expect(totalsOf(one(2463), markets.CH)).toMatchObject({ rounding: 3, total: 3660 });
	expect(totalsOf(one(2465), markets.DE, '', { discount }).discount.amount).toBe(247);
});
