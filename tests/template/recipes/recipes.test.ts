// Applies every page of docs/recipes, as it is printed, to a created shop, and shops in the result.
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import PostalMime from 'postal-mime';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../../support/processes.ts';
import { root, succeed } from '../../support/project.ts';
import { startShop } from '../../support/shop.ts';
import { newShopper } from '../../support/shopper.ts';
import { applyRecipe } from './apply-recipe.ts';
import { startMollie } from './mollie.ts';

const scratch = scratchFolder();
const cwd = join(scratch.path, 'shop');
const DATA_DIR = join(scratch.path, 'data');
const calls = [];
let mollie, shop, isWarehouseDown;

const warehouse = createServer(async (request, response) => {
	calls.push({
		id: request.headers['idempotency-key'],
		...(await json(request)),
		isAccepted: !isWarehouseDown
	});
	response.writeHead(isWarehouseDown ? 503 : 204).end();
});

beforeAll(async () => {
	const flags = ['--default-locale', 'en-DE', '--locales', 'en-IT', '--no-reference', '--yes'];
	await succeed('node', [join(root, 'bin/meridian.js'), 'create', cwd, ...flags]);
	const recipes = readdirSync(join(cwd, 'docs/recipes'));
	expect(recipes).toEqual(['checkout-field.md', 'order-event.md', 'payment-provider.md']);
	for (const name of recipes)
		await applyRecipe(readFileSync(join(cwd, 'docs/recipes', name), 'utf8'), cwd);
	await succeed('npm', ['run', 'build'], { cwd });

	mollie = await startMollie(scratch.path);
	await once(warehouse.listen(0, '127.0.0.1'), 'listening');
	const WAREHOUSE_URL = `http://127.0.0.1:${warehouse.address().port}`;
	shop = await startShop({ ...mollie.settings, WAREHOUSE_URL, DATA_DIR }, { cwd });
});

afterAll(async () => {
	await shop?.stop();
	mollie?.stop();
	warehouse.close();
	scratch.remove();
});

const meridian = (...args) =>
	succeed('node', ['--no-warnings', 'bin/meridian.js', ...args], {
		cwd,
		env: { ...mollie.settings, DATA_DIR }
	});
const mailFile = (name) => join(DATA_DIR, 'mail', `${name}.eml`);
const berlin = { 'address-level2': 'Berlin', 'postal-code': '10115' };
const rome = { 'address-level2': 'Roma', 'address-level1': 'RM', 'postal-code': '00144' };

/** Orders two mugs, and returns the checkout's last response. */
async function checkOut(fields, { prefix = '', address = berlin } = {}) {
	const shopper = newShopper(shop);
	await shopper.post(`${prefix}/cart?/add`, { sku: 'MUG-SAGE', quantity: '2' });
	const { attempt, quote } = (await shopper.request(`${prefix}/checkout`)).inputs;
	const person = { email: 'noor@example.com', name: 'Noor', 'address-line1': 'Harbour 1' };
	const response = await shopper.post(`${prefix}/checkout`, {
		attempt,
		quote,
		...person,
		...address,
		...fields
	});
	const url =
		mollie.payments.find(({ _links }) => _links.checkout.href === response.location)?.redirectUrl ??
		response.location;
	const page = () => shopper.request(url);
	const number = url && /<title>\D*(\d+)/.exec((await page()).html)[1];
	return { ...response, page, number };
}

test('the shop’s own static checks pass with every recipe applied', () =>
	succeed('npm', ['test', '--', 'checks'], { cwd }));

test('a Mollie order is confirmed, invoiced and refunded only as Mollie says', async () => {
	const { location, page, number } = await checkOut({ payment: 'mollie' });
	const payment = mollie.payments.at(-1);
	expect(location).toBe(payment._links.checkout.href);
	expect(payment).toMatchObject({
		amount: { currency: 'EUR', value: '58.90' },
		webhookUrl: `${shop.url}/api/webhooks/mollie`
	});

	// Anyone can call the webhook, so a call alone must change nothing.
	expect(await mollie.notify(payment)).toBe(200);
	expect((await page()).text).toMatch(/waiting for payment/);
	expect((await page()).text).not.toContain('INV-');
	await expect(meridian('orders', 'refund', number)).rejects.toThrow('has not been paid');
	await expect(meridian('orders', 'ship', number)).rejects.toThrow('still waiting');

	payment.status = 'paid';
	await mollie.notify(payment);
	expect((await page()).text).toMatch(/We have received your payment[^]*INV-/);
	await expect.poll(() => existsSync(mailFile(`${number}-confirmation`))).toBe(true);

	expect(await meridian('orders', 'refund', number, '--line', 'MUG-SAGE=1')).toContain(
		'Mollie is refunding 26.00 EUR'
	);
	expect(mollie.refunds).toMatchObject([{ amount: { value: '26.00' } }]);
	expect((await page()).text).toContain('is under way');
	expect((await page()).text).not.toContain('CN-');
	mollie.refunds[0].status = 'refunded';
	await mollie.notify(payment);
	expect((await page()).text).toMatch(/We have refunded[^]*CN-/);
});

test('a Mollie payment that expires cancels its order, with no webhook', async () => {
	const { page } = await checkOut({ payment: 'mollie' });
	mollie.payments.at(-1).status = 'expired';
	await expect.poll(async () => (await page()).text).toMatch(/has been cancell?ed/);
});

test('a gift note is on the order’s page, in its mail, in the back office and in both exports, until erasure', async () => {
	const [note, email] = ['=Happy <b>birthday</b>', 'gift@example.com'];
	const tooLong = await checkOut({ payment: 'invoice', 'gift-note': 'x'.repeat(121) });
	expect([tooLong.status, tooLong.html.match(/<input[^>]*aria-invalid="true"[^>]*>/g)]).toEqual([
		400,
		[expect.stringContaining('gift-note')]
	]);

	const { page, number } = await checkOut({ payment: 'invoice', 'gift-note': note, email });
	expect((await page()).text).toMatch(new RegExp(`Gift note\\s*${note}`));
	await expect.poll(() => existsSync(mailFile(`${number}-confirmation`))).toBe(true);
	expect((await PostalMime.parse(readFileSync(mailFile(`${number}-confirmation`)))).text).toContain(
		note
	);

	const owner = newShopper(shop);
	await owner.post(/\/admin\/sign-in\/\S+/.exec(await meridian('admin'))[0], {});
	expect((await owner.request(`/admin/orders/${number}`)).text).toContain(note);
	const [row] = parse(await meridian('orders', 'export', '--search', number), {
		bom: true,
		columns: true
	});
	expect(row['gift-note']).toBe(`'${note}`);
	expect(JSON.parse(await meridian('customer', 'export', email)).orders[0].fields).toEqual({
		'gift-note': note
	});

	await meridian('customer', 'erase', email, '--force');
	expect(await meridian('orders', 'export')).not.toContain('birthday');
});

test('the Italian tax code is asked for in Italy, checked, and printed on the invoice', async () => {
	const inItaly = (code) =>
		checkOut({ payment: 'invoice', 'codice-fiscale': code }, { prefix: '/en-it', address: rome });
	expect((await inItaly('')).status).toBe(400);
	expect((await inItaly('123')).text).toContain('Enter 16 letters and digits');

	const { page } = await inItaly('aaa bbb 00a00 a000a');
	const [link] = /\/en-it\/invoices\/\w+/.exec((await page()).html);
	expect((await newShopper(shop).request(link)).text).toContain('Codice fiscale: AAABBB00A00A000A');
});

test('the warehouse hears of an order and of its cancellation, in order, though it was down', async () => {
	isWarehouseDown = true;
	const { number } = await checkOut({ payment: 'invoice' });
	await meridian('orders', 'cancel', number);
	const own = () => calls.filter(({ order }) => order === Number(number));
	await expect.poll(() => own().length).toBeGreaterThan(0);
	isWarehouseDown = false;

	const accepted = () => own().filter(({ isAccepted }) => isAccepted);
	await expect
		.poll(accepted, { timeout: 120_000 })
		.toMatchObject([
			{ event: 'confirmed', id: own()[0].id, lines: [{ sku: 'MUG-SAGE', quantity: 2 }] },
			{ event: 'cancelled' }
		]);
});
