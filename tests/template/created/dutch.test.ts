import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import PostalMime from 'postal-mime';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { root } from '../../support/project.ts';
import { startShop } from '../../support/shop.ts';
import { openPage } from '../browser.ts';
import { createShop } from '../created-shop.ts';

let created;
beforeAll(async () => {
	const flags = '--default-locale nl-NL --locales nl-BE,fr-BE,en --no-demo-products --no-reference';
	created = await createShop('--name', 'De Winkel', ...flags.split(' '));
	await created.npm('run', 'build');
});
afterAll(() => created?.remove());

async function start() {
	const shop = await startShop({}, { cwd: created.cwd });
	onTestFinished(() => shop.stop());
	return shop;
}

test('the check finds it all Dutch, and ends with what is still a sample', () => {
	expect(created.checked).toMatch(/^nl +100% \S+ +100% /m);
	const [findings, toDo] = created.checked.split('Before the first real order:');
	expect(findings).toContain('Warnings: 0');
	for (const left of ['No product is on sale', 'pages/terms', 'brand.seller', 'bank', 'SMTP_URL'])
		expect(toDo).toContain(left);
});

test('no word or picture of the demo is left', () => {
	const shown = created.files.filter((file) => /^\.\/(content|messages|static)\//.test(file));
	expect(shown.filter((file) => !/\.(md|yaml|json)$|favicon/.test(file))).toEqual([]);
	expect(shown.filter((file) => /content\/(?!pages)/.test(file))).toEqual([]);
	const ofDemo = /(?<!npx )m[eé]ridi[ae]n(?! admin)|stoneware|linen|glaze|céramique/i;
	expect(shown.filter((file) => ofDemo.test(created.read(file)))).toEqual([]);
	// The tests' databases are the demo's, as earlier releases wrote them.
	const texts = created.files.filter((file) => !/^\.\/tests\/fixtures\/.*\.db$/.test(file));
	expect(texts.filter((file) => created.read(file).includes('@meridian.'))).toEqual([]);
});

test('the empty shop has no dead link, and no empty journal in its sitemap', async () => {
	const shop = await start();
	const paths = new Set(['/', '/sitemap.xml']);
	for (const path of paths) {
		const response = await fetch(shop.url + path, { redirect: 'manual' });
		const text = await response.text();
		expect(response.status, path).toBe(200);
		for (const [, link] of text.matchAll(/(?:<a [^>]*href="|<loc>http:\/\/[^/]+)(\/[^"#<]*)/g))
			paths.add(link);
	}
	expect([...paths]).toEqual(expect.arrayContaining(['/over-ons', '/nl-be', '/fr', '/en/about']));
	expect([...paths].join()).not.toMatch(/blog|journal|referen/);
});

test('it passes its own npm test', async () => {
	expect(await created.npm('test')).toMatch(/\n\d{3,} passed, 0 failed\n/);
});

test('a rewritten page is taken, as it is the source text', async () => {
	await created.meridian(
		'translations',
		'import',
		join(import.meta.dirname, 'nl-rewrite-about.csv')
	);
	expect(created.read('content/pages/about/nl.md')).toContain('spullen voor huis en tuin');
	expect(await created.meridian('check')).toContain('about: It is still the sample in en, fr.');
});

const messagesIn = (file) =>
	Object.values(JSON.parse(readFileSync(join(root, file), 'utf8')))
		.flatMap((message) => (typeof message === 'string' ? message : Object.values(message[0].match)))
		.map((text) => text.replace(/\{[^}]*\}/g, ' '));

const wordsIn = (...texts) =>
	new Set(
		texts
			.flat()
			.join(' ')
			.toLowerCase()
			.replace(/\S+(@|:\/\/)\S+/g, '')
			.match(/\p{L}{3,}/gu)
	);

test('the imported mug is bought at 21% VAT, with every word in Dutch', async () => {
	await created.meridian('import', join(root, 'tests/fixtures/import/woo-dutch-headers.csv'));
	const shop = await start();
	const page = await openPage({ locale: 'nl-NL' });
	const main = page.getByRole('main');
	const seen = [];
	async function arriveAt(address) {
		await page.waitForURL(address, { waitUntil: 'networkidle' });
		expect(await page.locator('html').getAttribute('lang')).toBe('nl');
		seen.push(await page.title(), await page.locator('body').innerText());
	}

	await page.goto(`${shop.url}/producten`);
	await arriveAt(/producten$/);
	await main.getByRole('link', { name: 'Blauwe mok' }).click();
	await arriveAt(/producten\/blauwe-mok$/);
	const added = page.waitForResponse((response) => response.request().method() === 'POST');
	await main.getByRole('button', { name: /winkelwagen/i }).click();
	await added;
	await page.goto(`${shop.url}/winkelwagen`);
	await arriveAt(/winkelwagen$/);
	await main.locator('a[href="/afrekenen"]').click();
	await arriveAt(/afrekenen$/);
	for (const [name, value] of Object.entries({
		email: 'klant@example.org',
		name: 'Test Klant',
		'address-line1': 'Dorpsstraat 1',
		'postal-code': '1012 AB',
		'address-level2': 'Amsterdam'
	}))
		await main.locator(`[autocomplete="${name}"]`).fill(value);
	await main.locator('button[aria-disabled=true]').waitFor({ state: 'detached' });
	await main.getByRole('button', { name: /betal/i }).click();
	await arriveAt(/bestellingen\//);

	// 9.95 and 7.90 for shipping make 17.85, of which 3.10 is tax.
	expect(await main.innerText()).toMatch(/17,85[^]*21\s?%[^]*3,10|21\s?%[^]*3,10[^]*17,85/);

	const mail = join(shop.dataDir, 'mail');
	const name = '1001-confirmation.eml';
	await expect.poll(() => readdirSync(mail)).toContain(name);
	const { subject, text } = await PostalMime.parse(readFileSync(join(mail, name)));
	expect(text).toContain('Blauwe mok');

	const dutch = wordsIn(
		messagesIn('cli/packs/nl/messages.json'),
		created.read('content/pages/terms/nl.md'),
		created.read('content/pages/returns/nl.md'),
		created
			.read('shop.config.ts')
			.match(/seller: \{[^]*besideCard/)[0]
			.match(/'.*'/g)
	);
	const english = wordsIn(messagesIn('messages/en.json'));
	const shown = [...wordsIn(seen, subject, text)];
	expect(shown).toContain('btw');
	expect(shown.filter((word) => english.has(word) && !dutch.has(word))).toEqual([]);
});

test('Belgium has Dutch and French, and English is in euros, also for a British browser', async () => {
	const shop = await start();
	for (const [language, home, listing] of [
		['nl-BE', '/nl-be', '/nl-be/producten'],
		['fr-BE', '/fr', '/fr/produits'],
		['en-GB', '/en', '/en/products']
	]) {
		const { url } = await fetch(shop.url, { headers: { 'accept-language': language } });
		expect(url).toBe(shop.url + home);
		const html = await (await fetch(shop.url + listing)).text();
		expect(html).toContain('value="9.95" data-currency="EUR"');
	}
});
