import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { localeNamed } from '#lib/i18n/locale.ts';
import { currencyOf } from '#lib/i18n/money.ts';
import { stripeAmount } from '../payments/providers/stripe-currencies.ts';
import { sum, chargeStep } from './arithmetic.ts';
import { presentTotals } from './present.ts';
import { totalsOf } from './totals.ts';

vi.mock('#messages', () => import('../../../../../tests/support/plain-messages.ts'));

const percent = fc.constantFrom(0, 2.6, 5, 7, 9.975, 19, 25.5);
const line = fc.record({
	unitPrice: fc.oneof(fc.nat(50), fc.nat(5_000_000)),
	quantity: fc.integer({ min: 1, max: 99 }),
	taxClass: fc.constantFrom('standard', 'reduced', 'none')
});
const market = fc.record({
	currency: fc.constantFrom('JPY', 'EUR', 'KWD'),
	tax: fc.record({
		included: fc.boolean(),
		percent,
		reduced: percent,
		name: fc.constantFrom(undefined, 'GST'),
		regions: fc.record({ North: fc.record({ GST: percent, PST: percent }) })
	}),
	shipping: fc.constant({
		rate: 7,
		freeFrom: 100,
		days: [3, 5],
		alternatives: { express: { rate: 19, days: [1, 1] } }
	}),
	territories: fc.constant({
		Island: { postcodes: ['1'], sale: 'net' },
		Valley: { postcodes: ['2'], sale: 'taxed', tax: { percent: 16, reduced: 4 } }
	})
});
const discount = fc.oneof(
	fc.constant(undefined),
	fc.constant({ code: 'FREE', freeShipping: true }),
	fc.integer({ min: 1, max: 200 }).map((halves) => ({ code: 'SHARE', percent: halves / 2 })),
	fc.nat(100_000).map((amount) => ({ code: 'SUM', amount }))
);
const choices = fc.record({
	discount,
	shipping: fc.constantFrom('standard', 'express'),
	territory: fc.constantFrom(undefined, 'Island', 'Valley')
});

const bills = fc
	.tuple(
		fc.array(line, { minLength: 1, maxLength: 8 }),
		market,
		fc.constantFrom('', 'North'),
		choices
	)
	.map(([lines, market, region, chosen]) => {
		const step = chargeStep(market.currency, currencyOf(market.currency).decimals);
		return { lines, step, totals: totalsOf(lines, market, region, { ...chosen, step }) };
	});

const always = (check) => fc.assert(fc.property(bills, check), { seed: 4217, numRuns: 500 });

test('lines, discount, shipping and tax add up to the total, which Stripe is asked for', () => {
	always(({ lines, step, totals }) => {
		const { discount, shipping, rounding = 0, tax, exported, total } = totals;
		const goods = sum(lines.map(({ unitPrice, quantity }) => unitPrice * quantity));
		const added = tax.included ? 0 : sum(tax.rates.map(({ amount }) => amount));
		const off = (discount?.amount ?? 0) + rounding + (exported?.taxRemoved ?? 0);

		expect(total).toBe(goods - off + shipping + added);
		expect(Number.isSafeInteger(total) && total >= 0 && rounding < step).toBe(true);
		expect(stripeAmount(totals)).toBe(total);
	});
});

test('the rows that a shopper reads add up to the total under them', () => {
	const locale = localeNamed('en');
	always(({ totals }) => {
		const { rows } = presentTotals(totals, locale);
		const amounts = rows.map(({ price }) => Math.round(price.value * 10 ** totals.decimals));
		const at = rows.findIndex(({ isTotal }) => isTotal);

		expect([sum(amounts.slice(0, at)), amounts[at]]).toEqual([totals.total, totals.total]);
		expect(sum(amounts.slice(at + 1))).toBe(totals.tax.included ? totals.tax.amount : 0);
		expect(new Set(rows.map(({ label }) => label)).size).toBe(rows.length);
	});
});

test('each rate is rounded once, on all that it is charged on', () => {
	always(({ step, totals: { tax } }) => {
		for (const { net, percent, amount } of tax.rates) {
			// Where tax is included, `net` carries the rounding of every component.
			const leeway = tax.included ? 0.5 + percent / 100 : step / 2;
			expect(Math.abs(amount - (net * percent) / 100)).toBeLessThan(leeway + 0.001);
		}
	});
});
