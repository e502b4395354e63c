import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { copyProject } from '../support/project.ts';
import { startShop } from '../support/shop.ts';

vi.setConfig({ testTimeout: 600_000 });

let project;
beforeEach(() => void (project = copyProject()));
afterEach(() => project.remove());

const meridian = (line) => project.run('node', ['bin/meridian.js', ...line.split(' ')]);

async function succeeds(line) {
	const { status, output } = await meridian(line);
	expect(status, output).toBe(0);
	return output;
}

/** Every file that a language command may change. */
function files() {
	const inFolders = ['messages', 'content', 'project.inlang']
		.flatMap((folder) =>
			readdirSync(join(project.path, folder), { recursive: true, withFileTypes: true })
		)
		.filter((entry) => entry.isFile())
		.map((entry) => join(entry.parentPath, entry.name));
	const all = [
		...inFolders,
		...['shop.config.ts', 'translations.lock.json'].map((file) => join(project.path, file))
	];
	return Object.fromEntries(all.map((file) => [file, readFileSync(file, 'utf8')]));
}

const editMessages = (tag, change) =>
	project.edit(`messages/${tag}.json`, (text) =>
		JSON.stringify({ ...JSON.parse(text), ...change })
	);

test('planted faults fail the check by file and key, and stop the build', async () => {
	editMessages('de', { nav_skip: undefined, pagination_page: 'Seite {nummer}' });
	editMessages('en', { never_used: 'Never used' });
	project.edit('messages/pl.json', (text) => text.replaceAll('=few', '=two'));
	const { status, output } = await project.run('npm', ['run', 'build']);
	expect(status).toBe(1);
	expect(output).toContain('error: messages/de.json: nav_skip: It is missing');
	expect(output).toContain('error: messages/de.json: pagination_page: It lacks {number}');
	expect(output).toContain('error: messages/en.json: never_used: It is unused');
	expect(output).toMatch(/error: messages\/pl.json: listing_count: It lacks .*few/);

	project.edit('content/products/amphora-vase/de.md', (text) =>
		text.replace(/slug: .*/, 'slug: steinzeugbecher')
	);
	expect(await meridian('check')).toEqual({
		status: 1,
		output: expect.stringMatching(/de.md: slug: "steinzeugbecher" is also/)
	});
});

test('untranslated content and an outdated translation are warnings', async () => {
	await succeeds('translations accept');
	project.delete('content/products/amphora-vase/ja.md');
	editMessages('en', { nav_skip: 'Jump to the content' });
	const output = await succeeds('check');
	expect(output).toMatch(/^ja +100% \S+ +9\d% /m);
	expect(output).toContain('warning: content: ja: Untranslated: products/amphora-vase');
	expect(output).toContain('warning: messages/de.json: nav_skip: It is outdated');
});

test('a round trip with no edits changes no file, nor does adding and removing a locale', async () => {
	const before = files();
	for (const options of ['ar --out sheet', 'de-CH --xliff --out sheet']) {
		await succeeds(`translations export ${options}`);
		await succeeds('translations import sheet');
	}
	await succeeds('locale add zh-Hant-TW');
	await succeeds('locale remove zh-Hant-TW');
	expect(files()).toEqual(before);
});

test('new locales are served at once as drafts, and listed once they are translated', async () => {
	for (const locale of ['pt-BR', 'he', 'zh-Hant-TW', 'hu-HU', 'en-AE']) {
		expect(await succeeds(`locale add ${locale}`)).toMatch(/\.rate: [^]*\.tax: [^]*\.shipping: /);
	}
	project.write(
		'messages/he.json',
		iconv.encode('{\r\n"nav_products": "כל המוצרים"\r\n}', 'utf-16le', { addBOM: true })
	);

	await succeeds('translations export pt-BR');
	const own = { 'path:/products': '/produtos', 'message:nav_products': 'Todos os produtos' };
	const rows = parse(project.read('pt-BR.csv'), { bom: true, columns: true }).map((row) => ({
		...row,
		translation: own[row.id] ?? row.source
	}));
	project.write('pt-BR.csv', stringify(rows, { header: true, delimiter: ';' }));
	expect((await meridian('translations export pt-BR')).output).toContain('Import it first');
	expect(await succeeds('translations import pt-BR.csv')).toContain('a draft no more');

	await project.build();
	const shop = await startShop({}, { cwd: project.path });
	onTestFinished(() => shop.stop());
	for (const [path, lang, dir, currency, words, isDraft] of [
		['/pt/produtos', 'pt', 'ltr', 'BRL', 'Todos os produtos', false],
		['/he/products', 'he', 'rtl', 'ILS', 'כל המוצרים', true],
		['/zh-hant/products', 'zh-Hant', 'ltr', 'TWD', 'All products', true],
		['/hu/products', 'hu', 'ltr', 'HUF', 'All products', true],
		['/en-ae/products', 'en-AE', 'ltr', 'AED', 'All products', false]
	]) {
		const html = await (await fetch(shop.url + path, { redirect: 'error' })).text();
		for (const part of [`lang="${lang}"`, `dir="${dir}"`, `data-currency="${currency}"`, words])
			expect(html).toContain(part);
		expect(html.includes('content="noindex"'), path).toBe(isDraft);
	}
});
