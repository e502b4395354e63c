// Payments against Stripe's stand-in, in this process, so that days can pass.
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { attachSession, cancelOrder, markPaid } from '#lib/server/selling/orders/status.ts';
import { countOrders, listOrders } from '#lib/server/selling/orders/list.ts';
import { listDocuments } from '#lib/server/selling/invoices/documents.ts';
import { presentOrder } from '#lib/server/selling/orders/present.ts';
import { stripe as provider } from '#lib/server/selling/payments/providers/stripe.ts';
import * as sync from '#lib/server/selling/payments/sync.ts';
import { finishRefunds, refundOrder } from '#lib/server/selling/payments/refund.ts';
import { startPayment } from '#lib/server/selling/payments/start.ts';
import { chargeProblem } from '#lib/server/selling/payments/providers/stripe-currencies.ts';
import { databases, minutesPass, orderBook } from '../support/order-book.ts';
import { say } from '../support/selling-shop.ts';
import { refuse } from '../support/stripe-account.ts';
import { startStripe } from '../support/stripe.ts';

vi.mock('#messages', () => import('../support/plain-messages.ts'));

let stripe;

beforeAll(async () => {
	stripe = await startStripe();
	Object.assign(process.env, stripe.settings, { LOG_LEVEL: 'silent' });
});
afterEach(
	() =>
		void Object.assign(stripe, { before: undefined, after: undefined, refundStatus: 'succeeded' })
);
afterAll(() => stripe.stop());

const outage = () => refuse('Something broke', { status: 500 });

describe.each(databases)('on %s', (kind) => {
	const book = orderBook(kind);
	const receive = (event) =>
		sync.handleWebhook(book.db, provider, stripe.webhookRequest('http://shop.test', event));
	const refund = ({ number }, request) =>
		refundOrder(book.db, number, { by: 'command', ...request });
	const isListed = async (filter, { number }) =>
		(await listOrders(book.db, { filter, search: `${number}` })).orders.length > 0;

	async function later(minutes) {
		minutesPass(minutes);
		await sync.pollOpenSessions(book.db);
		await finishRefunds(book.db);
		await sync.pollChanges(book.db, provider);
	}

	async function paying(facts) {
		const order = await book.place({ payment: 'card', ...facts });
		const url = await startPayment(book.db, order);
		return [order, stripe.sessions.find((session) => session.url === url)];
	}

	async function paid(facts) {
		const [order, session] = await paying(facts);
		await receive(stripe.pay(session));
		return [order, session];
	}

	test('with every webhook lost, orders still end as their payments did', async () => {
		const [[card, a], [left, b], [debit, c], [bounced, d]] = [
			await paying(),
			await paying(),
			await paying(),
			await paying()
		];
		stripe.pay(a);
		stripe.beginDebit(c);
		stripe.beginDebit(d);
		await later(2);
		expect(await book.mail(card)).toEqual(['confirmation', 'copy']);
		expect(await book.now(left)).toMatchObject({ status: 'open', paidAt: undefined });

		await later(3 * 24 * 60);
		expect([b.status, await book.events(left)]).toEqual(['expired', ['placed', 'abandoned']]);
		expect(await book.mail(debit)).toEqual(['pending']);
		stripe.clearDebit(c);
		stripe.failDebit(d);
		await later(61);
		expect(await book.mail(debit)).toEqual(['confirmation', 'copy', 'pending']);
		expect(await book.mail(bounced)).toEqual(['failed', 'pending']);
		expect((await book.now(bounced)).status).toBe('cancelled');
	});

	test('a payment is unconfirmed, and keeps its order, for as long as Stripe is silent', async () => {
		const [order, session] = await paying();
		stripe.pay(session);
		stripe.before = outage;
		await expect(later(61)).rejects.toThrow('Something broke');
		expect(await countOrders(book.db, 'unconfirmed')).toBe(1);

		stripe.before = undefined;
		await later(2);
		expect(await countOrders(book.db, 'unconfirmed')).toBe(0);
		expect(await book.events(order)).toEqual(['placed', 'paid', 'confirmed']);
	});

	test.each([cancelOrder, markPaid])('%o expires a session that is still open', async (step) => {
		const [order, session] = await paying();
		await step(book.db, order.number, 'command');
		await later(0);
		expect(session.status).toBe('expired');
		const mail = step === cancelOrder ? ['cancelled'] : ['confirmation', 'copy'];
		expect(await book.mail(order)).toEqual(mail);
	});

	test('money that arrives as an order is cancelled is reported to both, until refunded', async () => {
		const [order, session] = await paying();
		await cancelOrder(book.db, order.number);
		stripe.before = (call) => call.endsWith('/expire') && stripe.pay(session);
		await later(0);
		expect(await book.mail(order)).toEqual(['cancelled', 'late', 'refund']);
		expect(await isListed('to-refund', order)).toBe(true);

		await refund(order, { id: 'all' });
		expect(stripe.refunds.at(-1).amount).toBe(5000);
		expect(await isListed('to-refund', order)).toBe(false);
	});

	test('an amount beyond 32 bits is stored, and refunded to the last unit', async () => {
		const order = await book.place({ currency: 'IDR', total: 9_000_000_000 });
		await markPaid(book.db, order.number);
		expect(await refund(order, { id: 'part', amount: 5e9 })).toMatchObject({ amount: 5e9 });
		expect(await refund(order, { id: 'rest' })).toMatchObject({ amount: 4e9 });
		expect((await book.now(order)).refunded).toBe(9e9);
	});

	test('a refund sent twice is made once, and racing refunds never pass the total', async () => {
		const [order, { payment_intent }] = await paid();
		const twice = await Promise.all([1, 2].map(() => refund(order, { id: 'a', amount: 1000 })));
		expect(twice.map(({ isRepeat }) => isRepeat).sort()).toEqual([false, true]);

		const race = await Promise.allSettled(
			['b', 'c'].map((id) => refund(order, { id, amount: 3000 }))
		);
		expect(race.map(({ reason }) => reason?.reason).sort()).toEqual(['bad-amount', undefined]);
		expect(await refund(order, { id: 'rest' })).toMatchObject({ amount: 1000, through: 'stripe' });
		await expect(refund(order, { id: 'more' })).rejects.toMatchObject({ reason: 'refunded' });

		await later(16);
		const made = stripe.refunds.filter((one) => one.payment_intent === payment_intent);
		expect(made.map(({ amount }) => amount)).toEqual([1000, 3000, 1000]);
		expect((await book.now(order)).refunded).toBe(5000);
		expect((await book.mail(order)).slice(2)).toEqual(['refunded', 'refunded-2', 'refunded-3']);
	});

	test.each(['before', 'after'])(
		'a refund that meets a server error %s Stripe acts is made once, though Stripe replays the error',
		async (when) => {
			const [order] = await paid();
			const count = stripe.refunds.length;
			stripe[when] = (call) => call === 'POST /v1/refunds' && outage();
			await expect(refund(order, { id: 'a' })).rejects.toMatchObject({ reason: 'provider-silent' });
			await expect(refund(order, { id: 'b' })).rejects.toMatchObject({ reason: 'refunded' });

			stripe[when] = undefined;
			await later(1);
			expect([stripe.refunds.length, (await book.now(order)).refunded]).toEqual([count + 1, 5000]);
		}
	);

	test('a refund that Stripe refuses gives the cause, and can be made by hand', async () => {
		const [order] = await paid();
		stripe.before = (call) => call === 'POST /v1/refunds' && refuse('Insufficient balance');
		await expect(refund(order, { id: 'a' })).rejects.toThrow('Insufficient balance');
		expect(await refund(order, { id: 'b', byHand: true })).toMatchObject({ amount: 5000 });
	});

	test('a refund made in Stripe counts once, even before the shop knows of its payment, until it fails', async () => {
		const [order, session] = await paying();
		stripe.pay(session);
		const made = stripe.refund(session, 1200);
		await Promise.all([receive(made), receive(made)]);
		expect(await book.now(order)).toMatchObject({ refunded: 1200, paidAt: expect.any(String) });

		stripe.failRefund(stripe.refunds.at(-1));
		await later(16);
		await receive(made);
		expect((await book.now(order)).refunded).toBe(0);
		expect(await book.mail(order)).toEqual(['confirmation', 'copy', 'refunded', 'unrefunded']);
	});

	test.each([
		['won', 'won'],
		['prevented', 'won'],
		['lost', 'lost']
	])('a dispute bars refunds while it is open, and %s counts as %s', async (status, outcome) => {
		const [order, session] = await paid();
		const opened = stripe.dispute(session, 'needs_response');
		await later(16);
		expect(await isListed('disputed', order)).toBe(true);
		await expect(refund(order, { id: 'a' })).rejects.toMatchObject({ reason: 'disputed' });

		await receive(stripe.dispute(session, status));
		await receive(opened);
		expect((await book.events(order)).slice(3)).toEqual(['disputed', `dispute-${outcome}`]);
		expect(await isListed('to-ship', order)).toBe(outcome === 'won');
	});

	const amounts = async ({ number }) =>
		(await listDocuments(book.db, number)).map(({ amount }) => amount);
	const notes = async (order) =>
		presentOrder(await book.now(order), defaultLocale).payment.notes.join();
	const wording = (key) =>
		say(key, defaultLocale, { amount: '|' })
			.split('|')
			.sort((a, b) => b.length - a.length)[0];

	test.each(['pending', 'requires_action'])(
		'a refund that is %s is under way, and made once it succeeds',
		async (status) => {
			const [order] = await paid();
			stripe.refundStatus = status;
			expect(await refund(order, { id: 'a', lines: { cup: 1 } })).toMatchObject({
				status: 'pending',
				through: 'stripe'
			});
			expect(await book.now(order)).toMatchObject({ refunded: 0, refunding: 5000 });
			expect([await book.mail(order), await amounts(order)]).toEqual([
				['confirmation', 'copy'],
				[5000]
			]);
			expect(await notes(order)).toContain(wording('order_refund_pending'));
			await expect(refund(order, { id: 'b', amount: 1 })).rejects.toMatchObject({
				reason: 'refunded'
			});

			await receive(stripe.completeRefund(stripe.refunds.at(-1)));
			expect(await book.now(order)).toMatchObject({ refunded: 5000, refunding: 0 });
			expect([await book.mail(order), await amounts(order)]).toEqual([
				['confirmation', 'copy', 'refunded'],
				[5000, 5000]
			]);
		}
	);

	test('a pending refund that fails credits nothing, and its lines can be refunded again', async () => {
		const [order] = await paid();
		stripe.refundStatus = 'pending';
		await refund(order, { id: 'a', lines: { cup: 1 } });
		stripe.failRefund(stripe.refunds.at(-1));
		await later(61);
		expect([await book.mail(order), await amounts(order)]).toEqual([
			['confirmation', 'copy', 'unrefunded'],
			[5000]
		]);

		stripe.refundStatus = 'succeeded';
		expect(await refund(order, { id: 'b', lines: { cup: 1 } })).toMatchObject({
			amount: 5000,
			status: 'made'
		});
	});

	test('a refund that fails after it was made is due again, and is not credited twice', async () => {
		const [order] = await paid();
		await refund(order, { id: 'a', amount: 1200 });
		await receive(stripe.failRefund(stripe.refunds.at(-1)));
		expect(await isListed('to-refund', order)).toBe(true);
		expect(await refund(order, { id: 'b' })).toMatchObject({ amount: 1200 });
		expect([await isListed('to-refund', order), await amounts(order)]).toEqual([
			false,
			[5000, 1200]
		]);
	});

	test.each(['warning_needs_response', 'warning_under_review', 'warning_closed'])(
		'an inquiry (%s) blocks nothing',
		async (status) => {
			const [order, session] = await paid();
			await receive(stripe.dispute(session, status));
			expect([
				await isListed('disputed', order),
				await isListed('to-ship', order),
				await notes(order)
			]).toEqual([false, true, '']);
			expect(await refund(order, { id: 'a' })).toMatchObject({ amount: 5000 });
		}
	);

	test('after a lost dispute over a part, the rest can be refunded', async () => {
		const [order, session] = await paid();
		await receive(stripe.dispute(session, 'lost', 1500));
		expect(await isListed('to-ship', order)).toBe(true);
		expect(await notes(order)).toContain(wording('order_charged_back_part'));
		await expect(refund(order, { id: 'a', amount: 3501 })).rejects.toMatchObject({
			reason: 'bad-amount'
		});
		expect(await refund(order, { id: 'b' })).toMatchObject({ amount: 3500, through: 'stripe' });
	});

	test('an order that is paid twice is listed to refund, and paying that back credits nothing', async () => {
		const [order, session] = await paying();
		await sync.markPaidByOwner(book.db, await book.now(order), 'command');
		const event = stripe.pay(session);
		await Promise.all([receive(event), receive(event)]);
		expect(await book.mail(order)).toEqual(['confirmation', 'copy', 'duplicate', 'overpaid']);
		expect(await isListed('to-refund', order)).toBe(true);

		expect(await refund(order, { id: 'a' })).toMatchObject({ amount: 5000, through: 'stripe' });
		expect([await isListed('to-refund', order), await isListed('to-ship', order)]).toEqual([
			false,
			true
		]);
		expect(await amounts(order)).toEqual([5000]);
	});

	test('an owner who marks as paid what Stripe has received does not count it twice', async () => {
		const [order, session] = await paying();
		const event = stripe.pay(session);
		await sync.markPaidByOwner(book.db, await book.now(order), 'command');
		await receive(event);
		expect(await book.events(order)).toEqual(['placed', 'paid', 'confirmed']);
	});

	test('nor does one who marks it while Stripe cannot be asked', async () => {
		const [order, session] = await paying();
		const event = stripe.pay(session);
		stripe.before = outage;
		await sync.markPaidByOwner(book.db, await book.now(order), 'command');
		stripe.before = undefined;
		await receive(event);
		expect(await book.events(order)).toEqual(['placed', 'paid', 'confirmed']);
		expect(await refund(order, { id: 'a' })).toMatchObject({ amount: 5000, through: 'stripe' });
	});

	test('a shopper can drop an open payment, but not one that has just been made', async () => {
		const [[dropped, a], [made, b]] = [await paying(), await paying()];
		stripe.pay(b);
		const drop = async (order) => sync.abandonPayment(book.db, await book.now(order));
		expect([await drop(dropped), a.status, await drop(made)]).toEqual([true, 'expired', false]);
		expect(await book.events(made)).toContain('confirmed');
	});

	test('an order of another provider is neither confirmed when placed nor moved by Stripe', async () => {
		const order = await book.place({ payment: 'other' });
		await attachSession(book.db, order.number, { id: 'cs_other', url: 'https://other.example' });
		const object = { id: 'cs_other', payment_status: 'paid', amount_total: 5000, currency: 'eur' };
		await receive({ type: 'checkout.session.completed', data: { object } });
		expect([await book.events(order), await amounts(order)]).toEqual([['placed'], []]);
		await cancelOrder(book.db, order.number);
	});

	test('a thin event is refused as one, and not as a wrong secret', async () => {
		const thin = { object: 'v2.core.event', type: 'v1.billing.meter.no_meter_found' };
		await expect(receive(thin)).rejects.toThrow(/^Stripe sent a thin event/);
	});

	test.each([
		['JPY', 0, 5400, 5400, 1, 1],
		['ISK', 0, 4500, 450_000, 1, 100],
		['UGX', 0, 90_000, 9_000_000, 1, 100],
		['HUF', 2, 990_050, 990_050, 1, 1],
		['TWD', 2, 80_045, 80_045, 1, 1],
		['KWD', 3, 12_110, 12_110, 10, 10]
	])(
		'%s is charged and refunded exactly',
		async (currency, decimals, total, charged, part, sent) => {
			const [order, session] = await paid({ currency, decimals, total });
			expect(session.amount_total).toBe(charged);
			await expect(refund(order, { id: 'a', amount: part / 2 })).rejects.toThrow('in steps of');
			await refund(order, { id: 'b', amount: part });
			await refund(order, { id: 'c' });
			expect(stripe.refunds.slice(-2).map(({ amount }) => amount)).toEqual([sent, charged - sent]);
			expect((await book.now(order)).refunded).toBe(total);
		}
	);

	test('a currency that the account cannot charge is not offered for cards again', async () => {
		const currency = kind === 'SQLite' ? 'JOD' : 'OMR';
		stripe.unsupported.push(currency.toLowerCase());
		const charge = { currency, decimals: 3, total: 9000 };
		expect(chargeProblem(charge)).toBeUndefined();
		const [order] = await paying(charge);
		expect((await book.now(order)).status).toBe('cancelled');
		expect(chargeProblem({ ...charge, total: 50_000 })).toBe('other');
	});
});
