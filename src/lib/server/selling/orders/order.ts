// An order: what it holds, how it is read from the database, and what follows from its state.
import { nearestLocale, type Locale } from '#lib/i18n/locale.ts';
import { timestamp, type Database, type Tables } from '#lib/server/platform/database/tables.ts';
import type { CustomerDetails } from '../address/details.ts';
import type { Line } from '../bill/line.ts';
import type { Totals } from '../bill/totals.ts';
import type { CheckoutFieldValues } from '../checkout-fields/fields.ts';

type OrderRow = Tables['orders'];

/**
 * What the shopper agreed to, stored as JSON so that no later change to the content or the config
 * reaches it. Stored orders keep this shape for ever, so a new field must be optional.
 */
export interface OrderSnapshot {
	locale: string;
	/** The order's page. */
	url: string;
	/** The day by which an invoice is to be paid. */
	dueOn: string;
	details: CustomerDetails;
	country: string;
	/** The delivery address, line by line, without the country. */
	address: string[];
	/** The billing address, if the shopper gave one. */
	billing?: { details: CustomerDetails; country: string; address: string[] };
	/** The buyer's company. If it was typed into an address, it is also a line of that address. */
	company?: string;
	taxNumber?: string;
	fields?: CheckoutFieldValues;
	/** Set if the shopper was signed in under the order's e-mail address. A guest can type any. */
	signedIn?: true;
	lines: Line[];
	totals: Totals;
}

/** Amounts are minor units of the order's currency. */
export interface Order extends OrderSnapshot {
	number: number;
	status: OrderRow['status'];
	/** `invoice`, `none` for a total of zero, or a payment provider's `method`, such as `card`. */
	payment: string;
	placedAt: string;
	paidAt?: string;
	/** The provider's payment page. */
	sessionUrl?: string;
	sessionId?: string;
	/** Set once no money can come through the provider's session any more. */
	sessionClosedAt?: string;
	/** The provider's id of the payment, by which it is refunded. */
	paymentId?: string;
	/** Set once a payment that takes days, such as a bank debit, has begun. */
	pendingSince?: string;
	tracking?: string;
	/** All the money that has arrived. It exceeds the total if the order was paid twice. */
	received: number;
	/** How much of the total the shopper no longer owes: the sum of the credit notes. */
	credited: number;
	/** Whether every unit of every line has been refunded or credited. The shipping may be left. */
	areLinesCredited: boolean;
	/** The sum of the refunds that have been made. */
	refunded: number;
	/** The sum of the refunds that the provider has not completed yet. */
	refunding: number;
	/** What the shopper's bank has taken back. */
	chargedBack: number;
	dispute?: NonNullable<OrderRow['dispute']>;
	/** Set while the order has a withdrawal that is not settled. */
	withdrawnAt?: string;
	remindedAt?: string;
}

/** How long stock is held for an online payment. Providers want a session of at least 30 minutes. */
export const paymentWindowSeconds = 45 * 60;

/** The amount columns are null until they differ from the usual case. `orders/list.ts` repeats these defaults in SQL. */
export function toOrder(row: OrderRow): Order {
	const snapshot: OrderSnapshot = JSON.parse(row.snapshot);
	const { total } = snapshot.totals;
	return {
		...snapshot,
		number: row.number,
		status: row.status,
		payment: row.payment,
		placedAt: row.placed_at,
		paidAt: row.paid_at ?? undefined,
		sessionUrl: row.session_url ?? undefined,
		sessionId: row.session_id ?? undefined,
		sessionClosedAt: row.session_closed_at ?? undefined,
		paymentId: row.payment_id ?? undefined,
		pendingSince: row.pending_since ?? undefined,
		tracking: row.tracking ?? undefined,
		received: row.received ?? (row.paid_at ? total : 0),
		credited: row.status === 'cancelled' ? total : (row.credited ?? row.refunded ?? 0),
		areLinesCredited: row.lines_credited === 1,
		refunded: row.refunded ?? 0,
		refunding: row.refunding ?? 0,
		chargedBack: row.charged_back ?? (row.dispute === 'lost' ? total : 0),
		dispute: row.dispute ?? undefined,
		withdrawnAt: row.withdrawn_at ?? undefined,
		remindedAt: row.reminded_at ?? undefined
	};
}

export async function findOrder(
	db: Database,
	key: 'number' | 'token' | 'attempt' | 'session_id' | 'payment_id',
	value: string | number
): Promise<Order | undefined> {
	const row = await db.selectFrom('orders').selectAll().where(key, '=', value).executeTakeFirst();
	return row && toOrder(row);
}

/** Removes case, accents and width, which SQLite and PostgreSQL would compare differently. */
export function foldForSearch(text: string): string {
	return text
		.normalize('NFKD')
		.replace(/[\p{M}\p{C}]/gu, '')
		.toLowerCase();
}

/** Copies of some of the snapshot's values, in columns that a query can search. */
export function lookupColumns(
	snapshot: OrderSnapshot
): Pick<OrderRow, 'search' | 'email' | 'total' | 'due_on'> {
	const { details, billing, company, totals, dueOn } = snapshot;
	return {
		search: foldForSearch([details.name, billing?.details.name, company, details.email].join(' ')),
		email: details.email?.toLowerCase() ?? null,
		total: totals.total,
		due_on: dueOn
	};
}

/** One word for where an order stands. An invoice may be shipped before it is paid. */
export function orderStage({ status, paidAt }: Order): 'unpaid' | 'paid' | 'shipped' | 'cancelled' {
	if (status !== 'open') return status;
	return paidAt ? 'paid' : 'unpaid';
}

/** Whether the order is paid through a payment provider, and not by invoice. */
export function isOnlinePayment({ payment }: Pick<Order, 'payment'>): boolean {
	return payment !== 'invoice' && payment !== 'none';
}

/** Such an order holds its stock, but is confirmed only once its provider says that it is paid. */
export function awaitsOnlinePayment(order: Order): boolean {
	return isOnlinePayment(order) && orderStage(order) === 'unpaid';
}

/** What the shopper still has to pay. */
export function amountDue({ paidAt, totals, credited }: Order): number {
	return paidAt ? 0 : totals.total - credited;
}

/** Whether all the lines were refunded or credited before the order was shipped. */
export function hasNothingToShip({ status, areLinesCredited }: Order): boolean {
	return status === 'open' && areLinesCredited;
}

/** The shop asks for no bank transfer while a withdrawal is open, or for shipping an empty parcel. */
export function awaitsTransfer(order: Order): boolean {
	const { payment, withdrawnAt } = order;
	return payment === 'invoice' && amountDue(order) > 0 && !withdrawnAt && !hasNothingToShip(order);
}

/** The shopper's money that the shop still holds, and is not already paying back. */
export function refundableAmount({ received, refunded, refunding, chargedBack }: Order): number {
	return Math.max(0, received - refunded - refunding - chargedBack);
}

/** Money that the shop holds and has no claim to: after a cancellation, a second payment or a failed refund. */
export function refundDue(order: Order): number {
	return Math.max(0, refundableAmount(order) - (order.totals.total - order.credited));
}

/** Today's date in UTC−12, so that no invoice is overdue before its day has ended everywhere. */
export function earliestToday(): string {
	return timestamp(-12 * 3600).slice(0, 10);
}

export function isOverdue(order: Order): boolean {
	return awaitsTransfer(order) && order.dueOn < earliestToday();
}

/** The secret in the URL of the order's page. */
export function orderToken({ url }: Order): string {
	return url.slice(url.lastIndexOf('/') + 1);
}

export function orderLocale({ locale }: Order): Locale {
	return nearestLocale(locale);
}
