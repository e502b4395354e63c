import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import sharp from 'sharp';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { fileSource } from '../content/file-source.ts';
import { variantOffer } from '../pricing/price.ts';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { importProducts } from './import-products.ts';

let scratch, root;
beforeEach(() => {
	scratch = scratchFolder();
	root = join(scratch.path, 'content');
	mkdirSync(root);
	return scratch.remove;
});

/** Imports rows, and reads the content back as the shop does. */
async function run(rows, options = {}) {
	const file = join(scratch.path, 'export.csv');
	writeFileSync(
		file,
		stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] })
	);
	const result = await importProducts(file, { root, language: 'en', currency: 'USD', ...options });
	const content = await fileSource(root).load();
	const byId = Object.fromEntries(content.products.map((product) => [product.id, product]));
	return { ...result, content, byId, lines: result.report.lines() };
}

const offers = (product, currency = 'USD') =>
	product.variants.map((variant) => {
		const { price, regular } = variantOffer(product, variant, currency);
		return [variant.sku, price.amount, regular?.amount, variant.stock];
	});
const inMug = (name) => join(root, 'products/mug', name);

const mug = { Handle: 'mug', Title: 'Mug', 'Variant SKU': '01234', 'Variant Price': '12.50' };
const sized = (size, more) => ({
	...mug,
	'Option1 Name': 'Size',
	'Option1 Value': size,
	'Variant SKU': `MUG-${size}`,
	...more
});

describe('a Shopify export', () => {
	test('imports variants, sale prices, stock, category, SEO fields and a safe description', async () => {
		const { byId, content } = await run([
			sized('S', {
				'Body (HTML)': '<p>Holds <b>tea</b>.</p><script>alert(1)</script>',
				Type: 'Cups & Mugs',
				'SEO Title': 'Mug: the best',
				'SEO Description': 'Buy it',
				'Variant Compare At Price': '15',
				'Variant Inventory Qty': '4'
			}),
			sized('XL', { Title: '', 'Variant Price': '14', 'Variant Inventory Qty': '-2' }),
			{ Handle: 'mug', 'Image Src': 'https://pictures.invalid/side.jpg', 'Image Alt Text': 'A mug' }
		]);
		expect(offers(byId.mug)).toEqual([
			['MUG-S', 1250, 1500, 4],
			['MUG-XL', 1400, undefined, 0]
		]);
		expect(byId.mug.texts.en).toEqual({
			title: 'Mug',
			seoTitle: 'Mug: the best',
			seoDescription: 'Buy it',
			imageAlt: 'A mug',
			body: 'Holds **tea**.'
		});
		expect(byId.mug).toMatchObject({ category: 'cups-mugs', images: [] });
		expect(content.categories[0].texts.en.title).toBe('Cups & Mugs');
		expect(content.labels.en).toEqual({ size: 'Size', s: 'S', xl: 'XL' });
	});

	test('is read under the newer column names too', async () => {
		const row = {
			Title: 'Mug',
			'URL handle': 'mug',
			SKU: "'007",
			Price: '9',
			'Compare-at price': '10',
			'Inventory tracker': '',
			'Inventory quantity': '0'
		};
		expect(offers((await run([row])).byId.mug)).toEqual([['007', 900, 1000, undefined]]);
	});

	test('has each skipped row reported with its number and reason', async () => {
		const other = (Handle, more) => ({ ...mug, Handle, 'Variant SKU': Handle, ...more });
		const { byId, lines } = await run([
			mug,
			other('draft', { Status: 'draft' }),
			other('hidden', { Published: 'FALSCH' }),
			other('free', { 'Variant Price': 'ask us' }),
			other('twin', { 'Variant SKU': '01234' }),
			other('nameless', { Title: '' }),
			other('barcode', { 'Variant SKU': '4.00638E+12' }),
			mug
		]);
		expect(Object.keys(byId)).toEqual(['mug', 'twin']);
		expect(lines).toEqual(
			[
				/3: .*draft/,
				/4: .*not published/,
				/5: .*"ask us"/,
				/7: .*title/,
				/8: .*spreadsheet/,
				/9: Row 2 has the same/,
				/Note on rows 2, 6: .*never runs out/,
				/Note on row 6: .*01234 is in use/
			].map((reason) => expect.stringMatching(reason))
		);
	});

	test('cannot write outside the content folder', async () => {
		const { byId } = await run([{ ...mug, Handle: '../../escape', Type: '../..' }]);
		expect(Object.keys(byId)).toEqual(['escape']);
		expect(readdirSync(scratch.path)).toEqual(['content', 'export.csv']);
	});

	test('of any text gives content that loads, and that a second import leaves alone', async () => {
		const text = fc.oneof(
			fc.string({ unit: 'grapheme', maxLength: 80 }),
			fc.string(),
			fc.constantFrom('---', 'a: b', '#', '__proto__', 'null', 'İ', '~')
		);
		const row = fc.record({
			Handle: text,
			Title: text,
			Type: text,
			'Body (HTML)': text,
			'Option1 Name': text,
			'Option1 Value': text,
			'Variant SKU': text
		});
		const rows = [
			mug,
			...fc.sample(row, { seed: 6, numRuns: 150 }).map((cells) => ({ ...mug, ...cells }))
		];
		expect((await run(rows)).products.new).toBeGreaterThan(40);
		expect((await run(rows)).changes).toEqual([]);
	});
});

describe('a WooCommerce export', () => {
	const simple = { ID: '1', Type: 'simple', SKU: 'CAP', Name: 'Cap', 'Regular price': '20' };
	const attribute = (values) => ({ 'Attribute 1 name': 'Size', 'Attribute 1 value(s)': values });
	const parent = {
		ID: '7',
		Type: 'variable',
		Name: 'Tee',
		'Regular price': '',
		...attribute('S, M')
	};
	const variation = { ID: '8', Type: 'variation', Parent: 'id:7', 'Regular price': '10' };

	test('imports simple and variable products, and skips what cannot be sold', async () => {
		const { byId, lines } = await run([
			{
				...simple,
				'Sale price': '18',
				Stock: '3',
				Categories: 'Sale, Clothes > Hats\\, caps',
				'Is featured?': '1',
				'Short description': '<p>Red &amp; soft</p>',
				Description: 'One\n\\n\n\\nTwo',
				'Meta: _yoast_wpseo_title': 'Caps'
			},
			{ ...variation, ...attribute('S'), 'In stock?': '0' },
			parent,
			{ ...simple, Type: 'external', SKU: 'FLAG' },
			{ ...variation, Parent: 'gone' }
		]);
		expect(offers(byId.cap)).toEqual([['CAP', 1800, 2000, 3]]);
		expect(byId.cap).toMatchObject({ category: 'hats-caps', featured: true });
		expect(byId.cap.texts.en).toEqual({
			title: 'Cap',
			summary: 'Red & soft',
			seoTitle: 'Caps',
			body: 'One\n\nTwo'
		});
		expect(offers(byId.tee)).toEqual([['wc-8', 1000, undefined, 0]]);
		expect(lines).toEqual([
			expect.stringMatching(/row 5: .*another site/),
			expect.stringMatching(/row 6: .*"gone"/),
			expect.stringMatching(/row 2: .*several categories/)
		]);
	});

	test('still lets shoppers choose an option that a variation leaves open, and divides the stock', async () => {
		const { byId } = await run([
			parent,
			{ ...variation, SKU: 'TEE', Stock: '5', ...attribute('') }
		]);
		expect(byId.tee.variants).toEqual([
			{ sku: 'TEE', options: { size: 's' }, stock: 3 },
			{ sku: 'TEE-m', options: { size: 'm' }, stock: 2 }
		]);
	});

	test.each([
		['2001-02-03 23:59:59', undefined],
		['3/2/2001', undefined],
		['31.12.2999', '18']
	])('with a sale that ends %s has the sale price %s', async (end, salePrice) => {
		const { byId } = await run([{ ...simple, 'Sale price': '18', 'Date sale price ends': end }]);
		expect(byId.cap.salePrice).toBe(salePrice);
	});

	test('keeps two products of one name apart, and finds a renamed one by its SKU', async () => {
		await run([simple, { ...simple, SKU: 'CAP-B' }]);
		const { byId } = await run([{ ...simple, SKU: 'CAP-B', Name: 'Blue cap' }, simple]);
		expect(Object.values(byId).map(({ id, texts }) => [id, texts.en.title])).toEqual([
			['cap', 'Cap'],
			['cap-2', 'Blue cap']
		]);
	});
});

describe('prices', () => {
	const priceOf = async (cell, options) =>
		(await run([{ ...mug, 'Variant Price': cell }], options)).byId.mug.price;

	test.each([
		['12,5', '12.50'],
		['1.234,50', '1234.50'],
		['1,234.50', '1234.50'],
		['1 234,50', '1234.50'],
		["1'234.50", '1234.50'],
		['$12.50', '12.50'],
		['12,-', '12'],
		['.5', '0.50'],
		['1.25E+01', '12.50'],
		['0,125', '0.13'],
		['١٢٫٥', '12.50'],
		['１２', '12']
	])('%s is %s', async (cell, price) => expect(await priceOf(cell)).toBe(price));

	test('1,234 stops the import, and --decimal settles it', async () => {
		await expect(priceOf('1,234')).rejects.toThrow(/Row 2: Variant Price is "1,234".*--decimal/);
		expect(readdirSync(root)).toEqual([]);
		expect(await priceOf('1,234', { decimal: 'point' })).toBe('1234');
		expect(await priceOf('1,234', { decimal: 'comma' })).toBe('1.23');
	});

	test.each(['-5', '5-', '1.2.3', '12 or 13'])('%s is not a price', async (cell) => {
		await expect(priceOf(cell)).rejects.toThrow(/Skipped row 2: Variant Price/);
	});

	test('in another currency need --currency, and are then kept to the cent', async () => {
		const rows = [{ ...mug, 'Variant Price': '12,34 €', 'Variant Compare At Price': '19,99 €' }];
		await expect(run(rows)).rejects.toThrow(/--currency/);
		const { byId } = await run(rows, { currency: 'EUR' });
		expect(offers(byId.mug, 'EUR')).toEqual([['01234', 1234, 1999, undefined]]);
	});
});

test('a dry run lists the files and writes none', async () => {
	const { changes } = await run([mug], { dryRun: true });
	expect(changes.map(({ path }) => path)).toEqual([inMug('product.yaml'), inMug('en.md')]);
	expect(readdirSync(root)).toEqual([]);
});

describe('importing again', () => {
	test('updates, and keeps translations, comments and what the export does not know', async () => {
		await run([{ ...mug, 'Variant Compare At Price': '15' }]);
		const german = '---\ntitle: Becher\n---\n';
		writeFileSync(inMug('de.md'), german);
		writeFileSync(inMug('en.md'), '---\ntitle: Mug\nsummary: Mine\n---\nMy words');
		writeFileSync(
			inMug('product.yaml'),
			`# Reorder in May\nprices: { EUR: 11 }\nstock: 3\n${readFileSync(inMug('product.yaml'))}`
		);

		const { byId, products, lines } = await run([
			{ ...mug, Title: 'Tall mug', 'Variant Price': '13' }
		]);
		expect(products).toMatchObject({ new: 0, updated: 1 });
		expect(byId.mug.texts.en).toEqual({ title: 'Tall mug', summary: 'Mine', body: 'My words' });
		expect(readFileSync(inMug('de.md'), 'utf8')).toBe(german);
		expect(readFileSync(inMug('product.yaml'), 'utf8')).toBe(
			'# Reorder in May\nprices: { EUR: 11 }\nstock: 3\nprice: 13\nsku: 01234\n'
		);
		expect(lines).toEqual([expect.stringMatching(/fixed prices in EUR/)]);
	});

	test('removes a variant that has gone, but not one whose row is invalid', async () => {
		await run([sized('S'), sized('M'), sized('L')]);
		const gone = await run([sized('S'), sized('M')]);
		expect(gone.lines).toContainEqual(expect.stringMatching(/MUG-L .* removed/));
		const faulty = await run([
			sized('S', { 'Variant Price': '20' }),
			sized('M', { 'Variant Price': '?' })
		]);
		expect(offers(faulty.byId.mug).map(([sku, price]) => [sku, price])).toEqual([
			['MUG-S', 2000],
			['MUG-M', 1250]
		]);
	});
});

test('images are fetched only when asked for, once, and only if they are images', async () => {
	const png = await sharp({ create: { width: 3, height: 2, channels: 3, background: 'red' } })
		.png()
		.toBuffer();
	const asked = [];
	const server = createServer(({ url }, response) => {
		asked.push(url);
		response.writeHead(url === '/gone.jpg' ? 404 : 200).end(url === '/page.jpg' ? '<html>' : png);
	}).listen(0, '127.0.0.1');
	await once(server, 'listening');
	onTestFinished(() => server.close());
	const at = (path) => `http://127.0.0.1:${server.address().port}${path}`;
	const rows = (...paths) => [
		sized('S', { 'Variant Image': at('/b.jpg') }),
		...paths.map((path) => ({ Handle: 'mug', 'Image Src': at(path) }))
	];

	await run(rows('/a.jpg'));
	await run(rows('/a.jpg'), { downloadImages: true, dryRun: true });
	expect(asked).toEqual([]);

	const first = await run(rows('/a.jpg', '/b.jpg', '/gone.jpg', '/page.jpg'), {
		downloadImages: true
	});
	expect(first.byId.mug.images.map(({ name }) => name)).toEqual([
		expect.stringMatching(/^1-.*\.png$/),
		first.byId.mug.variants[0].image
	]);
	expect(first.lines.filter((line) => line.includes('download'))).toEqual([
		expect.stringMatching(/gone.*404/),
		expect.stringMatching(/page.*not a JPEG/)
	]);

	writeFileSync(inMug('mine.png'), png);
	const second = await run(rows('/b.jpg'), { downloadImages: true });
	expect(asked).toHaveLength(4);
	expect(second.byId.mug.images.map(({ name }) => name)).toEqual([
		second.byId.mug.variants[0].image,
		'mine.png'
	]);
});
