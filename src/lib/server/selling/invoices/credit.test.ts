import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../bill/arithmetic.ts';
import { totalsOf } from '../bill/totals.ts';
import { billedItems, creditAmount, creditItems, grossAmount, uncredited } from './credit.ts';

const taxes = fc.constantFrom(
	{ included: true, percent: 19, reduced: 7 },
	{ included: true, percent: 20, reduced: 0 },
	{ included: true, percent: 8.1 },
	{ included: false, percent: 5, regions: { QC: { GST: 5, QST: 9.975 } } },
	{ included: false, percent: 5, reduced: 2, regions: { QC: { GST: 5, QST: 9.975 } } },
	{ included: false, percent: 5, reduced: 5, name: 'GST', regions: { QC: { GST: 5, QST: 9.975 } } }
);
const line = fc.record({
	unitPrice: fc.oneof(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 50_000 })),
	quantity: fc.integer({ min: 1, max: 5 }),
	taxClass: fc.constantFrom('standard', 'reduced', 'none')
});
const choices = fc.record({
	discount: fc.constantFrom(undefined, { code: 'A', percent: 15 }, { code: 'B', amount: 333 }),
	territory: fc.constantFrom(undefined, undefined, 'Island'),
	step: fc.constantFrom(1, 10)
});
const sales = fc
	.tuple(fc.array(line, { minLength: 1, maxLength: 4 }), taxes, choices)
	.map(([given, tax, chosen]) => {
		const lines = given.map((line, index) => ({ ...line, sku: `SKU-${index}` }));
		const shipping = { rate: 6.9, freeFrom: 500, days: [1, 2] };
		const territories = { Island: { postcodes: ['1'], sale: 'net' } };
		return {
			lines,
			totals: totalsOf(lines, { currency: 'EUR', tax, shipping, territories }, 'QC', chosen)
		};
	});
const requests = fc.array(
	fc.oneof(
		fc.record({ amount: fc.integer({ min: 1, max: 20_000 }) }),
		fc.record({ counts: fc.array(fc.nat(2), { minLength: 4 }), shipping: fc.boolean() })
	),
	{ maxLength: 8 }
);

const figures = ({ amount, rates }) => [
	amount,
	...rates.flatMap(({ net, amount }) => [net, amount])
];
const options = { seed: 1, numRuns: 2000 };

test('an invoice’s lines and shipping add up to its total, and to its net and tax at every rate', () => {
	const property = fc.property(sales, (sale) => {
		const items = billedItems(sale);
		expect(sum(items.map(grossAmount))).toBe(sale.totals.total);
		for (const [index, { net, amount }] of sale.totals.tax.rates.entries()) {
			const paying = items.filter(({ taxes }) => taxes[index] !== null);
			expect([
				sum(paying.map(({ net }) => net)),
				sum(paying.map(({ taxes }) => taxes[index]))
			]).toEqual([net, amount]);
		}
	});
	fc.assert(property, options);
});

test('over any refunds, the credit notes never exceed the invoice at any rate, and a full set cancels it', () => {
	const property = fc.property(sales, requests, (sale, requests) => {
		const credits = [];
		for (const { amount, counts, shipping } of requests) {
			const left = uncredited(sale, credits);
			const lines = Object.entries(left.lines).map(([sku, max], index) => [
				sku,
				Math.min(max, counts?.[index])
			]);
			const selection = { lines: Object.fromEntries(lines), shipping: shipping && left.shipping };
			credits.push(
				amount
					? creditAmount(left, Math.min(amount, left.amount))
					: creditItems(sale, left, selection)
			);
			expect(
				Math.min(...figures(credits.at(-1)), ...figures(uncredited(sale, credits)))
			).toBeGreaterThanOrEqual(0);
		}
		const left = uncredited(sale, credits);
		credits.push(creditItems(sale, left, left));
		expect(new Set(figures(uncredited(sale, credits)))).toEqual(new Set([0]));
	});
	fc.assert(property, options);
});

test('the lines of an order that was stored without its tax classes get the same rates', () => {
	const sold = sales.filter(
		({ lines, totals }) => !totals.exported && lines.every(({ unitPrice }) => unitPrice > 500)
	);
	const property = fc.property(sold, (sale) => {
		const { tax } = sale.totals;
		const rates = tax.rates.map(({ classes, ...rate }) => rate);
		expect(billedItems({ ...sale, totals: { ...sale.totals, tax: { ...tax, rates } } })).toEqual(
			billedItems(sale)
		);
	});
	fc.assert(property, { ...options, numRuns: 500 });
});

test('half of 119.00 with 19% is 50.00 and 9.50', () => {
	const invoice = { amount: 11_900, rates: [{ percent: 19, net: 10_000, amount: 1900 }] };
	expect(creditAmount(invoice, 5950).rates).toEqual([{ percent: 19, net: 5000, amount: 950 }]);
});
