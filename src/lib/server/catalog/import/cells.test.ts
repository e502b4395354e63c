import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { productOffers } from '../pricing/price.ts';
import { importProducts } from './import-products.ts';

const number = fc.oneof(
	{
		weight: 4,
		arbitrary: fc.constantFrom('', '0', '0.001', '5', '9,95', '20', '1e+2', '-3', '999999998')
	},
	fc.string({ unit: fc.constantFrom(...'0019.- ١'), maxLength: 4 })
);
const day = fc.constantFrom('', '', '', '2001-01-01', '2999-01-31 0:00', '2999-02-31', '3/4/2998');
const flag = fc.constantFrom('', '', '1', 'TRUE', '0', 'notify');
const text = fc.oneof(
	fc.string({ maxLength: 12 }),
	fc.constantFrom('a', 'b', '%', 'none', 'parent')
);

const woo = {
	Name: text,
	SKU: text,
	Tags: text,
	Categories: text,
	'Tax class': text,
	'Regular price': number,
	'Sale price': number,
	Stock: number,
	'Backorders allowed?': flag,
	'Date sale price starts': day,
	'Date sale price ends': day
};
const shopify = {
	Handle: text,
	Title: text,
	Tags: text,
	SKU: text,
	'Option1 Value': text,
	Price: number,
	'Compare-at price': number,
	'Price / Japan': number,
	'Inventory quantity': number,
	'Charge tax': flag
};

test.each([
	['WooCommerce', woo],
	['Shopify', shopify]
])(
	'whatever is in the cells from %s, the result is valid and nothing sells for free',
	async (_, cells) => {
		const scratch = scratchFolder();
		onTestFinished(scratch.remove);
		const rows = fc.sample(fc.record(cells), { seed: 13, numRuns: 250 });
		const file = { name: 'export.csv', bytes: Buffer.from(stringify(rows, { header: true })) };
		const options = { root: scratch.path, language: 'en', currency: 'EUR', decimal: 'point' };
		const { edits } = await importProducts(file, { ...options, dryRun: true });

		const forSale = edits.flatMap(({ after }) => {
			const variants = after.variants.filter(({ available }) => available !== false);
			return after.available === false ? [] : { ...after, variants };
		});
		expect(forSale.length).toBeGreaterThan(10);
		const offers = forSale.flatMap((one) =>
			['USD', 'EUR', 'JPY'].flatMap((code) => productOffers(one, code))
		);
		expect(offers.filter(({ price }) => !(price.amount > 0))).toEqual([]);
	},
	30_000
);
