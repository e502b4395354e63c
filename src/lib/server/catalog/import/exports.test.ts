import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { localeNamed } from '#lib/i18n/locale.ts';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { fileSource } from '../content/file-source.ts';
import { localizedLabel } from '../content/localize.ts';
import { ConflictError } from '../editing/save-content.ts';
import { variantOffer } from '../pricing/price.ts';
import { importProducts } from './import-products.ts';

let root;
beforeEach(() => {
	const scratch = scratchFolder();
	root = scratch.path;
	vi.setSystemTime('2026-12-15T20:00Z');
	return () => {
		vi.useRealTimers();
		scratch.remove();
	};
});

/** Imports a fixture by its name, or the text of an upload. */
async function run(source, options = {}) {
	const file = source.includes('\n')
		? { name: 'upload.csv', bytes: Buffer.from(source) }
		: `tests/fixtures/import/${source}.csv`;
	const result = await importProducts(file, { root, language: 'en', currency: 'USD', ...options });
	const content = await fileSource(root).load();
	return {
		...result,
		content,
		byId: Object.fromEntries(content.products.map((product) => [product.id, product])),
		reportText: result.report.lines().join('\n'),
		unused: Object.fromEntries(result.unused.map(({ name, rows }) => [name, rows]))
	};
}

const prices = (product, currency = 'USD') =>
	product.variants.map((variant) => {
		const { price, regular } = variantOffer(product, variant, currency);
		return regular ? [price.amount, regular.amount] : price.amount;
	});
const stocks = ({ variants }) => variants.map(({ stock }) => stock);
const shopify = (more, cells) => `Handle,Title,Variant Price,${more}\nmug,Mug,${cells}\n`;

describe('imported stock', () => {
	test('is 0 until the inventory file sets it, if the product file has no quantity, and is then kept', async () => {
		const first = await run('shopify-tracked-no-qty');
		expect(stocks(first.byId['oude-fiets'])).toEqual([0]);
		expect(first.reportText).toMatch(/row 2: .*inventory CSV/);

		await run('shopify-english-labels');
		const { byId, reportText, unused } = await run('shopify-inventory');
		expect(stocks(byId['oude-fiets'])).toEqual([1]);
		expect(stocks(byId.earring)).toEqual([7, 6]);
		expect(reportText).toMatch(/Skipped row 7: .*no product/);
		expect(unused).toMatchObject({ 'Bin name': 1 });
		expect((await run('shopify-tracked-no-qty')).changes).toEqual([]);
	});

	test('is summed over a column for each location, and left alone if a row is invalid', async () => {
		await run('shopify-shared-sku');
		const { byId, reportText } = await run(
			'Handle,SKU,COO,Shop,Shed\npompoen,PIN-SMA,,5,-2\nroos,PIN-SMA,,3,not stocked\nroos,PIN-SMA,,many,\n'
		);
		expect([stocks(byId.pompoen), stocks(byId.roos)]).toEqual([[3], [undefined]]);
		expect(reportText).toMatch(/Skipped row 3: Row 4/);
	});

	test('becomes unlimited only with a note, unless the old shop did not track it either', async () => {
		expect((await run('shopify-english-labels')).reportText).toMatch(/rows 2–3: .*never runs out/);
		const { byId, reportText } = await run('woo-variations');
		expect(stocks(byId['zz-hoodie'])).toEqual([6, undefined, undefined]);
		expect(stocks(byId['zz-cap'])).toEqual([1, 1]);
		expect(reportText).toMatch(/rows 4–5: .*back-ordered/);
	});
});

describe('a price of 0', () => {
	test('keeps a product off sale until it gets a price or its owner makes it available', async () => {
		const { byId, reportText } = await run('shopify-helper-product');
		expect(byId['kies-ketting'].available).toBe(false);
		expect(reportText).toMatch(/row 2: Its price is 0/);

		const file = join(root, 'products/kies-ketting/product.yaml');
		const facts = readFileSync(file, 'utf8');
		writeFileSync(file, facts.replace('false', 'true'));
		expect((await run('shopify-helper-product')).changes).toEqual([]);
		writeFileSync(file, facts);
		const priced = await run('Handle,Title,Variant Price\nkies-ketting,Ketting,5\n');
		expect(priced.byId['kies-ketting'].available).toBeUndefined();
	});

	test('is also caught in a single variant, a sale price or a market price', async () => {
		const { byId } = await run(
			shopify('Variant Compare At Price,Option1 Value,Price / Canada', '9,,S,0\nmug,,0,9,M,')
		);
		expect(byId.mug.variants.map(({ available }) => available)).toEqual([undefined, false]);
		expect(byId.mug.prices).toBeUndefined();
	});
});

describe('from Shopify', () => {
	test('market prices are fixed by currency, and those left out are reported', async () => {
		const { byId, reportText, unused } = await run('shopify-new-columns');
		expect(prices(byId['zz-tee'])).toEqual([2000, 2500]);
		expect(prices(byId['zz-tee'], 'EUR')).toEqual([2990, 3490]);
		expect([byId['zz-tee'].taxClass, byId['zz-ebook'].taxClass]).toEqual([undefined, 'none']);
		expect(byId['zz-zero'].available).toBe(false);
		expect(reportText).toMatch(/row 4: It was not sold in Germany/);
		expect(reportText).toMatch(/row 4: It needed no shipping/);
		expect(unused).toEqual({ Vendor: 4 });
		expect((await run('shopify-new-columns')).changes).toEqual([]);
	});

	test('an untaxed product keeps its price at home and abroad', async () => {
		const { cursus } = (await run('shopify-untaxed-market-price', { currency: 'EUR' })).byId;
		expect([prices(cursus, 'EUR'), prices(cursus), cursus.taxClass]).toEqual([
			[5000],
			[7900],
			'none'
		]);
	});

	test("one market's price does not spread to other markets, and does not inherit their sale", async () => {
		const file = shopify(
			'Variant Compare At Price,Price / France,Price / Canada,Price / Nordics',
			'10,20,11,30,12'
		);
		const { byId, reportText } = await run(file, { currency: 'EUR' });
		expect([prices(byId.mug, 'EUR'), prices(byId.mug, 'CAD')]).toEqual([[[1000, 2000]], [3000]]);
		expect(reportText).toMatch(/France is left out[^]*Nordics is left out.*--column/);
		const named = await run(file, { columns: { 'Price / Nordics': 'Price / GBP' } });
		expect(prices(named.byId.mug, 'GBP')).toEqual([1200]);
	});

	test('a compare-at price is a sale, however its column is spelled', async () => {
		expect(prices((await run('shopify-compare-at')).byId['zz-legacy'])).toEqual([[1000, 2000]]);
	});

	test('two products with one SKU are both imported, and get the same SKUs on a second import', async () => {
		const { byId } = await run('shopify-shared-sku');
		expect([byId.roos, byId.pompoen].map(({ variants }) => variants[0].sku)).toEqual([
			'PIN-SMA',
			'PIN-SMA-pompoen'
		]);
		expect((await run('shopify-shared-sku')).changes).toEqual([]);
	});

	test("options in another language than the shop's show their names", async () => {
		const { content } = await run('shopify-english-labels', { language: 'fr' });
		expect(localizedLabel(content, 'hook-color', localeNamed('de'))).toMatchObject({
			text: 'Hook color',
			lang: 'fr'
		});
	});

	test('translations reach products and options, and the others are listed', async () => {
		await run('shopify-english-labels');
		const { byId, content, report, unused } = await run('shopify-translations');
		expect(byId.earring.texts).toEqual({
			en: { title: 'Earring' },
			de: { title: 'Ohrring', slug: 'ohrring', body: 'Ganz **leicht**.' },
			fr: { title: 'Boucle d’oreille' },
			'fr-CA': { title: 'Pendant d’oreille' }
		});
		expect(content.labels.de).toEqual({ 'hook-color': 'Hakenfarbe', 'rose-gold': 'Roségold' });
		expect(report.lines()).toEqual(
			[/10: .*Scooter/, /11: .*locale add/, /12–13: .*THEME/, /3: .*outdated/].map((line) =>
				expect.stringMatching(line)
			)
		);
		expect(unused).toEqual({});
		expect((await run('shopify-translations')).changes).toEqual([]);
	});

	test('a category is translated by its type, and no slug is used twice', async () => {
		await run(shopify('Type', '5,Cups\njug,Jug,6,Cups'));
		const { content, reportText } = await run(
			'Type,Identification,Field,Locale,Default content,Translated content\nPRODUCT,1,product_type,de,Cups,Tassen\nPRODUCT,1,handle,de,mug,jug\n'
		);
		expect(content.categories[0].texts.de).toEqual({ title: 'Tassen' });
		expect(reportText).toMatch(/row 3: "jug" is the URL of jug/);
	});
});

describe('from WooCommerce', () => {
	test('tax classes are kept', async () => {
		const { byId } = await run('woo-reduced-rate');
		expect([byId.kookboek.taxClass, byId.postzegels.taxClass]).toEqual(['reduced', 'none']);
		const { reportText, content } = await run(
			'Name,Regular price,Tax class\nA,1,gereduceerd-tarief\nB,1,luxury\n'
		);
		expect(content.products.slice(0, 2).map(({ taxClass }) => taxClass)).toEqual([
			'reduced',
			undefined
		]);
		expect(reportText).toMatch(/row 3: The tax class "luxury"/);
	});

	test('line breaks stay, a sale ends on its date, and an unused column is reported', async () => {
		const { byId, unused } = await run('woo-variations');
		expect(byId['zz-hoodie'].texts.en.body).toBe(
			'Line one\\\nLine two\n\n- a\n\nWidth: 3\\\nHeight: 4'
		);
		expect(byId['zz-hoodie'].taxClass).toBe('reduced');
		expect(unused).toEqual({ Description: 1 });
		expect(prices(byId['zz-book'])).toEqual([[800, 1000]]);
		vi.setSystemTime('2027-01-01T20:00Z');
		expect(prices(byId['zz-book'])).toEqual([1000]);
	});

	test('a flag is read as a spreadsheet or a Japanese keyboard writes it', async () => {
		const { content } = await run('Name,Regular price,Published\nA,1,1E+00\nB,1,１\nC,1,0.0\n');
		expect(content.products.map(({ id }) => id)).toEqual(['a', 'b']);
	});

	test('a Dutch header is read', async () => {
		const { content, unused } = await run('woo-dutch-headers');
		expect(content.products).toMatchObject([
			{
				price: '12.50',
				salePrice: '9.95',
				category: 'servies',
				variants: [{ sku: 'MOK-1', stock: 4 }]
			}
		]);
		expect(unused).toEqual({});
	});

	test('an unknown header is read once its columns are named', async () => {
		const file = 'Nimi,Hinta,Varasto,Paino\nMuki,5,2,300\n';
		await expect(run(file)).rejects.toThrow(/--column/);
		const columns = { Nimi: 'Name', Hinta: 'Regular price', Varasto: 'Stock' };
		await expect(run(file, { columns: { ...columns, Koko: 'SKU' } })).rejects.toThrow(
			/no column "Koko"/
		);
		const { byId, unused } = await run(file, { columns });
		expect([stocks(byId.muki), unused]).toEqual([[2], { Paino: 1 }]);
	});
});

test('a preview says what will change, and is applied only if the content has not changed since', async () => {
	await run(shopify('Variant SKU', '5,MUG'));
	const dearer = shopify('Variant SKU', '6,MUG\njug,Jug,7,JUG');
	const { edits, version, byId } = await run(dearer, { dryRun: true });
	expect(Object.keys(byId)).toEqual(['mug']);
	expect(edits).toMatchObject([
		{ after: { id: 'mug' }, differences: [{ field: 'price', before: '5', after: '6' }] },
		{ before: undefined, after: { id: 'jug' } }
	]);
	expect((await run(dearer, { seen: version })).products).toEqual({
		new: 1,
		updated: 1,
		unchanged: 0
	});
	await expect(run(dearer, { seen: version })).rejects.toThrow(ConflictError);
});

describe('an export that was edited in a spreadsheet', () => {
	test.each([
		'Title,Handle,Variant Price\nMug,mug,0.10\nJug,jug,0.20\nSumme,,0.30\n',
		'Name,Type,Regular price\nMug,simple,0.10\nJug,simple,0.20\nSumme,,0.30\n'
	])('does not turn its total row into a product: %j', async (csv) => {
		const { byId, reportText } = await run(csv);
		expect(Object.keys(byId).sort()).toEqual(['jug', 'mug']);
		expect(reportText).toContain('Skipped row 4: It looks like a total.');
	});

	test.each([
		'Title,Handle,Variant Price\nMug,mug,10\nJug,jug,20\nSet,set,30\n',
		'Title,Handle,Variant Price\nMug,mug,10\nJug,jug,20\nSet,,25\n',
		'Name,Regular price\nMug,10\nJug,20\nSet,30\n'
	])('keeps a last row that is a product: %j', async (csv) => {
		expect(Object.keys((await run(csv)).byId).sort()).toEqual(['jug', 'mug', 'set']);
	});

	test.each(['31 Dec 2026 23:59:59', '31-Dec-26', 'December 31, 2026', '46387.9999884259'])(
		'may give the last day of a sale as %s',
		async (date) => {
			const header = 'Name,Regular price,Sale price,Date sale price ends';
			const { byId } = await run(`${header}\nMug,10,8,"${date}"\n`);
			expect(byId.mug.saleEnds).toBe('2026-12-31');
		}
	);

	test('may have its fixed words in full-width letters', async () => {
		const woo = await run('Name,Type,Regular price,Tax status\nBook,ｓｉｍｐｌｅ,10,ｎｏｎｅ\n');
		expect(woo.byId.book.taxClass).toBe('none');
		const columns = 'Status,Variant Inventory Qty,Variant Inventory Policy';
		const { byId } = await run(shopify(columns, '10,ａｃｔｉｖｅ,3,ＤＥＮＹ'));
		expect(stocks(byId.mug)).toEqual([3]);
	});

	test('has a mistyped tax status reported', async () => {
		const { reportText } = await run('Name,Regular price,Tax status\nBook,10,none.\n');
		expect(reportText).toContain('The tax status "none." is not known here');
	});
});
