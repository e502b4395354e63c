// The order steps against Stripe's stand-in, in this process, so that days can pass.
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { cancelOrder, markPaid } from '#lib/server/selling/orders/status.ts';
import { countOrders, listOrders } from '#lib/server/selling/orders/list.ts';
import { refundOrder } from '#lib/server/selling/payments/refund.ts';
import { startPayment } from '#lib/server/selling/payments/start.ts';
import * as reconcile from '#lib/server/selling/payments/stripe-reconcile.ts';
import { chargeProblem } from '#lib/server/selling/payments/providers/stripe-currencies.ts';
import { applyEvent } from '#lib/server/selling/payments/stripe-webhook.ts';
import { databases, minutesPass, orderBook } from '../support/order-book.ts';
import { refuse } from '../support/stripe-account.ts';
import { startStripe } from '../support/stripe.ts';

vi.mock('#messages', () => import('../support/plain-messages.ts'));

let stripe;

beforeAll(async () => {
	stripe = await startStripe();
	Object.assign(process.env, stripe.settings, { LOG_LEVEL: 'silent' });
});
afterEach(() => void (stripe.before = stripe.after = undefined));
afterAll(() => stripe.stop());

const outage = () => refuse('Something broke', { status: 500 });

describe.each(databases)('on %s', (kind) => {
	const book = orderBook(kind);
	const hear = (event) => applyEvent(book.db, event);
	const refund = ({ number }, wish) => refundOrder(book.db, number, { by: 'command', ...wish });
	const isListed = async (filter, { number }) =>
		(await listOrders(book.db, { filter, search: `${number}` })).orders.length > 0;

	async function later(minutes) {
		minutesPass(minutes);
		await reconcile.reconcileSessions(book.db);
		await reconcile.finishRefunds(book.db);
		await reconcile.reconcileEvents(book.db);
	}

	async function paying(facts) {
		const order = await book.place({ payment: 'card', ...facts });
		const url = await startPayment(book.db, order);
		return [order, stripe.sessions.find((session) => session.url === url)];
	}

	async function paid(facts) {
		const [order, session] = await paying(facts);
		await hear(stripe.pay(session));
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
		'a refund that breaks off %s Stripe acts is finished',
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

	test('a refund made in Stripe counts once, even before its payment is heard of, until it fails', async () => {
		const [order, session] = await paying();
		stripe.pay(session);
		const made = stripe.refund(session, 1200);
		await Promise.all([hear(made), hear(made)]);
		expect(await book.now(order)).toMatchObject({ refunded: 1200, paidAt: expect.any(String) });

		stripe.failRefund(stripe.refunds.at(-1));
		await later(16);
		await hear(made);
		expect((await book.now(order)).refunded).toBe(0);
		expect(await book.mail(order)).toEqual(['confirmation', 'copy', 'refunded', 'unrefunded']);
	});

	test.each([
		['won', 'won'],
		['warning_closed', 'won'],
		['lost', 'lost']
	])('a dispute bars refunds while it is open, and %s counts as %s', async (status, outcome) => {
		const [order, session] = await paid();
		const opened = stripe.dispute(session, 'needs_response');
		await later(16);
		expect(await isListed('disputed', order)).toBe(true);
		await expect(refund(order, { id: 'a' })).rejects.toMatchObject({ reason: 'disputed' });

		await hear(stripe.dispute(session, status));
		await hear(opened);
		expect((await book.events(order)).slice(3)).toEqual(['disputed', `dispute-${outcome}`]);
		expect(await isListed('to-ship', order)).toBe(outcome === 'won');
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
