import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { basePath, defaultLanguage, languages } from '#config';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { readStockLevels, takeStock } from '#lib/server/selling/stock/levels.ts';
import { productPage } from '../../support/selling-shop.ts';
import { adminPath, newStaff, sayToStaff, startEditableShop } from '../../support/staff.ts';
import {
	drawing,
	manyProductFiles,
	productFiles,
	redAndBlue
} from '../../support/written-content.ts';
import { openForm } from './product-form.ts';

let content, shop, owner, db;
beforeAll(async () => {
	shop = await startEditableShop({});
	({ content } = shop);
	owner = await newStaff(shop);
	db = await openDatabase({ DATA_DIR: shop.dataDir });
});
afterAll(async () => {
	await db.destroy();
	await shop.stop();
});

const productFolder = (id) => join(content.path, 'products', id);
const read = (id, name = 'product.yaml') => readFileSync(join(productFolder(id), name), 'utf8');
const edit = (id) => openForm(owner, adminPath(`/products/edit${id ? `?id=${id}` : ''}`));
const stockLevel = async (sku) => (await readStockLevels(db))({ sku, stock: -1 });
const sell = (sku, quantity) => takeStock(db, [{ sku, stock: 0, quantity }]);

async function openProduct(id, facts, more) {
	const yaml = facts && { [`products/${id}/product.yaml`]: facts };
	content.write({ ...productFiles(id), ...yaml, ...more });
	await expect.poll(async () => (await edit(id)).status).toBe(200);
	return edit(id);
}

test('an empty shop gets its first product and category, which shoppers see at once', async () => {
	expect((await owner.request(adminPath('/products'))).text).toContain(
		sayToStaff('admin_product_none_yet')
	);
	const form = await edit();
	const saved = await form.send({
		title: 'Jug: <b>tall</b> #2',
		price: '٢٤',
		newCategory: 'Jugs',
		[form.variantField('', 'sku')]: '007',
		[form.variantField('', 'stock')]: '3'
	});
	expect(saved.status).toBe(303);
	expect(read('jug-b-tall-b-2')).toBe('price: 24\ncategory: jugs\nsku: 007\nstock: 3\n');
	expect((await owner.request(productPage('jug-b-tall-b-2'))).text).toContain(
		'Jug: <b>tall</b> #2'
	);
	expect(await stockLevel('007')).toBe(3);
});

test('the list is paged, and finds a product by its title or its SKU', async () => {
	await openProduct('item55', undefined, manyProductFiles(55, { tags: [defaultLanguage] }));
	const list = async (query) =>
		(await owner.request(adminPath(`/products?${query}`))).text.match(/SKU-item\d+/g);
	await expect.poll(() => list('q=ITEM')).toHaveLength(50);
	await expect.poll(() => list('q=item&page=2')).toHaveLength(5);
	expect(await list('q=sku-item42')).toEqual(['SKU-item42']);
	expect(await list('category=jugs')).toBeNull();
});

test('a save changes what was changed, and keeps comments, spellings and other fields', async () => {
	const facts = '# Ask the potter\nsku: BOWL\nprice: 20 # net\nSale price: 15\nmaterial: clay\n';
	const text = '---\n# Checked\ntitle: Bowl\nseoTitle: Fine bowl\n---\n\nOne.\n\nTwo.\n';
	const form = await openProduct('bowl', facts, { [`products/bowl/${defaultLanguage}.md`]: text });
	const changes = { title: 'Basin', price: '30', salePrice: '25', available: 'false' };
	expect((await form.send(changes)).status).toBe(303);
	expect(read('bowl')).toBe(`${facts.replace('20', '30').replace('15', '25')}available: false\n`);
	expect(read('bowl', `${defaultLanguage}.md`)).toBe(text.replace('Bowl', 'Basin'));
	expect((await owner.request(adminPath('/products?status=off'))).text).toContain('BOWL');
});

const otherLanguage = Object.keys(languages).find((tag) => tag !== defaultLanguage);

test.runIf(otherLanguage)('a changed title makes its translations outdated', async () => {
	await (await openProduct('saucer')).send({ title: 'Coaster' });
	const outdated = await owner.request(adminPath(`/translations/${otherLanguage}?status=outdated`));
	expect(outdated.text).toContain('products/saucer');
});

test.each([
	[{ price: '1,234' }, 'admin_product_fault_amount'],
	[{ salePrice: '20' }, 'admin_product_fault_sale'],
	[{ saleStarts: '2030-02-01', saleEnds: '2030-01-01' }, 'admin_product_fault_days'],
	[{ title: '' }, 'admin_fault_empty'],
	[{ sku: '007' }, 'admin_product_fault_sku_taken'],
	[{ stock: '-1' }, 'admin_product_fault_count']
])('%o is refused at its field, and what was typed stays', async (fields, problem) => {
	const form = await openProduct('cup');
	const named = Object.entries(fields).map(([name, value]) => [
		name in form.fields ? name : form.variantField('SKU-cup', name),
		value
	]);
	const typed = { summary: 'Typed at length', ...Object.fromEntries(named) };
	const refused = await form.send(typed);
	expect([refused.status, refused.fields]).toMatchObject([400, typed]);
	expect(refused.text).toContain(sayToStaff(problem, { example: '|' }).split('|')[0]);
	expect((await edit('cup')).fields).toEqual(form.fields);
});

test('the second of two editors gets a conflict, and then loses neither edit', async () => {
	const [first, second] = [await openProduct('plate'), await edit('plate')];
	await first.send({ price: '21', summary: 'Hers' });
	const conflict = await second.send({ title: 'Dish', summary: 'His' });
	expect([conflict.status, conflict.fields.summary]).toEqual([409, 'His']);
	expect(conflict.text).toContain('Hers');
	expect((await edit('plate')).fields.summary).toBe('Hers');

	await conflict.send();
	expect((await edit('plate')).fields).toMatchObject({
		price: '21',
		title: 'Dish',
		summary: 'His'
	});
});

test('variants are added and removed, and each keeps its own comment', async () => {
	const variant = (sku) =>
		`  - sku: ${sku} # about ${sku}\n    options: { size: ${sku.toLowerCase()} }\n`;
	const form = await (
		await openProduct('vase', `price: 20\nvariants:\n${variant('S')}${variant('M')}`)
	).send({ add: 'variant' });
	const size = Object.keys(form.fields)
		.find((name) => name.startsWith('option.'))
		.replace(/name$/, 'value');
	const added = {
		[form.variantField('S', 'remove')]: 'true',
		[form.variantField('', 'sku')]: 'L',
		[form.variantField('', 'price')]: '30'
	};
	const twin = await form.send({ ...added, [form.variantField('', size)]: 'M' });
	expect(twin.text).toContain(sayToStaff('admin_product_fault_twins'));

	await twin.send({ [form.variantField('', size)]: 'Very large' });
	expect(read('vase')).toBe(
		`price: 20\nvariants:\n${variant('M')}  - sku: L\n    options:\n      size: very-large\n    price: 30\n`
	);
	expect(
		(await owner.request(productPage(`vase-${defaultLanguage.toLowerCase()}`))).text
	).toContain('Very large');
});

describe('stock', () => {
	const counted = (id) => openProduct(id, `price: 20\nsku: ${id}\nstock: 10\n`);

	test('that was sold while the form was open does not come back', async () => {
		const form = await counted('pot');
		await sell('pot', 4);
		expect((await form.send({ price: '22' })).status).toBe(303);
		expect((await edit('pot')).fields[form.variantField('pot', 'stock')]).toBe('6');
	});

	test('is set to what is typed, unless it has moved since it was shown', async () => {
		const form = await counted('pan');
		await sell('pan', 1);
		const conflict = await form.send({ [form.variantField('pan', 'stock')]: '15', price: '22' });
		expect([conflict.status, await stockLevel('pan'), read('pan')]).toEqual([
			409,
			9,
			expect.stringContaining('price: 20')
		]);
		await conflict.send();
		expect([await stockLevel('pan'), read('pan')]).toEqual([
			15,
			'price: 22\nsku: pan\nstock: 10\n'
		]);
	});

	test('goes with its variant to a new SKU, and back to one that has had another count', async () => {
		let form = await counted('lid');
		for (const [from, to, count] of [
			['lid', 'top', '7'],
			['top', 'lid', '4']
		]) {
			await sell(from, 3);
			await form.send({ [form.variantField(from, 'sku')]: to });
			form = await edit('lid');
			expect(form.fields[form.variantField(to, 'stock')]).toBe(count);
		}
	});
});

describe('images', () => {
	const photo = () => redAndBlue(40, 40).png().toBuffer();

	test('are named by their bytes, and one can be put first without losing its variant', async () => {
		const facts = 'price: 20\nvariants:\n  - sku: LAMP\n    image: front.svg\n';
		const form = await openProduct('lamp', facts, { 'products/lamp/front.svg': drawing });
		await form.send({ body: '![](front.svg)', pictures: new File([await photo()], '../x.html') });
		await (await edit('lamp')).send({ cover: 'front1.png' });
		const pictures = readdirSync(productFolder('lamp')).filter(
			(name) => !/\.(md|yaml)$/.test(name)
		);
		expect(pictures.sort()).toEqual(['1-front1.png', '2-front.svg']);
		expect(read('lamp')).toContain('image: 2-front.svg');

		const last = await edit('lamp');
		expect(last.fields.body).toBe('![](2-front.svg)');
		await last.send({ [[...last.html.matchAll(/picture\.\w+\.remove/g)][1][0]]: 'true' });
		expect([
			read('lamp').includes('image'),
			existsSync(join(productFolder('lamp'), '2-front.svg'))
		]).toEqual([false, false]);
	});

	test.each([
		['that is no picture', () => '<html></html>', 'picture'],
		['that was cut short', async () => (await photo()).subarray(0, 90), 'picture'],
		['of too many pixels', () => drawing.replace('80', '800000'), 'large'],
		[
			'of too many bytes',
			async () => Buffer.concat([await photo(), Buffer.alloc(21 * 2 ** 20)]),
			'large'
		]
	])('a file %s is refused, and nothing is saved', async (_, bytes, problem) => {
		const form = await openProduct('tray');
		const refused = await form.send({ price: '99', pictures: new File([await bytes()], 'a.png') });
		const inputs = { name: '\u2068a.png\u2069', megabytes: '|' };
		expect(refused.text).toContain(
			sayToStaff(`admin_product_fault_${problem}`, inputs).split('|')[0]
		);
		expect([refused.status, (await edit('tray')).fields]).toEqual([400, form.fields]);
	});
});

describe('an import', () => {
	const csv = (price) =>
		new File([`Handle,Title,Variant SKU,Variant Price\nspoon,Spoon,SPOON,${price}\n`], 'shop.csv');
	const upload = async (file) =>
		(await openForm(owner, adminPath('/products/import'))).send({ file });

	test('changes nothing until its preview is confirmed', async () => {
		const preview = await upload(csv(12));
		expect([preview.text.includes('Spoon'), existsSync(productFolder('spoon'))]).toEqual([
			true,
			false
		]);
		expect((await preview.send()).text).toContain(sayToStaff('admin_import_done'));
		expect((await owner.request(productPage('spoon'))).status).toBe(200);
	});

	test('is previewed again if the shop has changed since', async () => {
		const preview = await upload(csv(13));
		await (await edit('spoon')).send({ price: '77' });
		const again = await preview.send();
		expect([again.status, again.text.includes('77'), read('spoon').includes('77')]).toEqual([
			409,
			true,
			true
		]);
		await again.send();
		expect(read('spoon')).toContain('price: 13');
	});

	test('names the cause of a refusal, and keeps the file for the next try', async () => {
		const refused = await upload(csv('"1,234"'));
		expect([refused.status, refused.alert]).toEqual([
			400,
			expect.stringContaining(sayToStaff('admin_import_fault_decimal'))
		]);
		expect((await refused.send({ decimal: 'point' })).text).toContain('1234');
		expect((await upload(new File(['a,b\n'], 'a.csv'))).alert).toContain(
			sayToStaff('admin_import_fault_header')
		);
	});
});

test('content from an API can be looked at but not changed, and the screens say why', async () => {
	await openProduct('ladle');
	const apiShop = await startEditableShop(
		{},
		{ CONTENT_API_URL: `${shop.url}${basePath}/api/content` }
	);
	onTestFinished(apiShop.stop);
	const reader = await newStaff(apiShop);
	for (const path of ['', '/edit?id=ladle', '/import']) {
		const page = await openForm(reader, adminPath(`/products${path}`));
		expect(page.text).toContain(sayToStaff('admin_text_from_api'));
		if (path) expect((await page.send({ price: '1' })).status).toBe(403);
	}
});
