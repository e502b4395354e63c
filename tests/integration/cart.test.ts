import { afterAll, beforeAll, expect, test } from 'vitest';
import { formatNumber } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale as locale, listed } from '#lib/i18n/locale.ts';
import { freePort } from '../support/processes.ts';
import { say, sellingShop } from '../support/selling-shop.ts';
import { newShopper } from '../support/shopper.ts';

const many = Array.from({ length: 51 }, (_, index) => `item-${index}`);
const fixture = sellingShop({
	cup: 500,
	rare: 3,
	gone: 0,
	...Object.fromEntries(many.map((id) => [id, 1]))
});
let shop;
beforeAll(async () => (shop = await fixture.start()));
afterAll(fixture.remove);

const number = (value) => formatNumber(value, locale);

test('adding, changing and removing leave only SKUs and quantities in the cookie', async () => {
	const shopper = newShopper(shop);
	expect((await shopper.add('cup', '٢')).status).toBe(303);
	await shopper.add('cup', ' ３ ');
	await shopper.add('rare');
	expect(shopper.cookie).toBe('cup=5&rare=1');
	await shopper.change('update', 'cup', '7');
	await shopper.change('remove', 'rare', 'whatever');
	expect(shopper.cookie).toBe('cup=7');
	expect((await shopper.open('/cart')).headers.get('cache-control')).toBe('private, no-store');
});

test('an update saves the quantities typed into other lines too, or none of them', async () => {
	const shopper = newShopper(shop);
	shopper.cookie = 'cup=1&rare=1';
	const update = (rare) =>
		shopper.post(href('/cart', { locale, query: '?/update' }), {
			sku: 'cup',
			quantity: '4',
			'quantity:rare': rare
		});
	expect([(await update('x')).status, shopper.cookie]).toEqual([400, 'cup=1&rare=1']);
	expect([(await update('2')).status, shopper.cookie]).toEqual([303, 'cup=4&rare=2']);
});

test.each(['0', '-1', '1.5', '1e1', '', 'two', '100', '9'.repeat(30)])(
	'the quantity %j is refused, and the cart stays as it was',
	async (typed) => {
		const shopper = newShopper(shop);
		await shopper.add('rare');
		const page = await shopper.add('cup', typed);
		expect(page.status).toBe(400);
		expect(page.alert).toContain(number(99));
		expect(shopper.cookie).toBe('rare=1');
	}
);

test('a shopper gets no more than is in stock, and is told so', async () => {
	const shopper = newShopper(shop);
	const reduced = say('cart_reduced', locale, { name: 'rare', number: number(3) });
	expect((await shopper.add('rare', 5)).alert).toBe(reduced);
	expect((await shopper.add('gone')).alert).toBe(say('cart_sold_out', locale, { name: 'gone' }));
	expect(shopper.cookie).toBe('rare=3');
});

test('a full cart refuses another line', async () => {
	const shopper = newShopper(shop);
	shopper.cookie = many
		.slice(1)
		.map((id) => `${id}=1`)
		.join('&');
	expect((await shopper.add(many[0])).alert).toBe(say('cart_full', locale));
	expect((await shopper.open('/checkout')).status).toBe(200);
});

test.each(listed)('a damaged cookie or a withdrawn product gets a message in $tag', async (own) => {
	const shopper = newShopper(shop, own);
	shopper.cookie = 'cup=2&%E0%A4%A=x&{"a":1}&rare=-1';
	expect((await shopper.open('/cart')).alert).toBe(say('cart_damaged', own));
	expect(shopper.cookie).toBe('cup=2');

	shopper.cookie = 'cup=2&__proto__=1&%00=1';
	expect((await shopper.open('/checkout')).alert).toBe(say('cart_withdrawn', own));
	expect(shopper.cookie).toBe('cup=2');
});

const abroad = listed.filter((other) => other !== locale).slice(0, 1);

test.for(abroad)('the cart goes along to the domain of $tag, and back', async (other) => {
	const PORT = String(await freePort());
	const [main, own] = [`http://localhost:${PORT}`, `http://127.0.0.1:${PORT}`];
	await fixture.start({ PORT, ORIGIN: main, LOCALE_ORIGINS: `${other.tag}=${own}` });
	const jars = { [main]: newShopper({ url: main }), [own]: newShopper({ url: own }) };
	const carts = () => [jars[main].cookie, jars[own].cookie];
	async function follow(location, referer) {
		while (location) {
			const url = new URL(location, main);
			({ location } = await jars[url.origin].request(url, { headers: { referer } }));
		}
	}
	async function pick({ tag }, from) {
		const form = { locale: tag, from };
		const picked = await jars[main].post(href('/api/locale', { locale }), form, { origin: from });
		await follow(picked.location, from);
	}

	await jars[main].add('cup', 2);
	jars[own].cookie = 'rare=1';
	await pick(other, main);
	expect(carts()).toEqual(['', 'rare=1&cup=2']);
	await pick(locale, own);
	expect(carts()).toEqual(['rare=1&cup=2', '']);

	const step = (to) => href('/api/cart', { locale, query: { to, cart: 'cup=9' } });
	await follow(step(main + href('/cart', { locale })), 'https://other.example/');
	expect(carts()).toEqual(['rare=1&cup=2', '']);
	expect((await jars[main].request(step('https://other.example/'))).status).toBe(400);
});
