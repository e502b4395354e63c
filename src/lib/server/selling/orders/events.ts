// Every change to an order goes through `updateOrder`, and every event through `recordEvent`, which
// writes the history and queues what follows from the event, all in one transaction.
import { timestamp, type Database, type Tables } from '#lib/server/platform/database/tables.ts';
import { queueTemplateMail } from '#lib/server/platform/mail/queue.ts';
import { invoiceOrder } from './invoicing.ts';
import { toOrder, type Order } from './order.ts';
import { queueForSubscribers } from './subscribers/delivery.ts';

/**
 * Who did something: `shopper`, `shop` (by itself), `provider` (of the payment), `command`, or the
 * e-mail address of someone in the back office.
 */
export type Actor = string;

/** Every kind of event, and the e-mails that it sends. Queued mail stores these names. */
const emailsAfter = {
	placed: [],
	confirmed: ['confirmation', 'copy'],
	'payment-pending': ['pending'],
	'payment-failed': ['failed'],
	abandoned: [],
	paid: [],
	'paid-late': ['late', 'refund'],
	'paid-twice': ['overpaid', 'duplicate'],
	reminded: ['reminder'],
	shipped: ['shipped'],
	tracking: ['tracking'],
	withdrawn: [],
	cancelled: ['cancelled'],
	credited: ['credited'],
	'refund-pending': [],
	refunded: ['refunded'],
	'refund-failed': ['unrefunded'],
	disputed: ['disputed'],
	'dispute-won': [],
	'dispute-lost': []
} as const;

export type EventKind = keyof typeof emailsAfter;
export type OrderEmailKind = (typeof emailsAfter)[EventKind][number];

export interface OrderEvent {
	kind: EventKind;
	/** The amount that was refunded or credited, in minor units. */
	amount?: number;
	/** A tracking code, or a refund's id. */
	note?: string;
	/** The number of the credit note that the event issued. Only its e-mail keeps this. */
	creditNote?: string;
}

export interface HistoryEntry extends OrderEvent {
	at: string;
	by: Actor;
}

/** An order's events, oldest first. Release 1.0 kept none, so its orders have only the later ones. */
export async function orderHistory(db: Database, number: number): Promise<HistoryEntry[]> {
	const rows = await db
		.selectFrom('order_events')
		.selectAll()
		.where('order_number', '=', number)
		.orderBy('position')
		.execute();
	return rows.map((row) => ({
		kind: row.kind as EventKind,
		at: row.happened_at,
		by: row.actor,
		amount: row.amount ?? undefined,
		note: row.note ?? undefined
	}));
}

export async function wasWithdrawn(db: Database, number: number): Promise<boolean> {
	return (await orderHistory(db, number)).some(({ kind }) => kind === 'withdrawn');
}

/** What is queued for an order's e-mail. `mail/order-emails.ts` writes the text when it is sent. */
export interface OrderEmail extends Pick<OrderEvent, 'amount' | 'creditNote'> {
	number: number;
	kind: OrderEmailKind;
	/** The order as the event left it, since more may happen before the e-mail is sent. */
	state: Partial<Order>;
}

export function isEmailToShop(kind: OrderEmailKind): boolean {
	return ['copy', 'refund', 'duplicate', 'unrefunded', 'disputed'].includes(kind);
}

/** `repeat` counts the earlier events of this kind, and keeps the e-mails' names apart. */
async function queueEmails(
	tx: Database,
	order: Order,
	event: OrderEvent,
	repeat: number
): Promise<void> {
	const { number, status, paidAt, pendingSince, tracking, dispute, areLinesCredited } = order;
	const { received, credited, refunded, refunding, chargedBack } = order;
	const amounts = { received, credited, refunded, refunding, chargedBack };
	const state = { status, paidAt, pendingSince, tracking, dispute, areLinesCredited, ...amounts };
	const { amount, creditNote } = event;
	for (const kind of emailsAfter[event.kind]) {
		await queueTemplateMail(tx, {
			name: `${number}-${kind}${repeat ? `-${repeat + 1}` : ''}`,
			thread: `${number}-${isEmailToShop(kind) ? 'shop' : 'shopper'}`,
			writer: 'order',
			facts: { number, kind, amount, creditNote, state } satisfies OrderEmail
		});
	}
}

/** Call this in the transaction that changed the order. `order` is as the event left it. */
export async function recordEvent(
	tx: Database,
	order: Order,
	by: Actor,
	event: OrderEvent
): Promise<void> {
	const { kind, amount, note } = event;
	const earlier = await orderHistory(tx, order.number);
	const key = { order_number: order.number, position: earlier.length + 1 };
	await tx
		.insertInto('order_events')
		.values({ ...key, kind, amount, note, happened_at: timestamp(), actor: by })
		.execute();

	if (kind === 'confirmed') await invoiceOrder(tx, order);
	await queueEmails(tx, order, event, earlier.filter((entry) => entry.kind === kind).length);
	await queueForSubscribers(tx, kind, key);
}

export type OrderErrorReason =
	| 'cancelled'
	| 'shipped'
	/** The order still waits for its online payment. */
	| 'awaits-card'
	| 'unpaid'
	/** The order was paid after the caller last saw it. */
	| 'paid'
	| 'disputed'
	| 'refunded'
	| 'bad-amount'
	| 'bad-lines'
	| 'provider-refused'
	/** The provider could not be reached, and nothing was done. */
	| 'provider-down'
	/** The provider was asked and did not confirm. The running shop finishes the action. */
	| 'provider-silent';

/** An action on an order could not be done. The message is English; a page translates `reason`. */
export class OrderActionError extends Error {
	constructor(
		readonly reason: OrderErrorReason,
		message: string
	) {
		super(message);
	}
}

export interface OrderUpdate {
	changes?: Partial<Tables['orders']>;
	events?: OrderEvent[];
}

/** Reads an order, and locks it until the transaction ends. */
export async function lockOrder(tx: Database, number: number): Promise<Order> {
	const row = await tx
		.updateTable('orders')
		.set((order) => ({ status: order.ref('status') }))
		.where('number', '=', number)
		.returningAll()
		.executeTakeFirstOrThrow(() => new Error(`There is no order ${number}.`));
	return toOrder(row);
}

/**
 * Locks the order, asks `decide` what should change, and stores that with its events. Returns false
 * if `decide` returns nothing, which is how an action that is repeated does no harm.
 */
export function updateOrder(
	db: Database,
	number: number,
	by: Actor,
	decide: (order: Order, tx: Database) => Promise<OrderUpdate | undefined>
): Promise<boolean> {
	return db.transaction().execute(async (tx) => {
		let order = await lockOrder(tx, number);
		const update = await decide(order, tx);
		if (!update) return false;

		if (update.changes) {
			const query = tx.updateTable('orders').set(update.changes).where('number', '=', number);
			order = toOrder(await query.returningAll().executeTakeFirstOrThrow());
		}
		for (const event of update.events ?? []) await recordEvent(tx, order, by, event);
		return true;
	});
}
