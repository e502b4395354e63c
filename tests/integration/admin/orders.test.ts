import { parse } from 'csv-parse/sync';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { basePath } from '#config';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { queueTemplateMail } from '#lib/server/platform/mail/queue.ts';
import { findOrder } from '#lib/server/selling/orders/order.ts';
import { storeWithdrawal } from '#lib/server/selling/withdrawals/withdrawals.ts';
import { sellingShop } from '../../support/selling-shop.ts';
import { newShopper } from '../../support/shopper.ts';
import { adminPath, newStaff, sayToStaff as say } from '../../support/staff.ts';
import { refuse } from '../../support/stripe-account.ts';
import { startStripe } from '../../support/stripe.ts';

let stripe, place, shop, owner, db;

beforeAll(async () => {
	stripe = await startStripe();
	place = sellingShop({ cup: undefined }, stripe.settings);
	shop = await place.start();
	owner = await newStaff(shop);
	db = await openDatabase(place.env);
});
afterEach(() => void (stripe.before = stripe.after = undefined));
afterAll(() => Promise.all([db.destroy().then(place.remove), stripe.stop()]));

const change = (write) => db.transaction().execute(write);

async function listed(query = '') {
	const { html } = await owner.request(adminPath(query));
	return [...html.matchAll(/href="[^"]*\/admin\/orders\/(\d+)"/g)].map(([, n]) => Number(n));
}

async function order({ isPaid = true, ...details } = {}) {
	const { location } = await newShopper(shop).buy('cup', 1, details);
	const session = stripe.sessions.find(({ url }) => url === location);
	const number = Number(session.params.client_reference_id);
	const send = (event) => stripe.send(`${shop.url}${basePath}/api/webhooks/stripe`, event);
	if (isPaid) await send(stripe.pay(session));
	const address = adminPath(`/orders/${number}`);
	return {
		number,
		session,
		send,
		page: () => owner.request(address),
		act: (action, fields = {}) => owner.post(`${address}?/${action}`, fields),
		now: () => findOrder(db, 'number', number),
		refunds: () => stripe.refunds.filter((one) => one.payment_intent === session.payment_intent)
	};
}

test('a paid order waits to be shipped, and then has its tracking and its history', async () => {
	const [paid, unpaid] = [await order(), await order({ isPaid: false })];
	expect(await listed()).toEqual([paid.number]);
	expect((await unpaid.act('ship')).alert).toBe(say('admin_refused_awaits_card'));

	const { text } = await paid.act('ship', { tracking: ' <b>JJD\n01 ' });
	expect(text).toContain(say('admin_done_shipped'));
	expect(text).toContain('<b>JJD 01');
	expect(await listed()).toEqual([]);
	expect(await listed('?status=shipped')).toEqual([paid.number]);
	await expect.poll(place.mailFiles).toContain(`${paid.number}-shipped.eml`);
	expect((await paid.act('cancel')).alert).toBe(say('admin_refused_shipped'));
});

test('a search looks through every order, and the CSV holds what the list does', async () => {
	const { number } = await order({ isPaid: false, name: '=Zoë Müller' });
	expect(await listed('?q=muller')).toEqual([number]);
	expect(await listed(`?q=${number}`)).toEqual([number]);
	expect(await listed('?q=muller&status=paid')).toEqual([]);
	expect(await listed(`?status=all&before=${number}`)).not.toContain(number);

	const { html } = await owner.request(adminPath('/orders/download?q=muller'));
	const rows = parse(html, { columns: true, delimiter: [',', ';'] });
	expect(rows).toMatchObject([{ Order: String(number), Name: "'=Zoë Müller" }]);
});

test('a refund goes through Stripe once, however often its form is sent', async () => {
	const { page, act, refunds, now, session } = await order();
	const form = { id: (await page()).inputs.id, amount: '5' };
	await Promise.all([act('refund', form), act('refund', form)]);
	const again = await act('refund', form);
	expect(again.text).toContain(say('admin_done_refund_repeat'));
	expect(again.text).toContain(say('admin_orders_partly_refunded'));
	expect(refunds()).toHaveLength(1);

	const { id, amount } = again.inputs;
	const { text, inputs } = await act('refund', { id, amount });
	expect(refunds()[0].amount + refunds()[1].amount).toBe(session.amount_total);
	expect((await now()).refunded).toBe((await now()).totals.total);
	expect(text.match(/CN-\d+/g)).toHaveLength(2);
	expect(inputs).not.toHaveProperty('amount');
});

test('lines are refunded from the order’s page, and more than is left is refused', async () => {
	const { page, act, refunds, now } = await order();
	const { id } = (await page()).inputs;
	for (const quantity of ['0', '2', 'x']) {
		const { status, alert } = await act('refund', { id, 'line:cup': quantity });
		expect([status, alert]).toEqual([400, say('admin_refused_bad_lines')]);
	}
	const { inputs } = await act('refund', { id, 'line:cup': '1', restock: 'on' });
	expect([refunds().length, (await now()).refunded > 0]).toEqual([1, true]);
	expect(inputs).not.toHaveProperty('line:cup');
	expect(inputs, 'nothing is left to ship').not.toHaveProperty('tracking');
});

test('ticked orders are cancelled together, except one that has been paid since', async () => {
	const orders = [await order({ isPaid: false }), await order({ isPaid: false }), await order()];
	await owner.post(
		adminPath('?status=unpaid'),
		orders.map(({ number }) => ['number', number])
	);
	const now = await Promise.all(orders.map(({ now }) => now()));
	expect(now.map(({ status }) => status)).toEqual(['cancelled', 'cancelled', 'open']);
	expect((await orders[2].act('cancel', { ifUnpaid: 'yes' })).alert).toBe(
		say('admin_refused_paid')
	);
});

test.each(['', '0', '-1', 'five', '99999999'])(
	'"%s" is not refunded, and stays',
	async (amount) => {
		const { page, act, refunds } = await order();
		const { status, alert, inputs } = await act('refund', { id: (await page()).inputs.id, amount });
		expect([status, alert, inputs.amount]).toEqual([400, say('admin_refused_bad_amount'), amount]);
		expect(refunds()).toEqual([]);
	}
);

test('a refund that Stripe refuses says why, and can then be made by hand', async () => {
	const { page, act, refunds, now } = await order();
	stripe.before = (call) => call === 'POST /v1/refunds' && refuse('The balance is too low');
	const { alert, inputs } = await act('refund', { id: (await page()).inputs.id, amount: '5' });
	expect(alert).toContain(say('admin_refused_provider_refused'));
	expect(alert).toContain('The balance is too low');

	await act('refund', { id: inputs.id, amount: inputs.amount, byHand: 'on' });
	expect((await now()).refunded).toBeGreaterThan(0);
	expect(refunds()).toEqual([]);
});

test('a refund whose answer is lost is not made twice by trying again', async () => {
	const { page, act, refunds } = await order();
	stripe.after = (call) => call === 'POST /v1/refunds' && refuse('Gone', { status: 500 });
	const { alert, inputs } = await act('refund', { id: (await page()).inputs.id, amount: '5' });
	expect(alert).toContain(say('admin_refused_provider_silent'));

	stripe.after = undefined;
	expect((await act('refund', { id: inputs.id, amount: inputs.amount })).status).toBe(200);
	expect(refunds()).toHaveLength(1);
});

test('a paid order that is cancelled waits for its refund, and a disputed one for the bank', async () => {
	const [cancelled, disputed] = [await order(), await order()];
	expect((await cancelled.act('cancel')).text).toContain(say('admin_done_cancelled'));
	expect((await cancelled.act('paid')).alert).toBe(say('admin_refused_cancelled'));
	await disputed.send(stripe.dispute(disputed.session, 'needs_response'));

	expect(await listed('?status=to-refund')).toEqual([cancelled.number]);
	expect(await listed('?status=disputed')).toEqual([disputed.number]);
	expect((await owner.request(adminPath())).html).toMatch(/status=to-refund[^]*status=disputed/);
	expect((await disputed.page()).inputs).not.toHaveProperty('amount');
});

test('an order without an invoice gets one, and only one', async () => {
	const { number, page, act } = await order();
	await change((tx) => tx.deleteFrom('invoices').where('order_number', '=', number).execute());
	expect((await page()).text).toContain(say('admin_order_issue_invoice'));
	await act('invoice');
	expect((await act('invoice')).text.match(/INV-\d+/g)).toHaveLength(1);
});

test('withdrawals show until they are settled, also one that matches no order', async () => {
	const { number, page } = await order();
	const notice = { name: 'Noor', order: String(number), email: 'shopper@example.com' };
	await storeWithdrawal(db, 'matched', notice, async () => {});
	await storeWithdrawal(db, 'stray', { ...notice, order: 'the blue cup' }, async () => {});
	const address = adminPath('/orders/withdrawals');
	expect((await page()).text).toContain(say('admin_withdrawal_open'));
	expect(await listed('/orders/withdrawals')).toEqual([number]);

	expect((await owner.post(address, { id: 'matched' })).text).toContain('the blue cup');
	expect((await page()).text).not.toContain(say('admin_withdrawal_open'));
	expect((await owner.post(address, { id: 'stray' })).text).toContain(
		say('admin_withdrawals_none')
	);
});

test('stuck mail shows its cause, and is tried again or given up', async () => {
	const { number, now } = await order();
	const facts = { number, kind: 'shipped', state: await now() };
	const [kept, dropped] = [`${number}-kept`, `${number}-dropped`];
	await change(async (tx) => {
		for (const name of [kept, dropped])
			await queueTemplateMail(tx, { name, writer: 'order', facts });
		const failed = { failure: 'address', cause: '550 No such user', due_at: '2999-01-01' };
		await tx.updateTable('mails').set(failed).where('name', 'in', [kept, dropped]).execute();
	});
	const address = adminPath('/orders/mail');
	expect((await owner.request(address)).text).toContain('550 No such user');

	await owner.post(`${address}?/drop`, { name: dropped });
	await owner.post(`${address}?/retry`, {});
	const text = async () => (await owner.request(address)).text;
	await expect.poll(text).toContain(say('admin_mail_none'));
	expect(place.mailFiles()).toContain(`${kept}.eml`);
	expect(place.mailFiles()).not.toContain(`${dropped}.eml`);
});

test.each(['1', '99999999999', 'x'])('there is no order %s', async (number) => {
	expect((await owner.request(adminPath(`/orders/${number}`))).status).toBe(404);
});
