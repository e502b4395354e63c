import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startEditableShop } from '../../support/staff.ts';
import { drawing, manyProductFiles, productPath } from '../../support/written-content.ts';
import { readProductFile, newTranslator, target, messageText } from './translator.ts';

const { tag } = target;
const unitId = (number, part) => `content:products/item${number}:${part}`;

let shop, staff;
beforeAll(async () => {
	shop = await startEditableShop(manyProductFiles(4));
	staff = await newTranslator(shop);
});
afterAll(() => shop.stop());

const download = (format) => staff.open(`/${tag}/download?format=${format}`);

/** The downloaded file, with these translations filled in. */
async function filledIn(texts, options) {
	const rows = parse((await download('csv')).html, { bom: true, columns: true });
	const filled = rows.map((row) => ({ ...row, translation: texts[row.id] ?? row.translation }));
	return stringify(filled, { header: true, ...options });
}

test.each([
	['csv', 'csv', 1],
	['xliff', 'xlf', 2]
])('a %s file changes nothing until it is edited', async (format, ending, n) => {
	const { html: file, headers } = await download(format);
	expect(headers.get('content-disposition')).toBe(`attachment; filename="${tag}.${ending}"`);
	expect(headers.get('cache-control')).toBe('private, no-store');

	const before = readProductFile(shop, `item${n}`);
	expect(await staff.upload(file)).toMatchObject({ status: 200, alert: null });
	expect(readProductFile(shop, `item${n}`)).toBe(before);

	await staff.upload(file.replaceAll(`item${n} ${tag}`, 'Чаша 茶碗'));
	expect((await staff.request(productPath(`item${n}`, target))).text).toContain('Чаша 茶碗');
});

test('valid rows are saved and invalid ones listed, also from a spreadsheet’s UTF-16', async () => {
	const texts = {
		[unitId(3, 'title')]: 'Süß',
		[unitId(3, 'slug')]: 'A B',
		'message:nav_skip': 'Jump'
	};
	const file = iconv.encode(await filledIn(texts, { delimiter: '\t' }), 'utf-16le', {
		addBOM: true
	});
	const page = await staff.upload(file);
	expect(page.text).toContain(unitId(3, 'slug') + messageText(page, 'admin_fault_slug'));
	expect(page.text).toContain(`message:nav_skip${messageText(page, 'admin_fault_locked')}`);
	expect(readProductFile(shop, 'item3')).toContain('title: Süß');
});

test('an upload does not undo an edit made after the download', async () => {
	const file = await filledIn({ [unitId(4, 'title')]: 'From afar', [unitId(4, 'body')]: 'Taken' });
	await (await staff.edit('content:products/item4')).save({ title: 'Here', summary: 'Here' });
	const page = await staff.upload(file);
	expect(page.text).toContain(unitId(4, 'title') + messageText(page, 'admin_fault_conflict'));
	expect(readProductFile(shop, 'item4')).toMatch(/title: Here[^]*summary: Here[^]*Taken/);
});

const xliff = (locale, units) =>
	`<xliff version="1.2"><file target-language="${locale}"><body>${units}</body></file></xliff>`;

test('an untranslated row is skipped and counted, and a half-translated one is rejected', async () => {
	const before = readProductFile(shop, 'item1');
	const units = `
		<trans-unit id="${unitId(1, 'title')}"><source>Mug</source><target state="new">Mug</target></trans-unit>
		<trans-unit id="${unitId(1, 'summary')}">
			<source>One. Two.</source>
			<target><mrk mtype="seg" mid="1">Eins.</mrk> <mrk mtype="seg" mid="2"/></target>
		</trans-unit>`;
	const page = await staff.upload(xliff(tag, units));
	expect(page.text).toContain(messageText(page, 'admin_sheet_skipped', { number: '1' }));
	const parts = '\u20662\u2069';
	expect(page.text).toContain(messageText(page, 'admin_fault_segment', { parts }));
	expect(readProductFile(shop, 'item1')).toBe(before);
});

test('a file for a region that the shop lacks is imported once its language is chosen', async () => {
	const unit = `<trans-unit id="${unitId(2, 'summary')}"><target>Chosen</target></trans-unit>`;
	const file = xliff(`${tag}-419`, unit);
	expect((await staff.upload(file)).alert).toContain(`--locale ${tag}`);
	await staff.upload(file, 'regional.xlf', tag);
	expect(readProductFile(shop, 'item2')).toContain('summary: Chosen');
});

test.each([
	['empty.csv', ''],
	['prices.csv', 'sku,price\nmug,20\n'],
	['cut-off.xlf', '<xliff><file>'],
	['picture.svg', drawing],
	['book.xlsx', Buffer.from('PK\x03\x04\0\0\0\0')]
])('%s is refused under its own name', async (name, bytes) => {
	const { status, alert } = await staff.upload(bytes, name);
	expect([status, alert]).toEqual([400, expect.stringContaining(name)]);
});

test('a form with no file asks for one', async () => {
	const page = await staff.upload('', '');
	expect([page.status, page.alert]).toEqual([400, messageText(page, 'admin_sheet_choose')]);
});
