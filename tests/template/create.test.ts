import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { expect, onTestFinished, test } from 'vitest';
import { isProjectFile, listImports } from '../../cli/create/imports.ts';
import { parts } from '../../cli/create/parts.ts';
import { scratchFolder } from '../support/processes.ts';
import { copyProject, linkModules, run, succeed } from '../support/project.ts';
import { bin, createShop } from './created-shop.ts';

// These read the files. The tests in `created` build and serve such shops.

const installedPath = (path) =>
	path
		.replace('src/lib/server/catalog/import/', 'cli/importers/')
		.replace(/^cli\//, 'node_modules/meridian-cli/');

async function create(...flags) {
	const created = await createShop(...flags);
	onTestFinished(created.remove);
	return created;
}

test('a German shop with no English has euro prices and its own name', async () => {
	const flags = ['--default-locale', 'de', '--locales', 'de-CH,fr'];
	const { cwd, checked, read } = await create('--name', "Jürgen's Laden", ...flags);
	expect(checked).toContain('Warnings: 0');
	expect(checked).toContain('content/products: The demo is still there');
	expect(readdirSync(join(cwd, 'messages')).sort()).toEqual(['de-CH.json', 'de.json', 'fr.json']);
	expect(read('README.md')).toMatch(/^# Jürgen's Laden\n/);
	expect(JSON.parse(read('package-lock.json')).name).toBe('jurgen-s-laden');
	expect(read('.gitignore')).toContain('node_modules');
	expect(read('shop.config.ts')).not.toMatch(/USD|Meridian/);
	expect(read('content/products/stoneware-mug/product.yaml')).toMatch(/^price: '?26(\.00)?'?$/m);
});

test('a shop gets a language of the template back from its pack, without the demo’s words', async () => {
	const { checked, read, meridian } = await create('--no-demo-products', '--no-reference');
	expect(checked).toContain('Warnings: 0');
	expect(read('shop.config.ts')).toContain("name: 'My Shop'");

	await meridian('locale', 'add', 'de');
	expect(await meridian('check')).toMatch(/^de +100% \S+ +100% \S+ +0$/m);
	expect(read('shop.config.ts')).toContain("de: '/warenkorb'");
	expect(read('content/pages/about/de.md')).not.toContain('Meridian');
});

test.each([
	['--no-admin', parts.admin, parts.accounts],
	['--no-accounts', parts.accounts, parts.admin]
])('%s leaves nothing that needs the part, and keeps the other', async (flag, gone, kept) => {
	const { cwd, checked, meridian } = await create(flag);
	const isThere = (path) =>
		[path, installedPath(path)].some((place) => existsSync(join(cwd, place)));
	expect(checked).toContain('Warnings: 0');
	expect(gone.paths.filter(isThere)).toEqual([]);
	expect(kept.paths.filter((path) => !isThere(path))).toEqual([]);
	const targets = listImports(cwd).map(({ target }) => target);
	expect(targets.filter((file) => isProjectFile(file) && !isThere(file))).toEqual([]);
	expect(await meridian('--help')).toContain('translations');
});

test('a created shop holds nothing about the template, and misses nothing that it names', async () => {
	const { cwd, files, read } = await create();
	const aboutTemplate = /\bbench\b|lighthouse|tests\/template|(performance|create)\.md|-- template/;
	expect(files.filter((file) => aboutTemplate.test(file))).toEqual([]);

	const docs = files.filter((file) => /^\.\/(docs\/.+|[^/]+)\.md$/.test(file));
	expect(docs).toContain('./docs/selling.md');
	const settings = files.filter((file) => /^\.\/[^/]+\.([jt]s|json)$/.test(file));
	expect([...docs, ...settings].filter((file) => aboutTemplate.test(read(file)))).toEqual([]);

	const proseOf = (file) => read(file).replace(/(`+)[^]*?\1/g, '');
	const linked = docs.flatMap((file) =>
		[...proseOf(file).matchAll(/\]\(([^):#]+)[)#]/g)].map(([, path]) => join(file, '..', path))
	);
	expect(linked).toContain('docs/selling.md');
	expect(linked.filter((path) => !existsSync(join(cwd, path)))).toEqual([]);

	// npm finds nothing to change in the lock file.
	const locked = JSON.parse(read('package-lock.json'));
	rmSync(join(cwd, 'node_modules'), { recursive: true });
	await succeed('npm', ['install', '--package-lock-only', '--ignore-scripts', '--no-audit'], {
		cwd
	});
	expect(JSON.parse(read('package-lock.json'))).toEqual(locked);
});

test('a default with no pack is a copy until it is translated, which outdates nothing', async () => {
	const flags = ['--default-locale', 'lt', '--locales', 'de-CH', 'en', 'fa-DE'];
	const { cwd, checked, read, meridian } = await create(...flags);
	expect(read('messages/lt.json')).toContain('=few');
	expect(read('content/products/amphora-vase/de.md')).toContain('Aussen');
	expect(checked).toMatch(/^lt +0% \S+ +0% /m);
	expect(checked).toMatch(/^fa \(draft\) +0%/m);
	expect(checked).toContain('Texts not yet in lt');

	await meridian('translations', 'export', 'lt');
	const rows = parse(read('lt.csv'), { bom: true, columns: true });
	expect(new Set(rows.map(({ status }) => status))).toEqual(new Set(['new']));
	const titles = rows.filter(({ id }) => id.endsWith(':title'));
	const translated = titles.map((row) => ({ ...row, translation: `${row.source} lietuviškai` }));
	writeFileSync(join(cwd, 'lt.csv'), stringify(translated, { header: true }));
	await meridian('translations', 'import', 'lt.csv');
	const after = await meridian('check');
	expect(after).toMatch(/^lt +0% \S+ +[1-9]\d?% /m);
	expect(after).not.toContain('It is outdated');
});

test('a refusal names its cause and writes nothing', async () => {
	const { path: cwd, remove } = scratchFolder();
	onTestFinished(remove);
	mkdirSync(join(cwd, 'taken'));
	writeFileSync(join(cwd, 'taken/notes.txt'), '');
	for (const [args, cause] of [
		[['taken'], 'not an empty folder'],
		[['new', '--no-shop', '--reference'], '--no-shop leaves them out'],
		[['new', '--locales', 'de,klingon'], '"klingon" is not a locale']
	]) {
		expect(await run('node', [bin, 'create', ...args], { cwd })).toEqual({
			status: 1,
			output: expect.stringContaining(cause)
		});
	}
	expect(readdirSync(cwd, { recursive: true })).toEqual(['taken', join('taken', 'notes.txt')]);
});

test.each([
	[
		'a line that it deletes was renamed',
		(project) =>
			project.edit('src/routes/Header.svelte', (text) => text.replaceAll('AccountLink', 'Profile')),
		'src/routes/Header.svelte has changed: it lacks "AccountLink"'
	],
	[
		'a file that it deletes has moved',
		(project) => project.delete('docs/accounts.md'),
		'expects docs/accounts.md'
	],
	[
		'something that stays imports the part',
		(project) => project.write('src/routes/own/+page.ts', "import '../AccountLink.svelte';\n"),
		'src/routes/own/+page.ts imports src/routes/AccountLink.svelte'
	],
	[
		'a passage of the manual is not closed',
		(project) => project.write('docs/own.md', '<!-- template -->\n'),
		'docs/own.md needs one <!-- /template -->'
	]
])('when %s, create says so and leaves nothing behind', async (_, change, cause) => {
	const [project, scratch] = [copyProject(), scratchFolder()];
	onTestFinished(() => [project, scratch].forEach(({ remove }) => remove()));
	change(project);
	const args = ['bin/meridian.js', 'create', join(scratch.path, 'new/shop'), '--no-accounts'];
	expect(await project.run('node', args)).toEqual({
		status: 1,
		output: expect.stringContaining(cause)
	});
	expect(readdirSync(scratch.path)).toEqual([]);
});

test('the same answers give the same bytes, in any language and time zone', async () => {
	const { path, remove } = scratchFolder();
	onTestFinished(remove);
	const machines = { a: { LC_ALL: 'C', TZ: 'UTC' }, b: { LC_ALL: 'tr_TR', TZ: 'Asia/Tokyo' } };
	const flags = ['--name', 'Iris', '--default-locale', 'sv', '--locales', 'de', '--no-admin'];
	for (const [folder, env] of Object.entries(machines))
		await succeed('node', [bin, 'create', join(path, folder), ...flags], { env });
	expect(await run('diff', ['-r', 'a', 'b'], { cwd: path })).toEqual({ status: 0, output: '' });
});

test('a shop has the command as one file, and can create another shop with it', async () => {
	const { cwd, files, meridian } = await create('--no-demo-products');
	expect(files.filter((file) => /^\.\/(cli|vendor)\/|catalog\/import\//.test(file))).toEqual([
		'./vendor/meridian-cli.tar'
	]);

	const next = join(cwd, '../next');
	await meridian('create', next, '--default-locale', 'sv', '--no-admin', '--no-accounts');
	linkModules(next);
	const inNext = (...args) => succeed('node', ['bin/meridian.js', ...args], { cwd: next });
	expect(await inNext('check')).toMatch(/^sv +100% \S+ +100% /m);
	expect(await inNext('--help')).toMatch(/^(?![^]*^ {2}admin)[^]*^ {2}import /m);
});

test('--no-shop combines with the other flags, and its site can add and remove a language', async () => {
	const flags = '--no-shop --no-admin --default-locale nl --locales de-CH,zh-TW'.split(' ');
	const { files, checked, read, meridian } = await create(...flags);
	expect(checked).toContain('Warnings: 0');
	expect(files.filter((file) => file.includes('admin'))).toEqual([]);
	expect(read('docs/site.md')).not.toContain('back office');
	expect(read('content/journal/first-post/zh-Hant.md')).toContain('第一篇文章');

	const config = read('shop.config.ts');
	expect(await meridian('locale', 'add', 'sv')).not.toMatch(/SEK|price/);
	expect(read('messages/sv.json')).toContain('"search_label": "Sök på webbplatsen"');
	expect(read('content/pages/about/sv.md')).toContain('Här skriver vi om vårt arbete');
	expect(await meridian('check')).toMatch(/^sv +100% /m);
	await meridian('locale', 'remove', 'sv');
	expect(read('shop.config.ts')).toBe(config);
});
