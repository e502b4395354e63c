// Imports files as translation tools and spreadsheets write them.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sampleShop } from '../../../../../tests/support/sample-shop.ts';
import { writeCsv } from './csv.ts';
import { createExport } from './export.ts';
import { importFile } from './import.ts';
import { isOutdated } from './lock.ts';
import { listUnits } from './units.ts';
import { writeXliff } from './xliff.ts';

const title = 'content:products/stoneware-mug:title';
const summary = 'content:products/stoneware-mug:summary';

function createShop() {
	const shop = sampleShop();
	const texts = {
		en: { title: 'Stoneware mug', summary: 'It holds a lot. It is made by hand.' },
		pl: { title: 'Kubek z kamionki' }
	};
	shop.content.products.unshift({ id: 'stoneware-mug', images: [], variants: [], texts });
	shop.messages.en.range = 'From {from} to {to}';
	return shop;
}

const mug = (shop, tag = 'pl') => shop.content.products[0].texts[tag];
const fixture = (name) => readFileSync(`tests/fixtures/xliff/${name}.xlf`, 'utf8');

function run(text, shop = createShop(), options = {}) {
	return { shop, ...importFile(shop, { name: 'file', bytes: Buffer.from(text) }, options) };
}

const version1 = (id, content, attributes = '') =>
	`<xliff version="1.2"><file target-language="pl"><body><trans-unit id="${id}" ${attributes}>${content}</trans-unit></body></file></xliff>`;
const version2 = (id, content) =>
	`<xliff version="2.0" trgLang="pl"><file id="f"><group id="g"><unit id="u" name="${id}">${content}</unit></group></file></xliff>`;
const pair = (source, target, attributes = '') =>
	`<source>${source}</source><target ${attributes}>${target}</target>`;
const segment = (source, target, state = 'translated') =>
	`<segment state="${state}">${pair(source, target)}</segment>`;
const csv = (...rows) =>
	`locale,id,translation,status\n${rows.map((row) => `pl,${row}\n`).join('')}`;

describe('untranslated text', () => {
	test.each([
		['a copy marked needs-translation', fixture('untranslated-copy')],
		['a copy with no state', version1(title, pair('Stoneware mug', 'Stoneware  mug'))],
		[
			'a copy marked translated',
			version1(title, pair('Stoneware mug', 'Stoneware mug', 'state="translated"'))
		],
		['a copy of an earlier source', version1(title, pair('Old mug', 'Old mug'))],
		['a copy in a CSV file', csv(`${title},Stoneware mug,`)],
		['a text marked initial', version2(title, segment('Stoneware mug', 'Dzban', 'initial'))],
		['a unit not to be translated', version1(title, pair('Mug', 'Dzban'), 'translate="no"')],
		...[
			'state="new"',
			'state="needs-translation"',
			'state="needs-l10n"',
			'state="needs-review-translation" state-qualifier="fuzzy-match"'
		].map((state) => [state, version1(title, pair('Stoneware mug', 'Dzban', state))])
	])('%s is skipped and counted, and replaces nothing', (_, file) => {
		const { shop, ...result } = run(file);
		expect(result).toMatchObject({ changed: 0, skipped: [title], problems: [] });
		expect(shop).toEqual(createShop());
	});

	const fill = (exported) => ({
		...exported,
		rows: exported.rows.map((row) => ({ ...row, translation: row.source }))
	});
	const withState = (state) => (exported) =>
		writeXliff(fill(exported)).replace(/<target state="[^"]*"/g, `<target ${state}`);

	describe.each([
		['CSV', (exported) => writeCsv(fill(exported))],
		['XLIFF as needs-translation', withState('state="needs-translation"')],
		[
			'XLIFF with the states of the export',
			(exported) =>
				writeXliff(exported).replace(
					/(<source>(.*)<\/source>\s*<target[^>]*>).*(?=<\/target>)/g,
					'$1$2'
				)
		],
		['XLIFF as translated', withState('state="translated"')],
		['XLIFF as new', withState('state="new"')],
		['XLIFF with no states', withState('')]
	])('a whole file of copies, in %s,', (_, write) => {
		test.each(['de', 'de-CH', 'pl'])('changes nothing in %s, and publishes no draft', (tag) => {
			const shop = createShop();
			shop.config.languages.de.draft = true;
			const before = structuredClone(shop);
			const result = run(write(createExport(shop, tag)), shop);
			expect(result).toMatchObject({ changed: 0, isPublished: false, problems: [] });
			expect(result.skipped).toContain(title);
			expect(shop).toEqual(before);
		});
	});

	test('a region gets no override that repeats its language, even if that is confirmed', () => {
		const file = withState('state="final"')(createExport(createShop(), 'de-CH'));
		expect(run(file).shop).toEqual(createShop());
	});

	const translated = ['content:products/jug:title,Dzban,', 'content:pages/about:title,O nas,'];

	test('a word that is the same in both languages is imported among real translations', () => {
		expect(run(csv(...translated, 'label:sage,Sage,'))).toMatchObject({ changed: 3, skipped: [] });
	});

	test('among real translations, a copy marked translated fills a gap but replaces nothing', () => {
		const units = [
			['content:products/jug:title', 'Jug', 'Dzban'],
			['content:products/mug:title', 'Mug', 'Kubek'],
			['content:pages/about:title', 'About', 'O nas'],
			['label:sage', 'Sage', 'Sage'],
			[title, 'Stoneware mug', 'Stoneware mug']
		].map(([id, source, target]) => `<unit id="${id}">${segment(source, target)}</unit>`);
		const file = `<xliff version="2.0" trgLang="pl"><file>${units.join('')}</file></xliff>`;
		expect(run(file)).toMatchObject({ changed: 4, skipped: [title] });
	});

	test('that word is skipped if the file also repeats a sentence', () => {
		const sentence = `${summary},It holds a lot. It is made by hand.,`;
		const file = csv(...translated, `${title},Kubek,`, 'label:sage,Sage,', sentence);
		expect(run(file)).toMatchObject({ changed: 3, skipped: ['label:sage', summary] });
	});

	test.each([
		csv(`${title},Stoneware mug,ok`),
		version1(title, pair('Stoneware mug', 'Stoneware mug', 'state="final"')),
		version1(title, pair('Stoneware mug', 'Stoneware mug'), 'approved="yes"')
	])('a copy that the translator confirms is imported: %#', (file) => {
		expect(mug(run(file).shop).title).toBe('Stoneware mug');
	});

	test('an export that was filled in without a change of state publishes a draft', () => {
		const shop = createShop();
		shop.config.languages.de.draft = true;
		const file = writeXliff(createExport(shop, 'de')).replace(
			/(id="(?!path:)[^"]*(?<!:slug)" xml[^>]*>\s*<source>(.*)<\/source>\s*<target[^>]*>)/g,
			'$1$2 ü'
		);
		expect(run(file, shop)).toMatchObject({ isPublished: true, skipped: [], problems: [] });
	});

	test.each([
		['final', 'Kubek', false],
		['final', '', true],
		['needs-review-translation', 'Kubek', true]
	])('an outdated text that comes back %s as "%s" is outdated: %s', (state, text, expected) => {
		const { shop } = run(csv(`${title},Kubek,`));
		mug(shop, 'en').title = 'Tall mug';
		run(version1(title, pair('Tall mug', text, `state="${state}"`)), shop);
		const unit = listUnits(shop, 'pl').find(({ id }) => id === title);
		expect(isOutdated(shop, 'pl', unit)).toBe(expected);
	});
});

test.each([
	['Glazed stoneware from Portugal', ''],
	['毎日使えるたっぷりサイズのマグカップです', ''],
	['Espresso macchiato', 'Espresso macchiato']
])('a stored copy of "%s" counts as the translation "%s"', (text, translation) => {
	const shop = createShop();
	mug(shop, 'en').title = mug(shop).title = text;
	expect(listUnits(shop, 'pl').find(({ id }) => id === title).translation).toBe(translation);
});

describe('segments', () => {
	const [first, second] = ['It holds a lot.', 'It is made by hand.'];
	const marks = (texts, gap = ' ') =>
		texts.map((text, index) => `<mrk mtype="seg" mid="${index + 1}">${text}</mrk>`).join(gap);
	const segmented = (target, attributes = '') =>
		version1(
			summary,
			`<seg-source>${marks([first, second])}</seg-source>${pair(`${first} ${second}`, target, attributes)}`
		);
	const space = '<ignorable><source> </source></ignorable>';

	test.each([
		segmented(marks(['Duży.', 'Ręczny.'])),
		version2(summary, segment(first, 'Duży.') + space + segment(second, 'Ręczny.')),
		version2(
			summary,
			`<segment>${pair(first, 'Ręczny.', 'order="3"')}</segment>${space}<segment>${pair(second, 'Duży.', 'order="1"')}</segment>`
		)
	])('are joined in the order of the target: %#', (file) => {
		expect(mug(run(file).shop).summary).toBe('Duży. Ręczny.');
	});

	test.each([
		[`${first} `, second, 'Duży.', 'Ręczny.', 'Duży. Ręczny.'],
		[first, ` ${second}`, 'Duży.', 'Ręczny.', 'Duży. Ręczny.'],
		[`${first} `, second, 'Duży.', ' Ręczny.', 'Duży. Ręczny.'],
		[`${first} `, second, 'Duży. ', 'Ręczny.', 'Duży. Ręczny.'],
		[first, second, 'Duży.', 'Ręczny.', 'Duży.Ręczny.'],
		[`${first} `, second, '大容量。', '手作り。', '大容量。手作り。'],
		[`${first} `, second, '容量大！', '手工制作。', '容量大！手工制作。'],
		[`${first} `, second, '큽니다.', '수제입니다.', '큽니다. 수제입니다.'],
		[`${first} `, second, 'จุได้มาก', 'ทำด้วยมือ', 'จุได้มาก ทำด้วยมือ']
	])('keep the space of the source where the script has one: %#', (a, b, one, two, expected) => {
		const files = [
			version2(summary, segment(a, one) + segment(b, two)),
			version1(
				summary,
				`<seg-source>${marks([a, b], '')}</seg-source>${pair(a + b, marks([one, two], ''))}`
			)
		];
		expect(files.map((file) => mug(run(file).shop).summary)).toEqual([expected, expected]);
	});

	test('keep a paragraph break in any script', () => {
		const content = segment(`${first}\n\n`, '大容量。') + segment(second, '手作り。');
		const shop = createShop();
		mug(shop, 'en').body = `${first}\n\n${second}`;
		run(version2('content:products/stoneware-mug:body', content), shop);
		expect(mug(shop).body).toBe('大容量。\n\n手作り。');
	});

	test.each([
		segmented(marks(['Duży.', second]), 'state="final"'),
		version2(summary, segment(first, 'Duży.') + space + segment(second, second, 'reviewed'))
	])('may repeat a sentence that is approved: %#', (file) => {
		expect(mug(run(file).shop).summary).toBe(`Duży. ${second}`);
	});

	test('of a region may repeat a sentence of its language', () => {
		const shop = createShop();
		const same = 'Er ist von Hand gemacht.';
		shop.content.products[0].texts.de = { title: 'Becher', summary: `Er ist groß. ${same}` };
		const content = segment('Er ist groß. ', 'Er ist gross.') + segment(same, same);
		run(version2(summary, content).replace('trgLang="pl"', 'srcLang="de" trgLang="de-CH"'), shop);
		expect(mug(shop, 'de-CH').summary).toBe(`Er ist gross. ${same}`);
	});

	test('lose the indentation of the XML between them', () => {
		const file = version1(
			'message:hello',
			pair('Hello, {name}', marks(['Cześć,', '{name}'], '\n\t\t'))
		);
		expect(run(file).shop.messages.pl.hello).toBe('Cześć, {name}');
	});

	test.each([
		['empty', fixture('half-translated')],
		['empty', segmented(marks(['Duży.']))],
		['not translated', segmented(marks(['Duży.', second]))],
		['not translated', segmented(marks(['Duży.', second]), 'state="translated"')],
		['not translated', segmented(`Duży. ${second}`, 'state="translated"')],
		...['', 'state="translated"'].map((state) => [
			'not translated',
			version1(summary, pair(`${first} ${second}`, marks(['Duży.', second]), state))
		]),
		[
			'not translated',
			version2(summary, segment(first, 'Duży.') + space + segment(second, second))
		],
		[
			'empty',
			version2(summary, `${segment(first, 'Duży.')}<segment><source>${second}</source></segment>`)
		],
		[
			'not translated',
			version2(summary, segment(first, 'Duży.') + segment(second, 'Ręczny.', 'initial'))
		]
	])('reject their row if one is %s, and name it: %#', (cause, file) => {
		const { shop, problems } = run(file);
		expect(problems).toEqual([
			expect.stringMatching(`${summary}: Segment 2 \\(".+"\\) is ${cause}`)
		]);
		expect(shop).toEqual(createShop());
	});

	test('that are all empty are no translation and no error', () => {
		expect(run(segmented(marks(['', ''])))).toMatchObject({ changed: 0, problems: [] });
	});
});

describe('inline tags', () => {
	const x = (id) => `<x id="${id}"/>`;
	const data = '<originalData><data id="a">{from}</data><data id="b">{to}</data></originalData>';

	test.each([
		version1('message:range', pair(`From ${x(1)} to ${x(2)}`, `Do ${x(2)} od ${x(1)}`)),
		version1('message:range', pair(`From {from} to ${x(2)}`, `Do ${x(2)} od {from}`)),
		version1(
			'message:range',
			pair('Old <ph id="1">{from}</ph> <ph id="2">{to}</ph>', `Do <ph id="2"/> od ${x(1)}`)
		),
		version1(
			'message:range',
			pair('', 'Do <x id="9" equiv-text="{to}"/> od <mrk mtype="term">{from}</mrk>')
		),
		version2(
			'message:range',
			data + segment('Old', 'Do <ph id="2" dataRef="b"/> od <ph id="1" dataRef="a"/>')
		),
		version2(
			'message:range',
			segment('From <ph id="1"/> to <ph id="2"/>', 'Do<cp hex="20"/><ph id="2"/> od <ph id="1"/>')
		)
	])('become the placeholders that they stand for: %#', (file) => {
		expect(run(file).shop.messages.pl.range).toBe('Do {to} od {from}');
	});

	test.each([
		[version1, '<g id="1">', '</g>'],
		[version1, '<bx id="1"/>', '<ex id="1"/>'],
		[version1, '<bpt id="1">{#link}</bpt>', '<ept id="1">{/link}</ept>'],
		[version2, '<pc id="1">', '</pc>'],
		[version2, '<sc id="1"/>', '<ec startRef="1"/>']
	])('become markup in pairs: %#', (write, open, close) => {
		const texts = [`Read the ${open}terms${close}`, `${open}Regulamin${close} sklepu`];
		const file = write('message:terms', (write === version1 ? pair : segment)(...texts));
		expect(run(file).shop.messages.pl.terms).toBe('{#link}Regulamin{/link} sklepu');
	});

	test.each([
		['is not in the source', title, pair('Stoneware mug', `Kubek ${x(1)}`)],
		[
			'is from an older source',
			'message:range',
			pair(`To ${x(1)} from ${x(2)}`, `Do ${x(1)} od ${x(2)}`)
		]
	])('reject their row if one %s', (_, id, content) => {
		const { changed, problems } = run(version1(id, content));
		expect([changed, ...problems]).toEqual([0, expect.stringContaining('<x id="1"> matches no')]);
	});
});

test('an XLIFF 2.0 file is imported', () => {
	expect(mug(run(fixture('version-2')).shop).title).toBe('Duży kubek z kamionki');
});

describe('a language that comes back with a region', () => {
	const exportedAs = (tag, name) =>
		fixture('regional-code').replace('"shop"', `"shop/${tag}"`).replace('es-MX', name);

	test('names the --locale that imports it', () => {
		expect(() => run(fixture('regional-code'))).toThrow('--locale es takes it as Spanish');
		const { shop } = run(fixture('regional-code'), createShop(), { locale: 'es' });
		expect(mug(shop, 'es').title).toBe('Taza grande de gres');
	});

	test.each([
		['es', 'es-MX'],
		['es', 'es-419'],
		['ar', 'ar-SA'],
		['de', 'de-DE']
	])('is imported as %s from %s if the shop exported it', (tag, name) => {
		const file = writeXliff(createExport(createShop(), tag));
		expect(run(file.replace(`target-language="${tag}"`, `target-language="${name}"`)).tag).toBe(
			tag
		);
		expect(run(exportedAs(tag, name))).toMatchObject({ tag, changed: 1 });
	});

	test('is not guessed if the shop has both, or neither', () => {
		expect(() => run(exportedAs('de', 'de-CH'))).toThrow('--locale de or --locale de-CH');
		expect(() => run(exportedAs('es', 'fi-FI'))).toThrow('locale add fi-FI');
	});
});
