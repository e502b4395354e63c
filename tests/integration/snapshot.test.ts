import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { defaultLanguage } from '#config';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { attributesOf } from '../support/crawl.ts';
import { scratchFolder } from '../support/processes.ts';
import { root, run, succeed } from '../support/project.ts';
import {
	drawing,
	manyProductFiles,
	productFiles,
	writeContent
} from '../support/written-content.ts';

const types = { '.html': 'text/html', '.css': 'text/css', '.svg': 'image/svg+xml' };
const scratch = scratchFolder();
const folder = join(scratch.path, 'copy');
const content = writeContent({
	...manyProductFiles(25),
	'products/item1/1.svg': drawing,
	...productFiles('untranslated', { tags: [defaultLanguage] }),
	[`products/untranslated/${defaultLanguage}.md`]:
		'---\ntitle: Cup\nslug: マグ\n---\n[Cart](/cart) [Item](/products/item1)'
});
const options = { cwd: root, env: { CONTENT_DIR: content.path } };
const snapshot = (...args) => ['bin/meridian.js', 'snapshot', ...args];

// The plainest of hosts: files, and index.html for a folder. The copy lies in a folder of it.
const fileAt = ({ pathname }) =>
	join(scratch.path, decodeURIComponent(pathname).replace(/\/$/, '/index.html'));
const host = createServer((request, response) => {
	const file = fileAt(new URL(request.url, copyUrl));
	if (!existsSync(file)) return response.writeHead(404).end();
	response.writeHead(200, { 'content-type': types[extname(file)] ?? 'application/octet-stream' });
	response.end(readFileSync(file));
});
let copyUrl;

beforeAll(async () => {
	await once(host.listen(0, '127.0.0.1'), 'listening');
	copyUrl = `http://127.0.0.1:${host.address().port}/copy/`;
	mkdirSync(join(folder, 'stale'), { recursive: true });
	writeFileSync(join(folder, '.meridian-snapshot'), 'stale');
	writeFileSync(join(folder, 'CNAME'), 'shop.example');
	await succeed(process.execPath, snapshot(folder, '--origin', copyUrl), options);
}, 300_000);

afterAll(() => {
	host.close();
	scratch.remove();
	content.remove();
});

test('every page of the copy refers only to files of the copy, and has no dead control', () => {
	const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.html'));
	const languages = new Set();
	const urls = new Set();
	for (const file of pages) {
		const html = readFileSync(join(folder, file), 'utf8');
		const elements = attributesOf(html, 'html, [href], [src], [property="og:image"]');
		languages.add(elements[0].lang);
		for (const { href, src, content } of elements.slice(1))
			urls.add(new URL(href ?? src ?? content, copyUrl + file).href);
		expect(
			attributesOf(html, 'form, button, input, select, script:not([type*=json])'),
			file
		).toEqual([]);
	}
	expect([...languages]).toEqual(expect.arrayContaining(listed.map(({ tag }) => tag)));
	const own = [...urls].filter((href) => href.startsWith('http://'));
	expect(
		own.filter((href) => !href.startsWith(copyUrl) || !existsSync(fileAt(new URL(href))))
	).toEqual([]);
});

test('the sitemap names the copy at its public URL', () => {
	const sitemap = readFileSync(join(folder, 'sitemap.xml'), 'utf8');
	const urls = [...sitemap.matchAll(/<loc>(.*?)</g)].map(([, href]) => new URL(href));
	expect(urls.length).toBeGreaterThan(25 * listed.length);
	expect(urls.filter((url) => !url.href.startsWith(copyUrl) || !existsSync(fileAt(url)))).toEqual(
		[]
	);
});

test('a visitor can turn the page, open a product and change the locale, with no error', async () => {
	const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
	onTestFinished(() => browser.close());
	const page = await browser.newPage();
	const errors = [];
	page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
	page.on('response', (response) => response.ok() || errors.push(response.url()));

	const [secondPage] = readdirSync(folder, { recursive: true }).filter((file) =>
		file.endsWith('page/2')
	);
	await page.goto(copyUrl + secondPage.replace('page/2', ''));
	await page.getByRole('main').getByRole('link').and(page.locator('[href$="/page/2/"]')).click();
	await page
		.getByRole('main')
		.getByRole('link', { name: /item\d+/ })
		.first()
		.click();
	const [item] = (await page.getByRole('heading', { level: 1 }).innerText()).split(' ');

	for (const language of new Set([defaultLocale, ...listed].map(({ language }) => language))) {
		const picker = page.locator('[data-picker]');
		if ((await picker.locator(`a[lang="${language}"]`).count()) > 0) {
			await picker.locator('summary').click();
			await picker.locator(`a[lang="${language}"]`).click();
		}
		await page.waitForLoadState();
		expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe(`${item} ${language}`);
	}
	expect(errors).toEqual([]);
});

test('a snapshot replaces an earlier one, and nothing else', async () => {
	expect(readdirSync(folder).filter((name) => /stale|CNAME|draft/.test(name))).toEqual(['CNAME']);
	const refused = await run(process.execPath, snapshot(content.path), options);
	expect(refused).toMatchObject({ status: 1, output: expect.stringMatching(/is not empty/) });
});

test('a snapshot that fails leaves nothing behind', async () => {
	const failed = await run(
		process.execPath,
		snapshot(join(scratch.path, 'new/copy'), '--from', copyUrl),
		options
	);
	expect(failed).toMatchObject({
		status: 1,
		output: expect.stringMatching(/sitemap.xml cannot be read/)
	});
	expect(readdirSync(scratch.path)).toEqual(['copy']);
});
