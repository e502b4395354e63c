import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/processes.ts';
import { copyProject, linkModules, root, succeed } from '../support/project.ts';
import { startShop } from '../support/shop.ts';
import { openPage } from './browser.ts';

const newAbout = join(root, 'tests/template/nl-rewrite-about.csv');

async function create(locale) {
	const { path, remove } = scratchFolder();
	onTestFinished(remove);
	const cwd = join(path, 'shop');
	const flags = ['--default-locale', locale, '--locales', 'fr-BE,en'];
	await succeed('node', [join(root, 'bin/meridian.js'), 'create', cwd, ...flags]);
	linkModules(cwd);
	const meridian = (...args) => succeed('node', ['bin/meridian.js', ...args], { cwd });
	const read = (file) => readFileSync(join(cwd, file), 'utf8');
	async function exported(tag) {
		await meridian('translations', 'export', tag, '--force');
		return parse(read(`${tag}.csv`), { bom: true, columns: true });
	}
	return { cwd, meridian, read, exported };
}

test('a default language that is a copy is all new, and translating it outdates nothing', async () => {
	const { cwd, meridian, exported } = await create('fi-FI');
	expect(await meridian('check')).toMatch(/^fi +0% \S+ +0% /m);
	const rows = await exported('fi');
	expect(new Set(rows.map(({ status }) => status))).toEqual(new Set(['new']));

	const isUrlPart = ({ id }) => /^path:|:slug$/.test(id);
	const translated = rows.map((row) => ({
		...row,
		translation: isUrlPart(row) ? '' : `${row.source} ää`
	}));
	writeFileSync(join(cwd, 'fi.csv'), stringify(translated, { header: true }));
	await meridian('translations', 'import', 'fi.csv');
	const checked = await meridian('check');
	for (const tag of ['fi', 'en', 'fr'])
		expect(checked).toMatch(new RegExp(`^${tag} +100% \\S+ +100% \\S+ +0$`, 'm'));

	// From here on it is a source like any other.
	await meridian('translations', 'import', newAbout, '--locale', 'fi');
	const outdated = (await exported('fr')).filter(({ status }) => status === 'outdated');
	expect(outdated.map(({ id }) => id)).toEqual(['content:pages/about:body']);
});

test('the default language’s page may be rewritten without the links that it had', async () => {
	const { meridian, read } = await create('nl-NL');
	expect(read('content/pages/about/nl.md')).toContain('](/');
	await meridian('translations', 'import', newAbout);
	expect(read('content/pages/about/nl.md')).toMatch(/---\n\nWij verkopen spullen[^\n]*\n$/);
});

/** The sentences on a page that are not marked as English, left to right. Runs in the browser. */
function unmarkedSentences() {
	const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
	const found = [];
	while (walker.nextNode()) {
		const { data, parentElement: element } = walker.currentNode;
		if (!/[a-z]{2} [a-z]{2}/.test(data) || element.closest('script, noscript, [translate=no]'))
			continue;
		if (!element.matches(':lang(en):dir(ltr)')) found.push(data.trim());
	}
	return found;
}

test('in a right-to-left draft, fallback text keeps its own language and direction', async () => {
	const project = copyProject();
	onTestFinished(project.remove);
	await succeed('node', ['bin/meridian.js', 'locale', 'add', 'fa-AE'], { cwd: project.path });
	project.write('messages/fa.json', '{ "nav_products": "همهٔ کالاها" }');
	await project.build();
	const shop = await startShop({}, { cwd: project.path });
	onTestFinished(() => shop.stop());

	const page = await openPage();
	const mug = '/products/stoneware-mug';
	for (const path of ['', '/products', '/about', '/search?q=mug', mug, '/cart', '/checkout']) {
		await page.goto(`${shop.url}/fa${path}`);
		await page.locator('html[lang=fa][dir=rtl] #svelte-announcer').waitFor({ state: 'attached' });
		expect.soft(await page.evaluate(unmarkedSentences), path).toEqual([]);
		if (path !== mug) continue;
		await page.getByRole('button', { name: 'Add to cart' }).click();
		await page.getByRole('status').getByRole('link').waitFor();
	}
	await page.goto(`${shop.url}/fa`);
	const translated = page.getByText('همهٔ کالاها').first();
	expect(await translated.evaluate((node) => node.matches(':lang(fa):dir(rtl)'))).toBe(true);
});
