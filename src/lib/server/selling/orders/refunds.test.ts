// Refunds, invoices and withdrawals of a German seller, on both databases.
import { setTimeout } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { markets } from '#config';
import { localeNamed } from '#lib/i18n/locale.ts';
import { databases, dayIn, orderBook } from '../../../../../tests/support/order-book.ts';
import { m } from '../../../../../tests/support/plain-messages.ts';
import { totalsOf } from '../bill/totals.ts';
import { eraseCustomer } from '../customers/personal-data.ts';
import { addCode } from '../discounts/store.ts';
import { listDocuments } from '../invoices/documents.ts';
import { findDocument, renderNewDocuments } from '../invoices/present.ts';
import { refundOrder } from '../payments/refund.ts';
import { createStockRows, readStockLevels } from '../stock/levels.ts';
import {
	openWithdrawals,
	settleWithdrawal,
	storeWithdrawal,
	TooManyWithdrawalsError
} from '../withdrawals/withdrawals.ts';
import { listOrders } from './list.ts';
import { amountDue } from './order.ts';
import { invoiceStatus, presentOrder } from './present.ts';
import { applyRefundReport, createRefund } from './refunds.ts';
import { cancelOrder, markPaid, markShipped, sendPaymentReminders } from './status.ts';

const edited = vi.hoisted(() => ({}));
vi.mock('#messages', async () => {
	const { m } = await import('../../../../../tests/support/plain-messages.ts');
	return { m: new Proxy({}, { get: (_, key) => edited[key] ?? m[key] }) };
});
vi.mock('#config', async (original) => {
	const config = await original();
	const seller = {
		name: 'Laden GmbH',
		address: ['Berlin'],
		taxNumber: 'DE1',
		taxNumbers: { GB: 'GB2' },
		timeZone: 'Europe/Berlin'
	};
	const taxed = (code, tax) => ({ ...config.markets[code], tax: { included: true, ...tax } });
	const markets = {
		...config.markets,
		DE: taxed('DE', { percent: 19, reduced: 7 }),
		GB: taxed('GB', { percent: 20, reduced: 0 }),
		PL: taxed('PL', { percent: 19, currency: 'EUR' })
	};
	return { ...config, brand: { ...config.brand, seller }, markets };
});
afterEach(() => void vi.useRealTimers());

const line = (sku, unitPrice, quantity, taxClass) => ({
	sku,
	title: { text: sku },
	options: [],
	unitPrice,
	quantity,
	taxClass
});
const [book, mugs] = [line('BOOK', 2140, 1, 'reduced'), line('MUG', 2600, 2)];
const english = localeNamed('en');

describe.each(databases)('on %s', (kind) => {
	const orders = orderBook(kind);
	let refunds = 0;
	const refund = ({ number }, request) =>
		refundOrder(orders.db, number, { id: `r${++refunds}`, by: 'command', ...request });
	const documents = ({ number }) => listDocuments(orders.db, number);
	const lastView = async (order) =>
		(await findDocument(orders.db, (await documents(order)).at(-1).token)).view;
	const table = ({ rows }) =>
		rows.map(({ name, cells }) => [name, ...cells.map((cell) => cell.value ?? cell)]);
	const isListed = async (filter, { number }) =>
		(await listOrders(orders.db, { filter, search: `${number}` })).orders.length > 0;
	const withdraw = (id, order, email = order.details.email) =>
		storeWithdrawal(
			orders.db,
			id,
			{ name: 'Noor', order: `${order.number}`, email },
			async () => {}
		);

	const report = ({ number }, id, providerId, status) =>
		applyRefundReport(orders.db, number, { id, providerId, status, amount: 1000 });

	function place(lines, { market = 'DE', discount, ...more } = {}) {
		const totals = totalsOf(lines, markets[market], '', { discount });
		return orders.place({ lines, totals, locale: `en-${market}`, country: market, ...more });
	}
	async function paid(...args) {
		const order = await place(...args);
		await markPaid(orders.db, order.number, 'command');
		return order;
	}

	test('a book that comes back is credited alone, at its own rate', async () => {
		const order = await paid([mugs, book]);
		expect(await refund(order, { lines: { BOOK: 'all' } })).toMatchObject({
			amount: 2140,
			status: 'made'
		});
		const { items, rates } = await lastView(order);
		expect(table(items)).toEqual([['BOOK', '20.00', expect.stringMatching(/^7\s?%$/), '20.00']]);
		expect(table(rates)).toEqual([[expect.stringMatching(/^7\s?%$/), '20.00', '1.40']]);
	});

	test('in Britain no VAT is credited on a book, and the documents carry that market’s tax number', async () => {
		const order = await paid([mugs, book], { market: 'GB' });
		await refund(order, { lines: { BOOK: 1 } });
		expect(table((await lastView(order)).rates)).toEqual([['0%', '21.40', '0.00']]);
		expect((await documents(order)).map(({ seller }) => seller.taxNumber)).toEqual(['GB2', 'GB2']);
	});

	test('a line is refunded after its share of the discount, and the shipping on request', async () => {
		await addCode(orders.db, 'TEN', { percent: 10 });
		const order = await paid([mugs, book], { discount: { code: 'TEN', percent: 10 } });
		expect(await refund(order, { lines: { MUG: 1 } })).toMatchObject({ amount: 2340 });
		expect(await refund(order, { shipping: true })).toMatchObject({ amount: 690 });
		await expect(refund(order, { shipping: true })).rejects.toThrow('no shipping left');
		expect(await refund(order, { lines: { MUG: 'all', BOOK: 'all' } })).toMatchObject({
			amount: 2340 + 1926
		});
		expect(await isListed('to-ship', order)).toBe(false);
	});

	test('an unpaid invoice is credited in part, which lowers what is due and what can be refunded', async () => {
		const order = await place([mugs], { dueOn: dayIn(-2) });
		await markShipped(orders.db, order.number);
		expect(await refund(order, { lines: { MUG: 1 } })).toMatchObject({
			amount: 2600,
			status: 'credited'
		});
		expect((await documents(order)).map(({ amount }) => amount)).toEqual([5890, 2600]);
		const now = await orders.now(order);
		expect([amountDue(now), now.refunded]).toEqual([3290, 0]);
		expect(presentOrder(now, english).payment.text).toContain('32.90');
		expect(invoiceStatus(now, english)).toContain('32.90');

		await markPaid(orders.db, order.number, 'command');
		expect(await isListed('to-refund', order)).toBe(false);
		expect(await refund(order, {})).toMatchObject({ amount: 3290 });
	});

	test('an unpaid invoice that is credited in full is not asked for, reminded of or overdue', async () => {
		const order = await place([mugs], { dueOn: dayIn(-2) });
		await refund(order, { lines: { MUG: 'all' }, shipping: true });
		await sendPaymentReminders(orders.db);
		expect(await orders.events(order)).toEqual(['placed', 'confirmed', 'credited']);
		expect([await isListed('overdue', order), await isListed('unpaid', order)]).toEqual([
			false,
			false
		]);
		expect(presentOrder(await orders.now(order), english).payment).toMatchObject({
			text: m.order_nothing_due({}, { locale: 'en' }),
			account: []
		});
	});

	test('refunded lines are restocked only on request, and a cancellation restocks the others', async () => {
		const jugs = { ...line('JUG', 1000, 5), stock: 0 };
		await orders.db.transaction().execute((tx) => createStockRows(tx, [jugs]));
		const left = async () => (await readStockLevels(orders.db))(jugs);
		const order = await paid([jugs]);
		await refund(order, { lines: { JUG: 1 } });
		await refund(order, { lines: { JUG: 2 }, restock: true, id: 'once' });
		await refund(order, { lines: { JUG: 2 }, restock: true, id: 'once' });
		expect(await left()).toBe(2);
		await cancelOrder(orders.db, order.number);
		expect([await left(), await isListed('to-refund', order)]).toEqual([5, true]);
		expect(await refund(order, {})).toMatchObject({ amount: 2690 });
		expect((await documents(order)).map(({ amount }) => amount)).toEqual([5690, 1000, 2000, 2690]);
	});

	test('a cancellation restocks what was refunded in full, or by a refund that failed', async () => {
		const cups = { ...line('CUP', 1000, 5), stock: 0 };
		await orders.db.transaction().execute((tx) => createStockRows(tx, [cups]));
		const order = await paid([cups]);
		const failed = { id: 'failed', by: 'command', lines: { CUP: 2 }, restock: true };
		await createRefund(orders.db, order.number, failed, 1);
		await report(order, 'failed', null, 'failed');
		await refund(order, {});
		await cancelOrder(orders.db, order.number);
		expect((await readStockLevels(orders.db))(cups)).toBe(5);
	});

	test('a refund that restocks and another order’s cancellation can run at the same moment', async () => {
		const bowls = { ...line('BOWL', 1000, 1), stock: 0 };
		await orders.db.transaction().execute((tx) => createStockRows(tx, [bowls]));
		for (let delay = 0; delay < 6; delay++) {
			const [refunded, cancelled] = [await paid([bowls]), await paid([bowls])];
			await Promise.all([
				refund(refunded, { lines: { BOWL: 1 }, restock: true }),
				setTimeout(delay).then(() => cancelOrder(orders.db, cancelled.number))
			]);
		}
		expect((await readStockLevels(orders.db))(bowls)).toBe(12);
	});

	test('a refund that the provider has made twice, or after refusing it, is recorded', async () => {
		const order = await paid([mugs]);
		for (const id of ['twice', 'refused'])
			await createRefund(orders.db, order.number, { id, by: 'command', amount: 1000 }, 1);
		await report(order, 'refused', null, 'failed');
		for (let round = 0; round < 2; round++) {
			await report(order, 'twice', 're_1', 'made');
			await report(order, 'twice', 're_2', 'made');
			await report(order, 'refused', 're_3', 'made');
		}
		expect(await orders.now(order)).toMatchObject({ refunded: 3000, refunding: 0 });
	});

	test('an order whose lines are all credited is not shipped, and its shipping is not asked for', async () => {
		const order = await place([mugs], { dueOn: dayIn(-2) });
		await withdraw('unshipped', order);
		await refund(order, { lines: { MUG: 'all' } });
		await sendPaymentReminders(orders.db);
		for (const filter of ['withdrawn', 'to-ship', 'overdue'])
			expect(await isListed(filter, order), filter).toBe(false);
		expect(await orders.mail(order)).not.toContain('reminder');
		expect(presentOrder(await orders.now(order), english).payment).toMatchObject({
			text: m.order_nothing_due({}, { locale: 'en' }),
			account: []
		});
	});

	test('two refunds of one line at the same moment refund it once', async () => {
		const order = await paid([mugs, book]);
		const race = await Promise.allSettled([1, 2].map(() => refund(order, { lines: { BOOK: 1 } })));
		expect(race.map(({ reason }) => reason?.reason).sort()).toEqual(['bad-lines', undefined]);
	});

	test('an invoice has net unit prices, a rate on each line and a date of supply, by the seller’s clock', async () => {
		vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-01-01T07:59:00+09:00') });
		const order = await place([mugs, book], { country: 'JP' });
		const [invoice] = await documents(order);
		expect(invoice).toMatchObject({
			issuedOn: '2026-12-31',
			supply: { on: '2027-01-06', isExpected: true }
		});
		const { items, facts } = await lastView(order);
		expect(
			table(items).map(([name, unit, rate, net]) => [name, unit, parseInt(rate), net])
		).toEqual([
			['MUG', '21.85', 19, '43.70'],
			['BOOK', '20.00', 7, '20.00'],
			[m.order_shipping({}, { locale: 'en' }), '4.11', 19, '4.11'],
			[m.order_shipping({}, { locale: 'en' }), '1.88', 7, '1.88']
		]);
		expect(facts.at(-1)).toContain('2027');
		expect(
			(await listOrders(orders.db, { search: invoice.number.toLowerCase() })).orders
		).toMatchObject([{ number: order.number }]);
	});

	test('shipping is one row where all goods pay one rate', async () => {
		const { items } = await lastView(await place([mugs, book], { market: 'PL' }));
		expect(items.rows.map(({ sku }) => sku)).toEqual(['MUG', 'BOOK', undefined]);
	});

	test('tax that is declared in another currency is also given in that, with the rate', async () => {
		const { rates, totals } = await lastView(
			await place([line('MUG', 119_000, 1)], { market: 'PL' })
		);
		expect(table(rates)[0].slice(1)).toEqual(['1000.00', '190.00', '44.25']);
		expect(totals.notes.at(-1)).toMatch(/^1 PLN = 0[.,]23291 EUR$/);
	});

	test('an issued document keeps its words when a message is edited', async () => {
		const order = await place([mugs]);
		await renderNewDocuments(orders.db);
		edited.invoice_seller = () => 'Vendor';
		const headings = async (of) => (await lastView(of)).parties.map(({ heading }) => heading);
		expect(await headings(order)).not.toContain('Vendor');
		expect(await headings(await place([mugs]))).toContain('Vendor');
		delete edited.invoice_seller;
	});

	test('a withdrawal stays open after a small refund, until the lines are refunded', async () => {
		const order = await paid([mugs]);
		await withdraw('refunded', order);
		await refund(order, { amount: 100 });
		await refund(order, { lines: { MUG: 1 } });
		expect([await isListed('withdrawn', order), await isListed('to-ship', order)]).toEqual([
			true,
			false
		]);
		await refund(order, { lines: { MUG: 1 } });
		expect(await isListed('withdrawn', order)).toBe(false);
	});

	test('a withdrawn order asks for no transfer, until the owner closes the withdrawal', async () => {
		const order = await place([mugs]);
		const account = async () => presentOrder(await orders.now(order), english).payment.account;
		await withdraw('closed', order);
		expect(await account()).toEqual([]);
		await settleWithdrawal(orders.db, 'closed');
		expect(await account()).toContain('Example Bank');
	});

	test('notices that match no order are limited by recipient, never keep out a real one, and block no erasure', async () => {
		const email = 'flooded@example.com';
		const order = await paid([mugs], { details: { email } });
		const flood = Array.from({ length: 9 }, (_, at) =>
			withdraw(
				`flood${at}`,
				{ number: 'Hallo Welt' },
				`flooded+${at}@example.com`.replace('+0', '')
			)
		);
		const refused = (await Promise.allSettled(flood)).filter(
			({ reason }) => reason instanceof TooManyWithdrawalsError
		);
		expect([refused.length, (await openWithdrawals(orders.db, 99)).length]).toEqual([6, 3]);

		expect(await withdraw('real', order)).toMatchObject({ order_number: order.number });
		await expect(eraseCustomer(orders.db, email)).rejects.toMatchObject({
			orders: [`${order.number}`]
		});
		await refund(order, {});
		await withdraw('stray', { number: 'Hallo Welt' }, 'other@example.com');
		expect((await eraseCustomer(orders.db, 'other@example.com')).withdrawals).toHaveLength(1);
		const [{ token }] = await documents(order);
		await eraseCustomer(orders.db, email);
		expect(await findDocument(orders.db, token)).toBeUndefined();
	});

	test('of "paid" and "cancel" at the same moment, one is refused, and nobody hears of late money', async () => {
		for (const reversed of [false, true]) {
			const order = await place([mugs]);
			const actions = [
				() => markPaid(orders.db, order.number, 'command'),
				() => cancelOrder(orders.db, order.number, 'command', { ifUnpaid: true })
			];
			const race = await Promise.allSettled(
				(reversed ? actions.reverse() : actions).map((act) => act())
			);
			expect(race.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
			expect(await orders.mail(order)).not.toContain('late');
		}
	});
});
