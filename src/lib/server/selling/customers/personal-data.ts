// A customer's right to a copy of their data, and to have it erased.
import { SqliteIntrospector } from 'kysely';
import { truncateWal } from '#lib/server/platform/database/sqlite.ts';
import type { Database } from '#lib/server/platform/database/tables.ts';
import { eraseMail } from '#lib/server/platform/mail/queue.ts';
import { newSecret } from '#lib/server/platform/secret.ts';
import { normalizeEmail } from '#lib/server/platform/sign-in/tokens.ts';
import { listDocuments, type IssuedDocument } from '../invoices/documents.ts';
import { orderHistory, type HistoryEntry } from '../orders/events.ts';
import { ordersOf } from '../orders/list.ts';
import {
	amountDue,
	lookupColumns,
	orderToken,
	refundDue,
	type Order,
	type OrderSnapshot
} from '../orders/order.ts';
import { withdrawalsOf, type Withdrawal } from '../withdrawals/withdrawals.ts';

/** All that the shop keeps about one person. Amounts are minor units of each order's currency. */
export interface PersonalData {
	email: string;
	orders: (Order & { history: Omit<HistoryEntry, 'by'>[]; invoices: IssuedDocument[] })[];
	withdrawals: Withdrawal[];
}

export async function loadPersonalData(db: Database, typedEmail: string): Promise<PersonalData> {
	const email = normalizeEmail(typedEmail);
	const orders: PersonalData['orders'] = [];
	for (const order of await ordersOf(db, email)) {
		const events = await orderHistory(db, order.number);
		// Who took an action is the staff's data, not the customer's.
		const history = events.map(({ kind, at, amount, note }) => ({ kind, at, amount, note }));
		orders.push({ ...order, history, invoices: await listDocuments(db, order.number) });
	}
	return { email, orders, withdrawals: await withdrawalsOf(db, email) };
}

/** The shop still needs the person's data, to deliver or to settle these orders. */
export class UnfinishedOrdersError extends Error {
	constructor(readonly orders: string[]) {
		super(`Not erased, as these orders are not finished: ${orders.join(', ')}.`);
	}
}

/** Nothing is left to ship, to pay, to refund or to decide. */
function isFinished(order: Order): boolean {
	const { status, credited, chargedBack, totals } = order;
	const isVoid = credited + chargedBack > 0 && credited + chargedBack >= totals.total;
	const isMoneyOpen =
		amountDue(order) > 0 || refundDue(order) > 0 || order.refunding > 0 || order.dispute === 'open';
	return (status !== 'open' || isVoid) && !isMoneyOpen && !order.withdrawnAt;
}

/** Names what stays, so that a field which is added later is erased too. The order's and its documents' URLs change. */
async function anonymize(tx: Database, order: PersonalData['orders'][number]): Promise<void> {
	const { number, locale, dueOn, country, lines, totals } = order;
	const token = newSecret();
	const url = order.url.replace(orderToken(order), token);
	const kept: OrderSnapshot = {
		locale,
		url,
		dueOn,
		country,
		lines,
		totals,
		details: {},
		address: []
	};
	await tx
		.updateTable('orders')
		.set({
			...lookupColumns(kept),
			token,
			snapshot: JSON.stringify(kept),
			tracking: null,
			session_url: null,
			withdrawn_at: null
		})
		.where('number', '=', number)
		.execute();
	await tx
		.updateTable('order_events')
		.set({ note: null })
		.where('order_number', '=', number)
		.where('kind', 'in', ['shipped', 'tracking'])
		.execute();
	for (const document of order.invoices)
		await tx
			.updateTable('invoices')
			.set({ token: newSecret() })
			.where('number', '=', document.number)
			.execute();
}

/**
 * Erases a person, and returns what was erased. Invoices and credit notes stay as they were issued,
 * since tax law demands it. An unfinished order throws `UnfinishedOrdersError`, unless told to `force`.
 *
 * Anyone can order as a guest under another's e-mail address. So when customers erase themselves,
 * `keepGuestOrders` leaves an unfinished guest order as it is, and lets it block nothing.
 */
export async function eraseCustomer(
	db: Database,
	typedEmail: string,
	{ force = false, keepGuestOrders = false } = {}
): Promise<PersonalData & { keptOrders: number[] }> {
	const all = await loadPersonalData(db, typedEmail);
	const { email } = all;
	const unfinished = force ? [] : all.orders.filter((order) => !isFinished(order));
	const blocking = unfinished.filter(({ signedIn }) => signedIn || !keepGuestOrders);
	if (blocking.length > 0)
		throw new UnfinishedOrdersError(blocking.map(({ number }) => String(number)));
	const kept = unfinished.map(({ number }) => number);
	const orders = all.orders.filter(({ number }) => !kept.includes(number));
	const withdrawals = all.withdrawals.filter(
		({ order_number }) => !kept.includes(order_number ?? 0)
	);

	// Mail goes first: once the orders have lost the e-mail address, a second try could not find it.
	await eraseMail(
		db,
		email,
		orders.map(({ number }) => `${number}-`)
	);
	await db.transaction().execute(async (tx) => {
		for (const order of orders) await anonymize(tx, order);
		for (const { id } of withdrawals)
			await tx.deleteFrom('withdrawals').where('id', '=', id).execute();
		await tx.deleteFrom('sign_in_links').where('email', '=', email).execute();
		await tx.deleteFrom('sessions').where('email', '=', email).execute();
	});
	if (db.introspection instanceof SqliteIntrospector) await truncateWal(db);
	return { email, orders, withdrawals, keptOrders: kept };
}
