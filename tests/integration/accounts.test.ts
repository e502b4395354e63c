import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import PostalMime from 'postal-mime';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { href } from '#lib/i18n/href.ts';
import { listed } from '#lib/i18n/locale.ts';
import { addressIn } from '../support/address.ts';
import { say, sellingShop } from '../support/selling-shop.ts';
import { newShopper } from '../support/shopper.ts';
import { startStripe } from '../support/stripe.ts';

const locale = listed.at(-1);
const path = (route, query) => href(route, { locale, query });
const action = (name) => path('/service/account', `?/${name}`);
const fixture = sellingShop({ cup: undefined });
let shop;

beforeAll(async () => (shop = await fixture.start()));
afterAll(fixture.remove);

const order = async (email, name) =>
	(await newShopper(shop, locale).buy('cup', 1, { email, name })).location;

async function linkFor(email, from = shop) {
	const before = fixture.mailFiles();
	const fresh = () =>
		fixture.mailFiles().find((name) => name.startsWith('sign-in') && !before.includes(name));
	await newShopper(from, locale).post(action('ask'), { email });
	await expect.poll(fresh).toBeDefined();
	const { text } = await PostalMime.parse(
		readFileSync(join(fixture.env.DATA_DIR, 'mail', fresh()))
	);
	return /http\S+link=[\w-]+/.exec(text)[0];
}

async function signIn(email, customer = newShopper(shop, locale)) {
	await customer.post(
		action('enter'),
		(await customer.request(await linkFor(email, customer.shop))).inputs
	);
	return customer;
}

test("a link survives a scanner's visit and works once", async () => {
	const link = await linkFor('once@example.com');
	const { inputs } = await newShopper(shop, locale).request(link);
	expect((await newShopper(shop, locale).post(action('enter'), inputs)).status).toBe(303);
	const again = await newShopper(shop, locale).post(action('enter'), inputs);
	expect([again.status, again.alert]).toEqual([410, say('account_link_used', locale)]);
});

test('an account lists the orders of its e-mail address and no others', async () => {
	const own = await order('Own@example.com', 'Own Name');
	const other = await order('other@example.com', 'Other Name');
	const customer = await signIn('own@example.com');

	const { html, headers } = await customer.open('/service/account');
	expect(headers.get('cache-control')).toContain('no-store');
	expect(html).toContain(own.slice(-32));
	expect(html).not.toContain(other.slice(-32));
	expect(html.match(/INV-\d+/g)).toContain('INV-00001');
});

test('the checkout is filled in only from orders that the customer placed while signed in', async () => {
	const email = 'filled@example.com';
	const strangers = { email, name: 'Stranger', 'address-line1': 'Other Street 9' };
	const customer = await signIn(email);
	await newShopper(shop, locale).buy('cup', 1, strangers);
	await customer.add('cup');
	expect((await customer.open('/checkout')).html).not.toMatch(/Stranger|Other Street/);

	await customer.buy('cup', 1, { email: 'Filled@example.com', name: 'Own Name' });
	await newShopper(shop, locale).buy('cup', 1, strangers);
	await (await signIn('stranger@example.com')).buy('cup', 1, strangers);
	await customer.add('cup');
	const street = (await addressIn(locale))['address-line1'];
	const { inputs } = await customer.open('/checkout');
	expect(inputs).toMatchObject({
		email,
		name: 'Own Name',
		'address-line1': street
	});
	expect(JSON.parse((await customer.request(path('/api/account'))).html)).toEqual({
		name: 'Own Name'
	});
});

test('a public page is the same for a customer, and comes from the cache', async () => {
	const forGuest = await newShopper(shop, locale).open('/products');
	const forCustomer = await (await signIn('same@example.com')).open('/products');
	expect(forCustomer.headers.get('cache-status')).toContain('hit');
	expect(forCustomer.html).toBe(forGuest.html);
});

test('signing out everywhere ends the other sessions too', async () => {
	const [one, two] = [await signIn('two@example.com'), await signIn('two@example.com')];
	expect((await two.request(path('/api/account/data'))).status).toBe(200);
	await one.post(action('leave'), { everywhere: '' });
	expect((await two.request(path('/api/account/data'))).status).toBe(401);
});

test('a customer downloads their data, and erases it once their orders are finished', async () => {
	const customer = await signIn('gone@example.com');
	const details = { email: 'gone@example.com', name: 'Gone Name' };
	const { location: page } = await customer.buy('cup', 1, details);
	const { orders } = JSON.parse((await customer.request(path('/api/account/data'))).html);
	expect(orders).toMatchObject([{ details: { name: 'Gone Name' } }]);

	expect((await newShopper(shop, locale).post(action('erase'), {})).status).toBe(303);
	expect((await customer.post(action('erase'), {})).status).toBe(409);
	expect((await customer.request(page)).status).toBe(200);
	await fixture.meridian('orders', 'cancel', String(orders[0].number));
	expect((await customer.post(action('erase'), {})).alert).toBe(say('account_erased', locale));
	expect((await customer.request(page)).status).toBe(404);
	expect((await customer.request(path('/api/account/data'))).status).toBe(401);
});

test("a stranger's guest order under my e-mail address does not stop me from erasing my data", async () => {
	const email = 'target@example.com';
	const customer = await signIn(email);
	const own = (await customer.buy('cup', 1, { email })).location;
	const strangers = await order(email, 'Stranger');
	const { orders } = JSON.parse((await customer.request(path('/api/account/data'))).html);
	const [strangersNumber, ownNumber] = orders.map(({ number }) => String(number));
	await fixture.meridian('orders', 'cancel', ownNumber);

	const { alert } = await customer.post(action('erase'), {});
	expect(alert).toBe(say('account_erased_except', locale, { numbers: strangersNumber }));
	expect((await customer.request(own)).status).toBe(404);
	expect((await customer.request(strangers)).text).toContain('Stranger');
});

describe('with cards', () => {
	let stripe, cardShop;
	beforeAll(async () => {
		stripe = await startStripe();
		cardShop = await fixture.start(stripe.settings);
	});
	afterAll(() => stripe.stop());

	const cartText = async (shopper) => (await shopper.open('/cart')).text;
	const waiting = say('order_awaiting_payment', locale);

	test('an order whose payment could not be started is not shown', async () => {
		const email = 'failed@example.com';
		const customer = await signIn(email, newShopper(cardShop, locale));
		stripe.before = () => Promise.reject({ status: 500, message: 'Down' });
		expect((await customer.buy('cup', 1, { email })).status).toBe(503);
		expect((await customer.buy('cup', 1, { email })).status).toBe(503);
		stripe.before = undefined;
		expect((await customer.open('/service/account')).text).toContain(
			say('account_no_orders', locale)
		);

		await customer.buy('cup', 1, { email });
		expect((await customer.open('/service/account')).text).toContain(waiting);
	});

	test('after signing out, the browser no longer leads to the unpaid order', async () => {
		const customer = await signIn('left@example.com', newShopper(cardShop, locale));
		await customer.buy('cup', 1, { email: 'left@example.com' });
		expect(await cartText(customer)).toContain(waiting);
		await customer.post(action('leave'), {});
		expect(await cartText(customer)).not.toContain(waiting);
	});

	test("whoever signs in is not led to the previous person's unpaid order", async () => {
		const browser = newShopper(cardShop, locale);
		await browser.buy('cup');
		expect(await cartText(browser)).toContain(waiting);
		await signIn('next@example.com', browser);
		expect(await cartText(browser)).not.toContain(waiting);
	});
});
