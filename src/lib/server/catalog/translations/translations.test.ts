import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { plural, sampleShop } from '../../../../../tests/support/sample-shop.ts';
import { writeCsv } from './csv.ts';
import { importRows } from './import.ts';
import { isOutdated } from './lock.ts';
import { readTranslationFile } from './read-file.ts';
import { listUnits } from './units.ts';
import { writeXliff } from './xliff.ts';

const { path, remove } = scratchFolder();
afterAll(remove);

function read(bytes, options = {}) {
	writeFileSync(join(path, 'file'), bytes);
	return readTranslationFile(sampleShop(), join(path, 'file'), options);
}

function importTexts(shop, tag, texts, more = {}) {
	const rows = Object.entries(texts).map(([id, translation], index) => ({
		place: `row ${index + 2}`,
		id,
		translation,
		source: '',
		...more
	}));
	return importRows(shop, tag, rows);
}

const outdated = (shop, tag) =>
	listUnits(shop, tag)
		.filter((unit) => isOutdated(shop, tag, unit))
		.map(({ id }) => id);

test.each([
	['ja', 'other'],
	['pl', 'one few many other'],
	['ar', 'zero one two few many other']
])('%s is asked for the plural forms that it needs', (tag, forms) => {
	const units = listUnits(sampleShop(), tag).filter(({ name }) => name === 'items');
	expect(units.map(({ part }) => part.slice(2)).join(' ')).toBe(forms);
});

test.each([writeCsv, writeXliff])('any text comes back as it went out: %o', (write) => {
	const pieces = fc.constantFrom(...'a=+-@\'",;<>&\n\t 商ع', '{name}', '{#link}', ']]>');
	const text = fc.array(pieces).map((all) => all.join('').trim());
	const property = fc.property(text, text, (source, translation) => {
		const rows = [{ id: 'message:x:a=b, c=d', status: '', context: source, source, translation }];
		const parsed = read(write({ sourceTag: 'en', tag: 'de-CH', rows }));
		expect(parsed).toMatchObject({ tag: 'de-CH', rows: [{ id: rows[0].id, source, translation }] });
	});
	fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a row for another locale is rejected', () => {
	const { tag, rows } = read('id,locale,translation\na,fr,x\nb,de,x\nc,DE,x\nd,de,x\ne,de.,x');
	expect(tag).toBe('de');
	expect(rows.filter(({ problem }) => problem).map(({ id }) => id)).toEqual(['a', 'e']);
});

test('no cell can run as a formula', () => {
	const rows = [{ id: 'label:x', status: '', context: '', source: '=1+1', translation: '@SUM(1)' }];
	expect(writeCsv({ tag: 'de', rows })).toContain(",'=1+1,'@SUM(1)");
});

test("a CSV file as Excel saves it is read in its language's code page", () => {
	const saved = 'Sklep\r\n\r\nID;Locale;Translation\r\nlabel:sage;pl_PL;Szałwia\r\n';
	expect(read(iconv.encode(saved, 'windows-1250'))).toMatchObject({
		tag: 'pl',
		rows: [{ place: 'row 4', translation: 'Szałwia' }]
	});
	expect(() => read('id,translation\nlabel:sage,x')).toThrow('--locale');
	expect(() => read('<xliff><file>')).toThrow('The XML is damaged');
});

test.each([
	['message:hello', 'Hallo, {Name}', 'It lacks {name}'],
	['message:terms', '{#link}AGB', 'It lacks {/link}'],
	['message:gone', 'Weg', 'no text with this id'],
	['path:/cart', '/suche', 'also the path of /search'],
	['path:/cart', '/about', 'the page about'],
	['content:products/mug:slug', 'jug', 'also the URL of jug'],
	['content:products/mug:slug', 'Der Becher', 'lower-case letters'],
	['content:pages/about:slug', 'warenkorb', 'also the URL of /cart'],
	['content:products/mug:body', '[Krug](/produkte/krug)', '(/products/jug)'],
	['content:products/mug:body', '#NAME?', 'formula'],
	['content:products/mug:title', '????', 'CSV UTF-8']
])('%s as "%s" is reported by row, and the rest is imported', (id, text, cause) => {
	const shop = sampleShop();
	const { changed, problems } = importTexts(shop, 'de', { 'label:sage': 'Salbei', [id]: text });
	expect(problems).toEqual([expect.stringContaining(`row 3: ${id}: `)]);
	expect(problems[0]).toContain(cause);
	expect(changed).toBe(1);
	expect(shop.content.labels.de).toEqual({ sage: 'Salbei' });
});

test('a plural is imported whole or not at all', () => {
	const shop = sampleShop();
	const one = { 'message:items:n=one': 'Ein Artikel' };
	expect(importTexts(shop, 'de', { ...one, 'message:items:n=other': '' }).problems).toEqual([
		expect.stringMatching(/^row 3: .*empty/)
	]);
	expect(shop.messages.de).toBeUndefined();
	importTexts(shop, 'de', { ...one, 'message:items:n=other': '{number} Artikel' });
	importTexts(shop, 'de-CH', { 'message:items:n=one': 'Ein Stück' });
	expect(shop.messages.de.items).toEqual(plural({ one: 'Ein Artikel', other: '{number} Artikel' }));
	expect(shop.messages['de-CH'].items).toEqual(
		plural({ one: 'Ein Stück', other: '{number} Artikel' })
	);
});

test('an empty cell deletes nothing, and a replaced slug stays as a former one', () => {
	const shop = sampleShop();
	importTexts(shop, 'de', {
		'content:products/mug:title': 'Becher',
		'content:products/mug:slug': 'becher'
	});
	importTexts(shop, 'de', {
		'content:products/mug:title': '',
		'content:products/mug:slug': 'tasse'
	});
	expect(shop.content.products[0].texts.de).toEqual({
		title: 'Becher',
		slug: 'tasse',
		formerSlugs: ['becher']
	});
});

test('a translation is outdated from when its source changes until it is edited or confirmed', () => {
	const shop = sampleShop();
	const texts = { 'message:hello': 'Hallo, {name}', 'content:products/mug:title': 'Becher' };
	importTexts(shop, 'de', texts);
	expect(outdated(shop, 'de')).toEqual([]);

	shop.messages.en.hello = 'Welcome, {name}';
	shop.content.products[0].texts.en.title = 'Tall mug';
	expect(importTexts(shop, 'de', texts).changed).toBe(0);
	expect(outdated(shop, 'de')).toEqual(Object.keys(texts));

	shop.messages.de.hello = 'Willkommen, {name}';
	expect(outdated(shop, 'de')).toEqual(['content:products/mug:title']);
	importTexts(shop, 'de', texts, { status: 'ok' });
	expect(outdated(shop, 'de')).toEqual([]);
});

test('a translation of a source that changed while the file was away arrives outdated', () => {
	const shop = sampleShop();
	importTexts(shop, 'de', { 'message:hello': 'Hallo, {name}' }, { source: 'Hi, {name}' });
	expect(outdated(shop, 'de')).toEqual(['message:hello']);
});
