// Lists, searches and counts orders, for the back office, the command and customers' accounts.
import { sql, type RawBuilder, type SelectQueryBuilder } from 'kysely';
import { toAsciiDigits } from '#lib/i18n/digits.ts';
import { timestamp, type Database, type Tables } from '#lib/server/platform/database/tables.ts';
import {
	earliestToday,
	foldForSearch,
	paymentWindowSeconds,
	toOrder,
	type Order
} from './order.ts';

/** A bank debit takes up to 14 working days. */
const maxDebitSeconds = 21 * 86_400;

const credited = sql`coalesce(credited, refunded, 0)`;
const chargedBack = sql`coalesce(charged_back, case when dispute = 'lost' then total else 0 end)`;
// These two are spelled as in the partial indexes, which the databases would not use otherwise.
const unpaid = sql`paid_at is null and status <> 'cancelled'`;
const surplus = sql`coalesce(received, total) - coalesce(refunded, 0) - coalesce(refunding, 0)
	- case when status = 'cancelled' then 0 else total - ${credited} end`;

const conditions = {
	/** This includes an invoice that has been shipped. */
	unpaid: () => sql`${unpaid} and ${credited} < total`,
	paid: () => sql`status = 'open' and paid_at is not null`,
	shipped: () => sql`status = 'shipped'`,
	cancelled: () => sql`status = 'cancelled'`,
	/** An invoice may be shipped before it is paid. */
	'to-ship': () => sql`status = 'open' and (paid_at is not null or payment = 'invoice')
		and withdrawn_at is null and lines_credited is null
		and (total = 0 or ${credited} + ${chargedBack} < total)`,
	overdue: () => sql`${unpaid} and payment = 'invoice' and due_on < ${earliestToday()}
		and ${credited} < total and withdrawn_at is null
		and (status = 'shipped' or lines_credited is null)`,
	/** An online payment that should long since have succeeded or expired. */
	unconfirmed: () => sql`${unpaid} and payment <> 'invoice' and (
		pending_since is null and placed_at < ${timestamp(-paymentWindowSeconds - 900)}
		or pending_since < ${timestamp(-maxDebitSeconds)})`,
	/** As `refundDue` in order.ts. */
	'to-refund': () => sql`paid_at is not null and ${surplus} > 0 and ${surplus} > ${chargedBack}`,
	withdrawn: () => sql`number in (select order_number from withdrawals where settled_at is null)`,
	disputed: () => sql`dispute = 'open'`
} satisfies Record<string, () => RawBuilder<unknown>>;

export type OrderFilter = keyof typeof conditions;

export const orderFilters = Object.keys(conditions) as OrderFilter[];

export function selectOrders(
	db: Database,
	filter?: OrderFilter
): SelectQueryBuilder<Tables, 'orders', object> {
	const all = db.selectFrom('orders');
	return filter ? all.where(sql<boolean>`(${conditions[filter]()})`) : all;
}

export interface OrderQuery {
	filter?: OrderFilter;
	/** The number of an order, invoice or credit note, or words of the buyer's name, company or e-mail address. */
	search?: string;
	/** Exactly this e-mail address, in any case. */
	email?: string;
}

export interface OrderPage {
	orders: Order[];
	/** The `before` of the next page, if there is one. */
	next?: number;
}

const maxSearchWords = 8;

function matchingOrders(db: Database, selection: OrderQuery): ReturnType<typeof selectOrders> {
	let query = selectOrders(db, selection.filter);
	if (selection.email !== undefined)
		query = query.where('email', '=', selection.email.toLowerCase());

	const words = (selection.search ?? '')
		.split(/\s+/, maxSearchWords)
		.map((word) => foldForSearch(word).slice(0, 200))
		.filter(Boolean);
	const digits = /^#?(\d{1,9})$/.exec(toAsciiDigits(words.join(' ')))?.[1];
	if (digits) return query.where('number', '=', Number(digits));
	const document = words.join(' ').toUpperCase();
	if (/^(INV|CN)-\d+$/.test(document)) {
		const issued = db.selectFrom('invoices').select('order_number').where('number', '=', document);
		return query.where('number', 'in', issued);
	}
	for (const word of words) {
		const pattern = `%${word.replace(/[%_!]/g, '!$&')}%`;
		query = query.where(sql<boolean>`search like ${pattern} escape '!'`);
	}
	return query;
}

/** One page of orders, newest first. A page starts below a number, so the last page is as quick as the first. */
export async function listOrders(
	db: Database,
	{ before, limit = 50, ...selection }: OrderQuery & { before?: number; limit?: number } = {}
): Promise<OrderPage> {
	let numbers = matchingOrders(db, selection).select('number');
	if (before !== undefined) numbers = numbers.where('number', '<', before);
	// The numbers are selected first, so that a search reads an index and not every snapshot.
	const rows = await db
		.selectFrom('orders')
		.selectAll()
		.where('number', 'in', numbers.orderBy('number', 'desc').limit(limit + 1))
		.orderBy('number', 'desc')
		.execute();
	const orders = rows.slice(0, limit).map(toOrder);
	return { orders, next: rows.length > limit ? orders.at(-1)?.number : undefined };
}

/** All matching orders, newest first. They are read in batches so that any number of orders fits in memory. */
export async function* allOrders(db: Database, selection: OrderQuery = {}): AsyncGenerator<Order> {
	let before: number | undefined;
	do {
		const page = await listOrders(db, { ...selection, before, limit: 500 });
		yield* page.orders;
		before = page.next;
	} while (before);
}

/** Everything that was ordered with an e-mail address, newest first. */
export async function ordersOf(db: Database, email: string): Promise<Order[]> {
	const orders: Order[] = [];
	for await (const order of allOrders(db, { email })) orders.push(order);
	return orders;
}

/** Counting stops at `max`, which keeps a badge such as "99+" quick. */
export async function countOrders(
	db: Database,
	filter: OrderFilter,
	max?: number
): Promise<number> {
	const numbers = selectOrders(db, filter).select('number');
	const { count } = await db
		.selectFrom((max ? numbers.limit(max) : numbers).as('counted'))
		.select((row) => row.fn.countAll().as('count'))
		.executeTakeFirstOrThrow();
	return Number(count);
}
