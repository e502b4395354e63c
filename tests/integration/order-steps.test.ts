import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import PostalMime from 'postal-mime';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { addCode, DiscountUnavailable, listCodes } from '#lib/server/selling/discounts/store.ts';
import { eraseCustomer } from '#lib/server/selling/customers/personal-data.ts';
import { listDocuments } from '#lib/server/selling/invoices/documents.ts';
import { sendDueMail } from '#lib/server/selling/mail/order-emails.ts';
import {
	cancelOrder,
	markPaid,
	markShipped,
	sendPaymentReminders
} from '#lib/server/selling/orders/status.ts';
import { countOrders, listOrders, ordersOf } from '#lib/server/selling/orders/list.ts';
import { parseAmount, refundOrder } from '#lib/server/selling/payments/refund.ts';
import { storeWithdrawal } from '#lib/server/selling/withdrawals/withdrawals.ts';
import { databases, dayIn, minutesPass, orderBook } from '../support/order-book.ts';
import { scratchFolder } from '../support/processes.ts';
import { say } from '../support/selling-shop.ts';

vi.mock('#messages', () => import('../support/plain-messages.ts'));
// The terms come from the content, which only a running shop has.
vi.mock('#lib/server/catalog/content/index.ts', () => ({
	catalogIfLoaded: () => ({ byId() {}, bySku() {} })
}));

const data = scratchFolder();
process.env.DATA_DIR = data.path;
afterAll(data.remove);

const numbers = (orders) => orders.map(({ number }) => number);
const read = (name) => PostalMime.parse(readFileSync(join(data.path, 'mail', `${name}.eml`)));

async function deliverAll(db) {
	// A round sends one mail of each order.
	for (let round = 0; round < 4; round++) await sendDueMail(db);
	expect(await db.selectFrom('mails').select('cause').execute()).toEqual([]);
}

test('the first release’s orders are listed, searched and mailed, with what it had queued', async () => {
	const folder = scratchFolder();
	copyFileSync('tests/fixtures/shop-v1.db', join(folder.path, 'shop.db'));
	const db = await openDatabase({ DATA_DIR: folder.path });
	onTestFinished(() => db.destroy().then(folder.remove));
	const found = async (selection) => numbers((await listOrders(db, selection)).orders);

	expect(await found({ filter: 'unpaid' })).toEqual([1002, 1001]);
	expect(await found({ search: '花子' })).toEqual([1001]);
	minutesPass((Date.parse('2027-01-06') - Date.now()) / 60_000);
	expect(await found({ filter: 'overdue' })).toEqual([1002, 1001]);

	await sendDueMail(db);
	await sendPaymentReminders(db);
	await deliverAll(db);
	const sent = readdirSync(join(data.path, 'mail'));
	expect(sent).toEqual(['1001-reminder.eml', '1002-reminder.eml', '1002-shipped.eml']);
	expect(await db.selectFrom('outbox').selectAll().execute()).toEqual([]);
});

describe.each(databases)('on %s', (kind) => {
	const book = orderBook(kind);
	beforeAll(() => rmSync(join(data.path, 'mail'), { recursive: true, force: true }));
	const found = async (selection) => numbers((await listOrders(book.db, selection)).orders);

	test('orders are found by state, number, name and address, a page at a time', async () => {
		const details = { name: 'Zoë Müller', email: 'Zoe_M@example.com' };
		await book.place({ details });
		await book.place({ payment: 'card' });
		await book.place({ details: { ...details, name: '100%' } });
		await book.place({ payment: 'none', total: 0 });
		await book.place();
		await markShipped(book.db, 1003);
		await cancelOrder(book.db, 1005);

		expect(await found({ filter: 'to-ship' })).toEqual([1004, 1001]);
		expect(await found({ filter: 'unpaid' })).toEqual([1003, 1002, 1001]);
		expect(await countOrders(book.db, 'unpaid', 2)).toBe(2);
		expect(await found({ search: ' MULLER ｚｏｅ' })).toEqual([1001]);
		expect(await found({ search: '#1002' })).toEqual([1002]);
		expect(await found({ search: '١٠٠٢' })).toEqual([1002]);
		expect(await found({ search: '%' })).toEqual([1003]);
		expect(await found({ search: "n_or' \0" })).toEqual([]);
		expect(numbers(await ordersOf(book.db, 'zoe_m@EXAMPLE.com'))).toEqual([1003, 1001]);

		const first = await listOrders(book.db, { limit: 3 });
		const last = await listOrders(book.db, { limit: 2, before: first.next });
		expect([numbers(last.orders), last.next]).toEqual([[1002, 1001], undefined]);
	});

	test('a search finds a part of a word', async () => {
		expect(await found({ search: 'smith' })).toEqual([]);
		const { number } = await book.place({ details: { name: 'Ada Goldsmith' } });
		const searches = ['smith', 'dsm ADA', 'th'].map((search) => found({ search }));
		expect(await Promise.all(searches)).toEqual([[number], [number], [number]]);
	});

	test('a cancelled order gives back the use of its code', async () => {
		await addCode(book.db, 'ONCE', { percent: 10, uses: 1 });
		const totals = { ...(await book.place()).totals, discount: { code: 'ONCE', amount: 0 } };
		const { number } = await book.place({ totals });
		await expect(book.place({ totals })).rejects.toThrow(DiscountUnavailable);
		await cancelOrder(book.db, number);
		expect(await listCodes(book.db)).toMatchObject([{ used: 0 }]);
	});

	test('an unpaid invoice gets one reminder when due, and is overdue until it is paid', async () => {
		const [owed, settled] = [
			await book.place({ dueOn: dayIn(1) }),
			await book.place({ dueOn: dayIn(1) })
		];
		const forgotten = await book.place({ dueOn: dayIn(-60) });
		await markPaid(book.db, settled.number);
		await sendPaymentReminders(book.db);
		expect(await book.events(owed)).not.toContain('reminded');

		minutesPass(24 * 60);
		await Promise.all([sendPaymentReminders(book.db), sendPaymentReminders(book.db)]);
		expect(await book.mail(owed)).toEqual(['confirmation', 'copy', 'reminder']);
		for (const other of [settled, forgotten]) expect(await book.mail(other)).toHaveLength(2);
		expect(await found({ filter: 'overdue' })).toEqual([forgotten.number]);

		minutesPass(2 * 24 * 60);
		expect(await found({ filter: 'overdue' })).toEqual([forgotten.number, owed.number]);
		await markPaid(book.db, owed.number);
		expect(await found({ filter: 'overdue' })).toEqual([forgotten.number]);
	});

	test('a shipped invoice that is withdrawn gets no reminder, and can be cancelled', async () => {
		const order = await book.place({ dueOn: dayIn(-1) });
		await markShipped(book.db, order.number);
		await expect(cancelOrder(book.db, order.number)).rejects.toMatchObject({ reason: 'shipped' });

		const notice = { ...order.details, order: String(order.number) };
		await storeWithdrawal(book.db, 'once', notice, async () => {});
		await sendPaymentReminders(book.db);
		await cancelOrder(book.db, order.number);
		expect((await book.events(order)).slice(2)).toEqual(['shipped', 'withdrawn', 'cancelled']);
		expect(await listDocuments(book.db, order.number)).toMatchObject([{}, { amount: 5000 }]);
	});

	test('an invoice names a company that was given without a billing address', async () => {
		const { number } = await book.place({ company: 'Example GmbH' });
		const [{ buyer }] = await listDocuments(book.db, number);
		expect(buyer.address).toEqual(['Example GmbH', 'Noor', '1 Harbour Road']);
	});

	test('each mail tells of its own event, and the shop’s copy is in the shop’s language', async () => {
		const locale = listed.at(-1);
		const { number } = await book.place({ locale: locale.id, currency: 'ISK', decimals: 0 });
		await markPaid(book.db, number);
		await cancelOrder(book.db, number);
		await refundOrder(book.db, number, { id: 'a', by: 'command' });
		await deliverAll(book.db);

		const { text } = await read(`${number}-confirmation`);
		expect(text).toContain(say('order_confirmed', locale));
		expect(text).not.toContain(say('order_cancelled', locale));
		expect(text).not.toContain(say('order_paid', locale));
		expect((await read(`${number}-cancelled`)).text).toContain(say('order_refund_due', locale));
		expect((await read(`${number}-refunded`)).text).not.toContain(say('order_refund_due', locale));

		const copy = await read(`${number}-copy`);
		expect(copy.subject).toBe(say('mail_subject_copy', defaultLocale, { number: `${number}` }));
		expect(copy.html).toContain(`<html lang="${defaultLocale.tag}"`);
	});

	test('mail that waited asks only for what is due when it leaves, and a credit note is linked', async () => {
		const transfer = say('order_invoice', defaultLocale, { total: '|', date: '|', number: '|' })
			.split('|')
			.sort((a, b) => b.length - a.length)[0];
		const overdue = () =>
			book.place({ dueOn: dayIn(-1), currency: 'ISK', decimals: 0, total: 987 });
		const [credited, paid, withdrawn] = [await overdue(), await overdue(), await overdue()];
		await sendPaymentReminders(book.db);
		await refundOrder(book.db, credited.number, { id: 'a', by: 'command', amount: 333 });
		await markPaid(book.db, paid.number);
		await storeWithdrawal(
			book.db,
			'unpaid',
			{ ...withdrawn.details, order: `${withdrawn.number}` },
			async () => {}
		);
		await deliverAll(book.db);

		const { text } = await read(`${credited.number}-reminder`);
		expect(text).toContain(transfer);
		expect(text).toContain(new Intl.NumberFormat(defaultLocale.id).format(654));
		const [, note] = await listDocuments(book.db, credited.number);
		expect((await read(`${credited.number}-credited`)).text).toMatch(
			new RegExp(`${note.number}[^]*${note.token}`)
		);
		for (const { number } of [paid, withdrawn]) {
			expect((await read(`${number}-confirmation`)).text).not.toContain(transfer);
			expect(readdirSync(join(data.path, 'mail'))).not.toContain(`${number}-reminder.eml`);
		}
	});

	test('an unpaid invoice is not credited in full unless its lines or an amount are named', async () => {
		const { number } = await book.place();
		const refunding = refundOrder(book.db, number, { id: 'a', by: 'command' });
		await expect(refunding).rejects.toMatchObject({ reason: 'unpaid' });
	});
});

describe('erasure', () => {
	const book = orderBook('SQLite');

	test('an order that was refunded in full, and never shipped, holds up no erasure', async () => {
		const email = 'refunded@example.com';
		const order = await book.place({ details: { email } });
		await markPaid(book.db, order.number);
		await expect(eraseCustomer(book.db, email)).rejects.toThrow('not finished');
		await refundOrder(book.db, order.number, { id: 'all', by: 'command' });
		await eraseCustomer(book.db, email);
		expect((await book.now(order)).details).toEqual({});
	});
});

test('a typed amount is read exactly, or refused', () => {
	const euros = (typed) => parseAmount(typed, { totals: { currency: 'EUR', decimals: 2 } });
	expect(['12', '12.5', ' 12,05', '١٢٫٥٠'].map(euros)).toEqual([1200, 1250, 1205, 1250]);
	for (const typed of ['', '-1', '1e3', '1,000', '1.000,00']) {
		expect(() => euros(typed)).toThrow('is not an amount in EUR');
	}
});
