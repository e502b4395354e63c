import { afterAll, beforeAll, expect, test } from 'vitest';
import { readHtml } from '../../../e2e/support/html.ts';
import { newTranslator } from '../../integration/admin/translator.ts';
import { sendRequest } from '../../support/http.ts';
import { copyProject } from '../../support/project.ts';
import { startShop } from '../../support/shop.ts';
import { expectWorkingShop } from '../working-shop.ts';
import { addDocumentedPage, addEndpoints, documentedImports, restoreShop } from './fork.ts';

const project = copyProject();
let shop;

// A fork of the first release that has taken today's code, and changed nothing of its own.
beforeAll(async () => {
	await restoreShop(project);
	addDocumentedPage(project);
	addEndpoints(project);
	await project.build();
	shop = await startShop({}, { cwd: project.path });
});

afterAll(async () => {
	await shop?.stop();
	project.remove();
});

const json = async (path, init) => (await fetch(shop.url + path, init)).json();

test('its config and content make a working shop', () => expectWorkingShop(`${shop.url}/de`));

test('the page in its manual is served, translated and cached', async () => {
	const { heading, alternates } = readHtml((await sendRequest(shop, '/de/kurse')).text);
	expect(heading).toBe('Workshops (de)');
	expect(new URL(alternates.fr).pathname).toBe('/fr/ateliers');
	expect((await sendRequest(shop, '/de/kurse')).cache).toBe('memory');
});

test('every import path in its manual and in that of release 1.1 resolves, with the same exports', async () => {
	const found = await json('/api/exports');
	for (const [path, names] of Object.entries(documentedImports))
		expect(found[path], path).toEqual(expect.arrayContaining(names));
});

test('content, search and the payment method are called as before', async () => {
	expect(await json('/api/own')).toEqual({ found: ['stoneware-mug'], payment: 'invoice' });
});

test('its translations lock opens whole, and a save in the back office keeps every other line', async () => {
	const lock = () => JSON.parse(project.read('translations.lock.json'));
	const before = lock();
	const staff = await newTranslator(shop);
	const outdated = async () => (await staff.open('/ar?kind=products&status=outdated')).text;
	expect(await outdated()).not.toContain('products/');

	const mug = 'content:products/stoneware-mug';
	await (await staff.edit(mug, 'en')).save({ summary: 'A new mug.' });
	expect(await outdated()).toContain('products/stoneware-mug');
	expect(lock()).toMatchObject(before);
});

/** The three steps that its manual gives a script, which knows no other field. */
async function orderByScript(cart, checkout, address) {
	const cookies = new Map();
	async function send(path, fields) {
		const response = await fetch(shop.url + path, {
			...(fields && { method: 'POST', body: new URLSearchParams(fields) }),
			headers: { origin: shop.url, cookie: [...cookies.values()].join('; ') },
			redirect: 'manual'
		});
		for (const [pair] of response.headers.getSetCookie().map((line) => line.split(';')))
			cookies.set(pair.split('=')[0], pair);
		const html = await response.text();
		const hidden = (name) => html.match(`name="${name}"[^>]* value="([^"]*)"`)?.[1] ?? '';
		const { status, headers } = response;
		return { status, headers, fields: { quote: hidden('quote'), attempt: hidden('attempt') } };
	}

	expect((await send(`${cart}?/add`, { sku: 'MUG-SAGE', quantity: '2' })).status).toBe(303);
	const person = { email: 'noor@example.com', name: 'Noor', 'address-line1': 'Harbour 1' };
	const post = ({ fields }) => send(checkout, { ...fields, ...person, ...address });
	let answer = await post(await send(checkout));
	if ([200, 409].includes(answer.status)) answer = await post(answer);
	expect(answer.status).toBe(303);
	const { pathname } = new URL(answer.headers.get('location'), shop.url);
	return readHtml((await sendRequest(shop, pathname)).text).prices.map(({ value }) => value);
}

test('its ordering script pays the same totals, and markPaid records the money', async () => {
	const california = { 'address-level2': 'Fresno', 'address-level1': 'CA', 'postal-code': '93650' };
	// Two mugs at 28 and shipping at 9, plus 7.25%.
	expect(await orderByScript('/cart', '/checkout', california)).toContain('69.71');
	const berlin = { 'address-level2': 'Berlin', 'postal-code': '10115' };
	expect(await orderByScript('/de/warenkorb', '/de/kasse', berlin)).toContain('58.90');

	const headers = { 'content-type': 'application/json', origin: shop.url };
	const markPaid = () => json('/api/own', { method: 'POST', body: '1001', headers });
	expect([await markPaid(), await markPaid()]).toEqual([true, false]);
});
