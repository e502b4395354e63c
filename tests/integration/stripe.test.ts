import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { basePath } from '#config';
import { defaultLocale as locale, listed } from '#lib/i18n/locale.ts';
import { say, sellingShop } from '../support/selling-shop.ts';
import { newShopper } from '../support/shopper.ts';
import { refuse } from '../support/stripe-account.ts';
import { startStripe } from '../support/stripe.ts';

let stripe, fixture, shop;

beforeAll(async () => {
	stripe = await startStripe();
	const stock = { cup: undefined, paid: 1, expiring: 2, refused: 1, debited: 1 };
	fixture = sellingShop(stock, { ...stripe.settings, ADMIN_TOKEN: 'a'.repeat(32) });
	shop = await fixture.start();
});
afterEach(() => void (stripe.before = stripe.after = undefined));
afterAll(() => Promise.all([fixture.remove(), stripe.stop()]));

const shopUrl = (path) => shop.url + basePath + path;
const send = (event, signing) => stripe.send(shopUrl('/api/webhooks/stripe'), event, signing);
const health = async () => (await fetch(shopUrl('/healthz'))).json();
const onCreateSession = (act) => (call) => call === 'POST /v1/checkout/sessions' && act();

async function startPaying(sku, own = locale, quantity = 1) {
	const shopper = newShopper(shop, own);
	const { location } = await shopper.buy(sku, quantity);
	const session = stripe.sessions.find(({ url }) => url === location);
	const number = session.params.client_reference_id;
	const page = () => shopper.request(session.params.success_url);
	return {
		shopper,
		session,
		number,
		page,
		text: async () => (await page()).text,
		mail: () => fixture.mailFiles().flatMap((name) => name.match(`^${number}-(.*).eml`)?.[1] ?? [])
	};
}

/** How many a shopper can put in the cart. */
async function unitsLeft(sku) {
	const shopper = newShopper(shop);
	await shopper.add(sku, 9);
	return Number(new URLSearchParams(shopper.cookie).get(sku));
}

test.each(listed)('Stripe is asked for the total that the page shows in $tag', async (own) => {
	const { session, page } = await startPaying('cup', own);
	const { text, prices } = await page();
	const units = { bif: 1, clp: 1, jpy: 1, krw: 1, vnd: 1, bhd: 1e3, jod: 1e3, kwd: 1e3, omr: 1e3 };

	expect(text).toContain(say('order_awaiting_payment', own));
	expect(session.currency).toBe(own.currency.toLowerCase());
	expect(session.amount_total / (units[session.currency] ?? 100)).toBe(Math.max(...prices));
	expect(session.params.locale).toMatch(new RegExp(`^(auto$|${own.id.split('-')[0]}(-|$))`));
	if (/^(en|de|fr|es|pl|ja)$/.test(own.language)) expect(session.params.locale).not.toBe('auto');
});

test('a bad signature or another amount pays nothing, and shows until a good event comes', async () => {
	const { session, text, mail } = await startPaying('paid');
	const completed = (changes) => ({
		type: 'checkout.session.completed',
		data: { object: { ...session, payment_status: 'paid', ...changes } }
	});
	expect(await send(completed(), { secret: 'whsec_other' })).toBe(400);
	expect(await send(completed(), { timestamp: Math.floor(Date.now() / 1000) - 600 })).toBe(400);
	await expect.poll(health).toMatchObject({
		status: 'degraded',
		checks: { webhooks: 'down' },
		stuck: ['refused_webhooks']
	});
	await expect.poll(shop.output).toContain('check STRIPE_WEBHOOK_SECRET');
	const headers = { authorization: `Bearer ${fixture.env.ADMIN_TOKEN}` };
	const metrics = async () => (await fetch(shopUrl('/metrics'), { headers })).text();
	await expect.poll(metrics).toContain('meridian_stuck{kind="refused_webhooks"} 2');

	expect(await send(completed({ amount_total: 1 }))).toBe(200);
	expect(await send(completed({ id: 'cs_of_another_shop' }))).toBe(200);
	await expect.poll(health).toMatchObject({ status: 'ok' });
	expect(await text()).toContain(say('order_awaiting_payment', locale));
	expect(mail()).toEqual([]);

	const event = stripe.pay(session);
	expect(await Promise.all([send(event), send(event), send(event)])).toEqual([200, 200, 200]);
	await send({ ...event, type: 'checkout.session.expired' });
	expect(await text()).toContain(say('order_paid', locale));
	expect(await unitsLeft('paid')).toBe(0);
	await expect.poll(mail).toEqual(['confirmation', 'copy']);
});

test('with no webhook, a shopper who has paid sees it, and later a refund and a dispute', async () => {
	const { session, number, text } = await startPaying('cup');
	stripe.pay(session);
	await expect.poll(text).toContain(say('order_paid', locale));

	expect(await fixture.meridian('orders', 'refund', number, '--amount', '1')).toContain(
		'Stripe is'
	);
	await send(stripe.dispute(session, 'needs_response'));
	const [refunded] = say('order_refunded', locale, { amount: '|' }).split('|').sort().reverse();
	expect(await text()).toContain(refunded);
	expect(await text()).toContain(say('order_disputed', locale));
});

test('a bank debit is under way, not payable again, and its failure is mailed', async () => {
	const { session, page, text, mail } = await startPaying('debited');
	await send(stripe.beginDebit(session));
	expect(await text()).toContain(say('order_payment_under_way', locale));
	expect((await page()).html).not.toContain(session.url);
	await expect.poll(mail).toEqual(['pending']);

	await send(stripe.failDebit(session));
	expect(await text()).toContain(say('order_payment_failed', locale));
	expect(await unitsLeft('debited')).toBe(1);
	await expect.poll(mail).toEqual(['failed', 'pending']);
});

test('an expired session returns its stock once, and gives the shopper their cart back', async () => {
	const { shopper, session, mail } = await startPaying('expiring', locale, 2);
	expect([await unitsLeft('expiring'), shopper.cookie]).toEqual([0, '']);
	const event = stripe.expire(session);
	await Promise.all([send(event), send(event)]);
	expect(await unitsLeft('expiring')).toBe(2);

	expect((await shopper.open('/cart')).text).toContain(say('cart_restored', locale));
	expect(shopper.cookie).toBe('expiring=2');
	await shopper.change('remove', 'expiring', 0);
	await shopper.open('/cart');
	expect(shopper.cookie).toBe('');

	const elsewhere = newShopper(shop);
	const { success_url } = session.params;
	expect((await elsewhere.request(success_url)).text).toContain(say('order_back_to_cart', locale));
	await elsewhere.post(success_url, {});
	await elsewhere.post(success_url, {});
	expect([elsewhere.cookie, mail()]).toEqual(['expiring=2', []]);
});

test('cancelling an unpaid card order expires its session, and mails the shopper', async () => {
	const { session, number, mail } = await startPaying('cup');
	await fixture.meridian('orders', 'cancel', number);
	await expect.poll(() => [session.status, mail()]).toEqual(['expired', ['cancelled']]);
});

test('when Stripe refuses, cart and stock are kept; a double click then makes one session', async () => {
	const shopper = newShopper(shop);
	await shopper.add('refused');
	const form = await shopper.fillIn();
	stripe.before = onCreateSession(() => refuse('Not allowed'));
	const refused = await shopper.submit(form);
	stripe.before = undefined;
	expect([refused.status, refused.alert]).toEqual([503, say('checkout_payment_failed', locale)]);

	const before = stripe.sessions.length;
	const again = { ...form, attempt: refused.inputs.attempt };
	const responses = await Promise.all([shopper.submit(again), shopper.submit(again)]);
	expect(stripe.sessions).toHaveLength(before + 1);
	for (const { location } of responses) expect(location).toBe(stripe.sessions.at(-1).url);
});

test('an order stays payable when Stripe fails only the second half of a double click', async () => {
	const shopper = newShopper(shop);
	await shopper.add('cup');
	const form = await shopper.fillIn();
	let calls = 0;
	let secondArrived;
	const both = new Promise((resolve) => (secondArrived = resolve));
	stripe.after = onCreateSession(async () => {
		if (++calls === 1) return both;
		secondArrived();
		await Promise.race(clicks);
		refuse('Something broke');
	});
	const clicks = [shopper.submit(form), shopper.submit(form)];
	const responses = await Promise.all(clicks);

	const { url } = stripe.sessions.at(-1);
	expect(responses.map(({ location }) => location)).toEqual([url, url]);
});

test('a shopper who comes back without paying finds the way to the payment again', async () => {
	const { shopper, session, page } = await startPaying('cup');
	const link = `href="${session.params.success_url}"`;
	expect((await shopper.open('/cart')).html).toContain(link);
	expect((await page()).html).toContain(`href="${session.url}"`);
	await send(stripe.pay(session));
	expect((await shopper.open('/cart')).html).not.toContain(link);
});
