import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../bill/arithmetic.ts';
import { calculateTax } from '../bill/tax.ts';
import { subtractCredits, creditAmount } from './credit.ts';

const rules = fc.constantFrom(
	{ included: true, percent: 19, reduced: 7 },
	{ included: false, percent: 5, regions: { QC: { GST: 5, QST: 9.975 } } },
	{ included: false, percent: 5, reduced: 2, regions: { QC: { GST: 5, QST: 9.975 } } }
);
const cents = fc.integer({ min: 1, max: 50_000 });

test('credit notes in any parts add up to the invoice, at every rate, and none is negative', () => {
	const classes = fc.tuple(cents, cents, cents);
	const property = fc.property(rules, classes, fc.array(cents), (tax, [a, b, c], asked) => {
		const byClass = new Map([
			['standard', a],
			['reduced', b],
			['none', c]
		]);
		const { rates, amount } = calculateTax(byClass, tax, 'QC', 1);
		const invoice = { rates, amount: a + b + c + (tax.included ? 0 : amount) };
		const credits = [];
		for (const wish of [...asked, Infinity]) {
			const left = subtractCredits(invoice, credits);
			if (left.amount > 0) credits.push(creditAmount(left, Math.min(wish, left.amount)));
		}

		const figures = (one) => one.rates.flatMap(({ net, amount }) => [net, amount]);
		expect(figures(subtractCredits(invoice, credits))).toEqual(figures(invoice).map(() => 0));
		for (const credit of credits) {
			expect(Math.min(...figures(credit))).toBeGreaterThanOrEqual(0);
			if (tax.included) expect(sum(figures(credit))).toBe(credit.amount);
		}
	});
	fc.assert(property, { seed: 1, numRuns: 300 });
});

test('half of 119.00 with 19% is 50.00 and 9.50', () => {
	const invoice = { amount: 11_900, rates: [{ percent: 19, net: 10_000, amount: 1900 }] };
	expect(creditAmount(invoice, 5950).rates).toEqual([{ percent: 19, net: 5000, amount: 950 }]);
});
