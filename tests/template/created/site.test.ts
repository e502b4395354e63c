import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startShop } from '../../support/shop.ts';
import { createShop } from '../created-shop.ts';

let created;
beforeAll(async () => {
	created = await createShop(...'--no-shop --name Notes --locales de,ja,ar'.split(' '));
	await created.npm('run', 'build');
});
afterAll(() => created?.remove());

const aboutSelling =
	/\b(products?|prices?|cart|checkout|orders|shipping|stock|invoices?|sell\w*|stripe|tax|currenc\w+)\b/i;

test('no file name, setting, sample, message, page of the manual or command is about selling', async () => {
	// The database has the same tables in every project, so that its migrations never differ.
	const paths = created.files.filter((file) => !file.includes('/migrations/'));
	expect(paths.filter((path) => aboutSelling.test(path))).toEqual([]);

	const read = /^\.\/(content\/|messages\/|docs\/.*\.md|shop\.config\.ts|README\.md)/;
	const texts = paths.filter((path) => read.test(path));
	expect(texts).toEqual(expect.arrayContaining(['./docs/site.md', './messages/en.json']));
	expect(texts.filter((path) => aboutSelling.test(created.read(path)))).toEqual([]);

	expect(created.read('package.json')).not.toMatch(/stripe|libphonenumber|i18n-address/);
	expect(await created.meridian('--help')).not.toMatch(aboutSelling);
	expect(created.checked).not.toMatch(aboutSelling);
});

test('every link leads somewhere, no page is about selling, and the shop’s URLs are gone', async () => {
	const site = await startShop({}, { cwd: created.cwd });
	onTestFinished(() => site.stop());
	const paths = new Set(['/', '/de', '/ja', '/ar', '/search?q=post', '/search?q=qxzjw']);
	for (const path of paths) {
		const response = await fetch(site.url + path, { redirect: 'manual' });
		const html = await response.text();
		expect(response.status, path).toBe(200);
		expect(html, path).not.toMatch(aboutSelling);
		for (const [, link] of html.matchAll(/<a [^>]*href="(\/[^"#]*)/g)) paths.add(link);
	}
	expect([...paths]).toEqual(
		expect.arrayContaining(['/about', '/de/magazin/unser-erster-beitrag', '/journal'])
	);
	for (const path of ['/products', '/cart', '/checkout', '/api/cart', '/api/content/products'])
		expect((await fetch(site.url + path)).status, path).toBe(404);
});

test('it passes its own npm test', async () => {
	expect(await created.npm('test')).toMatch(/\n\d{3,} passed, 0 failed\n/);
});
