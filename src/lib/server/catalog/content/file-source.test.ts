import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import sharp from 'sharp';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { fileSource } from './file-source.ts';

const titled = (title, more = '') => `---\ntitle: ${title}\n${more}---\n`;
const productYaml = 'products/mug/product.yaml';
const english = 'products/mug/en.md';
const shop = { [productYaml]: 'price: 12.50\nsku: MUG\n', [english]: titled('Mug') };

let scratch, root;
beforeEach(() => {
	scratch = scratchFolder();
	root = join(scratch.path, 'content');
	return scratch.remove;
});

function write(files, folder = root) {
	for (const [name, contents] of Object.entries(files)) {
		fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
		fs.writeFileSync(join(folder, name), contents);
	}
}

function load(files) {
	write({ ...shop, ...files });
	return fileSource(root).load();
}
const mugWith = async (files) => (await load(files)).products[0];

describe('a text reads the same', () => {
	const clean = '---\ntitle: Größe für 5 €\n---\n\nEins\n\nZwei\n';
	test.each(
		Object.entries({
			'with a byte-order mark': `\uFEFF${clean}`,
			'with CRLF': clean.replaceAll('\n', '\r\n'),
			'in UTF-16': iconv.encode(clean, 'utf-16le', { addBOM: true }),
			'in a legacy code page': iconv.encode(clean, 'windows-1252'),
			'with decomposed accents': clean.normalize('NFD'),
			'with stray blanks': `\n${clean.replaceAll('---', '--- ')}\n\n`,
			'with a field in another case': clean.replace('title', 'Title'),
			'with CR alone': clean.replaceAll('\n', '\r'),
			'with a no-break space after a name': clean.replace(': ', ':\u00a0'),
			'with an empty field': clean.replace('title', 'summary:\ntitle')
		})
	)('%s', async (_, saved) => {
		const { texts } = await mugWith({ 'products/mug/de.md': saved });
		expect(texts.de).toStrictEqual({ title: 'Größe für 5 €', body: 'Eins\n\nZwei' });
	});

	test.each([
		['pl', 'windows-1250', 'Łyżka'],
		['ja', 'shift_jis', 'マグ'],
		['ar', 'windows-1256', 'كوب']
	])('in the code page of %s', async (tag, codePage, title) => {
		const { texts } = await mugWith({
			[`products/mug/${tag}.md`]: iconv.encode(titled(title), codePage)
		});
		expect(texts[tag].title).toBe(title);
	});
});

test.each(['01234', '1e3', '1.10', 'no', 'null'])(
	'the SKU %s stays as it is written',
	async (sku) => {
		expect((await mugWith({ [productYaml]: `price: 1\nsku: ${sku}` })).variants[0].sku).toBe(sku);
	}
);

test('decimal commas, tabs and spelled-out field names are understood', async () => {
	const mug = await mugWith({
		[productYaml]:
			'price: 12,50\nSale price: 9,9\nprices:\n\tEUR: 11,90\nvariants:\n\t- SKU: A\n\t  stock: 3'
	});
	expect(mug).toMatchObject({
		price: '12.50',
		salePrice: '9.9',
		prices: { EUR: '11.90' },
		variants: [{ sku: 'A', stock: 3 }]
	});
});

test('a page that names no place in the menu comes after those that do', async () => {
	const { pages } = await load({
		'pages/about/page.yaml': 'order: 3',
		'pages/about/en.md': titled('About'),
		'pages/care/en.md': titled('Care')
	});
	expect(pages[1].order).toBeGreaterThan(pages[0].order);
});

test('images come in the order of their numbers, at their upright size', async () => {
	const photo = sharp({ create: { width: 4, height: 2, channels: 3, background: 'red' } }).jpeg();
	const { images } = await mugWith({
		'products/mug/10.jpg': await photo.toBuffer(),
		'products/mug/2.JPG': await photo.withMetadata({ orientation: 6 }).toBuffer(),
		'products/mug/._2.JPG': 'left by a Mac',
		'products/mug/Thumbs.db': 'left by Windows'
	});
	expect(images.map(({ name, width }) => [name, width])).toEqual([
		['2.JPG', 2],
		['10.jpg', 4]
	]);
});

// prettier-ignore
test.each([
	[productYaml, 'sku: A\nprice: $12', 'price: Write an amount with no currency sign'],
	[productYaml, 'sku: A\nprice: 1,234', 'price: The separator could mark thousands or decimals'],
	[productYaml, 'sku: A\nprice: 1\nprices: { JPY: 10.5 }', 'prices.JPY: JPY has 0 decimals'],
	[productYaml, 'sku: A\nprice: 1\nprices: { EUR: 11,90 }', 'line 3: Between { and }, a comma ends a value'],
	[productYaml, 'sku: A\nprice: 5\nsalePrice: 6', 'salePrice: Make it less than the price, 5'],
	[productYaml, 'sku: A', 'price: Give A a price'],
	[productYaml, 'price: 1', 'sku: Give either one sku, or a list of variants'],
	[productYaml, 'sku: A\nprise: 1', '"prise" is not known here. Use one of: category'],
	[productYaml, 'sku: A\nprice: 1\nprice: 2', 'line 3: This field is given twice'],
	[productYaml, 'sku: A\nprice: 1\ncategory: cups', 'category: There is no category "cups". Make its folder'],
	[productYaml, 'price: 1\nvariants:\n- sku: A\n  stock: many', 'variants.0.stock: Write a whole number'],
	[productYaml, 'price: 1\nvariants:\n- sku: A\n- sku: A', 'sku: mug uses A too. Change one'],
	[productYaml, 'price: 1\nvariants:\n- sku: A\n  image: a.jpg', 'image: Put a.jpg in this folder'],
	[english, titled('Mug: large'), 'line 2: Check the indentation, and put quotes'],
	[english, titled('Mug #2'), 'line 2: Put quotes around text that contains " #"'],
	[english, titled('Mug', 'slug: Big Mug\n'), 'slug: Use lower-case letters'],
	[english, '---\ntitle: Mug\n', 'Put a line of "---" above and below'],
	[english, 'Only words', 'title: Give a title'],
	[english, iconv.encode(titled('Кружка'), 'windows-1251'), 'It reads "'],
	[english, 'a'.repeat(2 ** 20 + 1), 'The file is over 1 MB'],
	['products/mug/german.md', titled('Becher'), 'Name the file after its language'],
	['products/mug/de.md.txt', titled('Becher'), 'Rename it to de.md'],
	['products/mug/product.yml', '', 'Rename it to product.yaml'],
	['products/mug/1.jpg', 'not a picture', 'The picture is damaged'],
	['pages/about.md', titled('About'), 'Each entry has a folder of its own'],
	['pages/basket/en.md', titled('Basket', 'slug: cart\n'), 'slug: "cart" is also the URL of /cart'],
	['journal/news/post.yaml', 'date: 31.03.2026', 'date: Write a date as year-month-day'],
	['labels/en.yml', 'a: b', 'Rename it to en.yaml']
].map(([file, contents, message]) => ({ file, contents, message })))('an error names the file, the field and the fix: $message', async ({ file, contents, message }) => {
	await expect(load({ [file]: contents })).rejects.toThrow(`${join(root, file)}: ${message}`);
});

test('one run reports every invalid file', async () => {
	const { problems } = await load({
		[productYaml]: 'sku: A\nprice: x',
		'pages/a/en.md': '---'
	}).catch((error) => error);
	expect(problems.map(({ file }) => file)).toEqual([
		join(root, productYaml),
		join(root, 'pages/a/en.md')
	]);
});

test('the version is the same in any folder, and changes with it', async () => {
	const picture = { 'products/mug/1.svg': '<svg width="1" height="1"></svg>' };
	const { version } = await load(picture);
	write({ ...shop, ...picture }, join(scratch.path, 'copy'));
	expect((await fileSource(join(scratch.path, 'copy')).load()).version).toBe(version);
	expect((await load({ [english]: titled('Cup') })).version).not.toBe(version);
});

describe('while the content is watched', () => {
	async function watched() {
		const source = fileSource(root);
		const seen = {};
		const reload = () =>
			source.load().then(
				(content) => (seen.last = content),
				(error) => (seen.last = error)
			);
		let loading;
		onTestFinished(source.watch(() => (loading = loading.then(reload))));
		await (loading = reload());
		const titles = () => seen.last.products?.map(({ texts }) => texts.en.title) ?? seen.last.name;
		return {
			seen,
			shows: (expected) => expect.poll(titles).toEqual(expected)
		};
	}

	test('edits, new entries, errors and removals all arrive, and other entries are not read again', async () => {
		write(shop);
		const { seen, shows } = await watched();
		const [mug] = seen.last.products;
		write({
			'products/pot/product.yaml': 'price: 1\nsku: POT',
			'products/pot/en.md': titled('Pot')
		});
		await shows(['Mug', 'Pot']);
		write({ 'products/pot/en.md': '---' });
		await shows('ContentError');
		write({ 'products/pot/en.md': titled('Pan') });
		await shows(['Mug', 'Pan']);
		fs.rmSync(join(root, 'products/pot'), { recursive: true });
		await shows(['Mug']);
		expect(seen.last.products[0]).toBe(mug);
	});

	test('a link that is pointed at a new release is followed, though the system reports nothing', async () => {
		const [first, second] = ['first', 'second'].map((name) => join(scratch.path, name));
		write(shop, first);
		write({ ...shop, [english]: titled('Second mug') }, second);
		fs.symlinkSync(first, root, 'junction');
		const { shows } = await watched();
		fs.unlinkSync(root);
		fs.symlinkSync(second, root, 'junction');
		await shows(['Second mug']);
	});
});
