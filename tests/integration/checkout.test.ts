import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { brand, invoice } from '#config';
import { formatCountry, formatNumber } from '#lib/i18n/format.ts';
import { isolate } from '#lib/i18n/isolate.ts';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale as locale, locales } from '#lib/i18n/locale.ts';
import { addressIn } from '../support/address.ts';
import { say, sellingShop } from '../support/selling-shop.ts';
import { newShopper } from '../support/shopper.ts';
import { startStripe } from '../support/stripe.ts';

const fixture = sellingShop({ cup: undefined, bulk: 1000, last: 1, spare: 1 });
let shop;
beforeAll(async () => (shop = await fixture.start()));
afterAll(fixture.remove);

async function withCup() {
	const shopper = newShopper(shop);
	await shopper.add('cup');
	return shopper;
}

const everyMarket = locales.filter(({ language }) => language === locale.language);

test('every market takes an order', async () => {
	const responses = await Promise.all(everyMarket.map((own) => newShopper(shop, own).buy('cup')));
	expect(everyMarket.filter((_, index) => responses[index].status !== 303)).toEqual([]);
});

test.each(everyMarket.filter((other) => other !== locale).slice(-1))(
	'the country $market sends the form on to its market, where the new total must be confirmed',
	async (abroad) => {
		const shopper = await withCup();
		const form = {
			...(await shopper.fillIn()),
			...(await addressIn(abroad)),
			country: abroad.market
		};
		const moved = await shopper.submit(form);
		expect([moved.status, moved.location]).toEqual([307, href('/checkout', { locale: abroad })]);

		const { status, inputs } = await shopper.post(moved.location, form);
		expect([status, inputs.name]).toEqual([409, form.name]);
		const placed = await shopper.post(moved.location, { ...form, quote: inputs.quote });
		expect((await shopper.request(placed.location)).text).toContain(
			formatCountry(abroad.market, abroad)
		);
	}
);

test.each(everyMarket.filter((other) => other !== locale).slice(-1))(
	'without JavaScript, a billing address keeps its country when delivery changes to $market',
	async (abroad) => {
		const shopper = await withCup();
		const { html } = await shopper.post(href('/checkout', { locale: abroad }), {
			...(await shopper.open('/checkout')).inputs,
			'billing-name': 'Kim',
			country: abroad.market,
			intent: 'review'
		});
		const [list] = html.match(/<select[^>]*name="billing-country".*?<\/select>/s);
		expect(list.match(/<option value="(\w*)"[^>]*selected/)[1]).toBe(locale.market);
	}
);

test('one client cannot hold the stock with unpaid orders, and is told what to do', async () => {
	const limited = await fixture.start({ UNPAID_UNITS_LIMIT: '100' });
	expect((await newShopper(limited).buy('bulk', 99)).status).toBe(303);

	const shopper = newShopper(limited);
	const { status, alert } = await shopper.buy('bulk', 2, { email: 'another@example.com' });
	const inputs = { limit: formatNumber(100, locale), email: isolate(brand.email, locale) };
	expect([status, alert]).toEqual([400, say('checkout_unpaid_limit', locale, inputs)]);
	await shopper.change('update', 'bulk', 1);
	expect((await shopper.submit(await shopper.fillIn())).status).toBe(303);
});

test.each([
	['country', 'ZZ'],
	['shipping', 'constructor'],
	['payment', 'cowries'],
	['discount', 'UNKNOWN'],
	['billing-country', '../x'],
	['billing-address-line1', 'A street and no more'],
	['tax-number', '=1+1']
])('%s=%s orders nothing, and keeps what was typed', async (name, value) => {
	const shopper = await withCup();
	const form = await shopper.fillIn();
	const { status, alert, inputs } = await shopper.submit({ ...form, [name]: value });
	expect([status, inputs.email]).toEqual([400, form.email]);
	expect(alert).not.toBe('');
});

test('a review orders nothing, even of a complete form', async () => {
	const shopper = await withCup();
	const { status } = await shopper.submit({ ...(await shopper.fillIn()), intent: 'review' });
	expect([status, shopper.cookie]).toEqual([200, 'cup=1']);
});

test('a code shows its new total before it is ordered with', async () => {
	await fixture.meridian('discounts', 'add', 'HALF', '--percent', '50');
	const shopper = await withCup();
	const form = { ...(await shopper.fillIn()), discount: 'ha\ufe0dlf' };
	const asked = await shopper.submit(form);
	expect(asked.status).toBe(409);
	expect(asked.text).toContain(say('order_discount', locale));

	const { location } = await shopper.submit({ ...form, quote: asked.inputs.quote });
	expect((await shopper.request(location)).text).toContain('HALF');
});

test('a form sent again with another address says that it came too late, and where the order goes', async () => {
	const shopper = await withCup();
	const form = await shopper.fillIn({ 'address-line1': 'Wrong Street 1' });
	const first = await shopper.submit(form);
	const again = await shopper.submit({ ...form, 'address-line1': 'Right Street 2' });

	expect(again.location).toBe(`${first.location}?resent`);
	expect((await shopper.request(again.location)).alert).toContain('Wrong Street 1');
	expect((await shopper.request(first.location)).alert).toBeFalsy();
});

describe('with cards', () => {
	let stripe, cardShop;
	beforeAll(async () => {
		stripe = await startStripe();
		cardShop = await fixture.start(stripe.settings);
	});
	afterAll(() => stripe.stop());

	const goesToStripe = ({ location }) => stripe.sessions.some(({ url }) => url === location);

	test('the card is the default, and the invoice is there if the config says so', async () => {
		expect(goesToStripe(await newShopper(cardShop).buy('cup'))).toBe(true);
		const byInvoice = await newShopper(cardShop).buy('cup', 1, { payment: 'invoice' });
		expect([byInvoice.status, goesToStripe(byInvoice)]).toEqual([
			invoice.besideCard ? 303 : 400,
			false
		]);
	});

	/** Orders by card and comes back from the payment page without paying. */
	async function leavePayment(sku, changes) {
		const shopper = newShopper(cardShop);
		await shopper.add(sku);
		const form = await shopper.fillIn(changes);
		const { quote } = (await shopper.submit({ ...form, intent: 'review' })).inputs;
		const { location } = await shopper.submit({ ...form, quote });
		const session = stripe.sessions.find(({ url }) => url === location);
		const [orderPage] = (await shopper.open('/cart')).html.match(/(?<=action=")[^"]*[\da-f]{32}/);
		return { shopper, session, orderPage };
	}

	test('a shopper who left the payment page orders again with the last unit and a one-use code', async () => {
		await fixture.meridian('discounts', 'add', 'ONCE', '--percent', '10', '--uses', '1');
		const typed = { discount: 'ONCE', name: 'Returning', 'billing-organization': 'Acme' };
		const { shopper, session, orderPage } = await leavePayment('last', typed);
		expect((await shopper.request(orderPage)).text).toContain(say('order_pay_otherwise', locale));

		const { location } = await shopper.post(orderPage, { intent: 'pay' });
		expect([location, shopper.cookie]).toEqual([href('/checkout', { locale }), 'last=1']);
		expect(session.status).toBe('expired');

		const { inputs } = await shopper.request(location);
		expect(inputs).toMatchObject(typed);
		const form = { ...(await shopper.fillIn(typed)), quote: inputs.quote };
		expect(goesToStripe(await shopper.submit(form))).toBe(true);
		await shopper.add('cup');
		expect((await shopper.open('/checkout')).html).not.toContain('Returning');
	});

	test('changing an unpaid order leads to the cart, which then stays as it is edited', async () => {
		const { shopper, orderPage } = await leavePayment('cup');
		const { location } = await shopper.post(orderPage, { intent: 'change' });
		expect([location, shopper.cookie]).toEqual([href('/cart', { locale }), 'cup=1']);
		await shopper.change('remove', 'cup', 0);
		expect((await shopper.open('/cart')).text).toContain(say('cart_empty', locale));
	});

	test('cancelling an unpaid order frees its stock and leaves the cart empty', async () => {
		const { shopper, orderPage } = await leavePayment('spare');
		await shopper.post(orderPage, { intent: 'cancel' });
		expect((await shopper.request(orderPage)).text).toContain(say('order_cancelled', locale));
		expect((await shopper.open('/cart')).text).toContain(say('cart_empty', locale));
		expect((await newShopper(cardShop).add('spare')).status).toBe(303);
	});

	test('an order that was paid in the meantime is not cancelled', async () => {
		const { shopper, session, orderPage } = await leavePayment('cup');
		stripe.pay(session);
		const { location } = await shopper.post(orderPage, { intent: 'change' });
		expect([cardShop.url + location, shopper.cookie]).toEqual([orderPage, '']);
		expect((await shopper.request(orderPage)).text).toContain(say('order_paid', locale));
	});

	test('an order can be changed while the provider is down', async () => {
		const { shopper, orderPage } = await leavePayment('cup');
		stripe.before = () => Promise.reject({ status: 500, message: 'Down' });
		const { location } = await shopper.post(orderPage, { intent: 'change' });
		stripe.before = undefined;
		expect([location, shopper.cookie]).toEqual([href('/cart', { locale }), 'cup=1']);
	});

	test('a total that Stripe finds too small says so, and can be paid by invoice', async () => {
		stripe.minimums[locale.currency.toLowerCase()] = 1e12;
		const shopper = newShopper(cardShop);
		const refused = await shopper.buy('cup');
		expect(refused.alert).toBe(say('payment_no_card', locale));

		const placed = await shopper.submit(await shopper.fillIn());
		expect([placed.status, goesToStripe(placed)]).toEqual([303, false]);
	});
});
