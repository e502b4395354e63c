import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { copyProject } from '../support/project.ts';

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
		...['shop.config.ts', 'translations.lock.json', 'package.json', 'package-lock.json'].map(
			(file) => join(project.path, file)
		)
	];
	return Object.fromEntries(all.map((file) => [file, readFileSync(file, 'utf8')]));
}

const editMessages = (tag, change) =>
	project.edit(`messages/${tag}.json`, (text) =>
		JSON.stringify({ ...JSON.parse(text), ...change })
	);

test('planted errors fail the check by file and key, and stop the build', async () => {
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
	await succeeds('translations accept');
	const before = files();
	for (const options of ['ar --out exported', 'de-CH --xliff --out exported']) {
		await succeeds(`translations export ${options}`);
		await succeeds('translations import exported');
	}
	await succeeds('locale add zh-Hant-TW');
	await succeeds('locale remove zh-Hant-TW');
	expect(files()).toEqual(before);
});

test('a language with a pack has its words at once, but not in place of the owner’s', async () => {
	project.edit('content/pages/terms/en.md', (text) => `${text}\nWe deliver on Sundays.\n`);
	expect(await succeeds('locale add no')).toMatch(/Added nb-NO[^]*model-written/);
	expect(await succeeds('check')).toMatch(/^nb +100% /m);
	expect(project.read('shop.config.ts')).toContain("nb: '/handlekurv'");
	expect(project.read('content/pages/privacy/nb.md')).toContain('Personvern');
	expect(() => project.read('content/pages/terms/nb.md')).toThrow('ENOENT');
});

test('a language with no pack is a draft until it is translated', async () => {
	expect(await succeeds('locale add hu-HU')).toMatch(
		/draft[^]*\.rate: [^]*\.tax: [^]*\.shipping: /
	);
	await succeeds('translations export hu');
	const exported = parse(project.read('hu.csv'), { bom: true, columns: true });

	const before = files();
	const copies = exported.map((row) => ({ ...row, translation: row.source }));
	project.write('hu.csv', stringify(copies, { header: true }));
	expect(await succeeds('translations import hu.csv')).toContain(
		`Skipped ${copies.length} untranslated`
	);
	expect(files()).toEqual(before);

	const isUrlPart = ({ id }) => /^path:|:slug$/.test(id);
	const translate = (row) => (isUrlPart(row) ? '' : `${row.source} őű`);
	const rows = exported.map((row) => ({
		...row,
		translation: row.id === 'path:/products' ? '/termekek' : translate(row)
	}));
	project.write('hu.csv', stringify(rows, { header: true, delimiter: ';' }));
	expect((await meridian('translations export hu')).output).toContain('Import it first');
	expect(await succeeds('translations import hu.csv')).toContain('a draft no more');
	expect(project.read('shop.config.ts')).toContain("hu: '/termekek'");
});

test('a market comes from the kept table, with its age, and a guess is flagged', async () => {
	const listed = () => /listedLocales[^;]*/.exec(project.read('shop.config.ts'))[0];
	const before = listed();
	const output = await succeeds('market add AT se IS');
	expect(output).toContain('sells in AT already');
	expect(output).toMatch(/markets.SE.tax: 25%.*as of \d{4}-/);
	expect(listed()).toBe(before);

	const checked = await succeeds('check');
	expect(checked).toContain('The tax is a guess for IS.');
	expect(checked).toContain('The exchange rate is a guess for SEK, ISK.');
});

test.each([
	['market add DK Holland', '"Holland" is not a country'],
	['market add DK SE --tax 25', 'one country'],
	['market add AT --tax 25', 'sells in AT already']
])('%s is refused, and changes nothing', async (line, cause) => {
	const before = files();
	expect(await meridian(line)).toEqual({ status: 1, output: expect.stringContaining(cause) });
	expect(files()).toEqual(before);
});
