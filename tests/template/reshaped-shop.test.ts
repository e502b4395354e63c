import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readHtml } from '../../e2e/support/html.ts';
import { sendRequest } from '../support/http.ts';
import { copyProject } from '../support/project.ts';
import { startShop } from '../support/shop.ts';
import { arrivedAt, openPage, pick } from './browser.ts';
import { expectSoundPages, sitemapEntries } from './crawl.ts';
import {
	addPage,
	makeGermanTheDefault,
	removeReference,
	setBasePath,
	setDirection
} from './reshape.ts';
import { expectWorkingShop } from './working-shop.ts';

const project = copyProject();
let shop, sitemap;

const read = async (path) => readHtml((await sendRequest(shop, encodeURI(path))).text);

// One build with every change that a forker might make, since a build takes a while.
beforeAll(async () => {
	setBasePath(project, '/shop');
	makeGermanTheDefault(project);
	setDirection(project, 'pl', 'rtl');
	addPage(project);
	removeReference(project);
	await project.build();
	shop = await startShop({}, { cwd: project.path });
	sitemap = await sitemapEntries(shop, `http://localhost:${shop.port}/shop`);
});

afterAll(async () => {
	await shop?.stop();
	project.remove();
});

describe('under a base path, with German as the default', () => {
	test('pages, pictures, search, cart and checkout work', () =>
		expectWorkingShop(`${shop.url}/shop`));

	test('every page, link, file and alternate answers', async () => {
		const sample = sitemap.filter(({ address, alternates }) => address === alternates.de);
		await expectSoundPages(shop, sample, [shop.url]);
	});

	test('German has no prefix and is x-default', async () => {
		const { lang, alternates } = await read('/shop/produkte');
		expect(lang).toBe('de');
		expect(new URL(alternates['x-default']).pathname).toBe('/shop/produkte');
		expect(new URL(alternates.en).pathname).toBe('/shop/en/products');
	});

	test.each([
		['/shop', '/shop/'],
		['/shop/de', '/shop/'],
		['/shop/de/produkte/?page=2', '/shop/produkte?page=2'],
		['/shop/about', '/shop/ueber-uns'],
		['/shop/EN-us/produkte', '/shop/en/products']
	])('%s redirects to %s', async (from, location) => {
		expect(await sendRequest(shop, from)).toMatchObject({ status: 308, headers: { location } });
	});

	test('the home page sends an English browser to English, cached or not', async () => {
		expect((await sendRequest(shop, '/shop/')).status).toBe(200);
		const { status, headers } = await sendRequest(shop, '/shop/', {
			headers: { 'accept-language': 'en' }
		});
		expect([status, headers.location]).toEqual([307, '/shop/en']);
	});

	test.each(['/', '/produkte', '/shopping', '/shopprodukte', '/else/produkte'])(
		'%s is outside the shop',
		async (path) => {
			expect((await sendRequest(shop, path)).status).toBe(404);
		}
	);

	test('in a browser, links and the picker stay under the base path', async () => {
		const page = await openPage({ locale: 'de' });
		await page.goto(`${shop.url}/shop/produkte`);
		await arrivedAt(page, `${shop.url}/shop/produkte`, 'de');
		await page.getByRole('link', { name: 'Steinzeugbecher' }).first().click();
		await arrivedAt(page, `${shop.url}/shop/produkte/steinzeugbecher`, 'de');
		await page.getByRole('banner').getByRole('link', { name: 'Meridian' }).click();
		await arrivedAt(page, `${shop.url}/shop/`, 'de');
		await pick(page, { language: 'English' });
		await arrivedAt(page, `${shop.url}/shop/en-de`, 'en-DE');

		await page.goto(`${shop.url}/shop/`);
		await arrivedAt(page, `${shop.url}/shop/en-de`, 'en-DE');
	});
});

test('a direction in the config overrides that of the script', async () => {
	expect(await read('/shop/pl')).toMatchObject({ lang: 'pl', dir: 'rtl' });
});

test('a new page gets its URL, redirects, hreflang, sitemap entry and caching', async () => {
	expect((await sendRequest(shop, '/shop/fr/care')).headers.location).toBe('/shop/fr/entretien');
	expect((await read('/shop/fr/entretien')).heading).toBe('Care (fr)');
	expect((await sendRequest(shop, '/shop/fr/entretien')).cache).toBe('memory');

	const entries = sitemap.filter(({ alternates }) => alternates.de?.endsWith('/shop/pflege'));
	expect(entries).toHaveLength(11);
	await expectSoundPages(shop, entries, [shop.url]);
});

test('with its folder and config lines deleted, the reference is gone', async () => {
	expect((await sendRequest(shop, '/shop/en/reference')).status).toBe(404);
	expect(JSON.stringify(sitemap)).not.toContain('referen');
	expect((await read('/shop/en')).links.join()).not.toContain('referen');
});
