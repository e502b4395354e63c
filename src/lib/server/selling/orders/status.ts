// Moves an order on: paid, shipped, cancelled, reminded. Each function returns whether it changed
// anything, so calling one twice is harmless.
import { timestamp, type Database } from '#lib/server/platform/database/tables.ts';
import { localDay } from '#lib/server/platform/local-day.ts';
import { releaseCodeUse } from '../discounts/store.ts';
import { creditedUnits, creditItems, uncredited } from '../invoices/credit.ts';
import { returnStock } from '../stock/levels.ts';
import { OrderActionError, orderHistory, updateOrder, wasWithdrawn } from './events.ts';
import type { Actor, OrderEvent, OrderUpdate } from './events.ts';
import { issueCreditNote, issuedCredits } from './invoicing.ts';
import { selectOrders } from './list.ts';
import { amountDue, awaitsOnlinePayment, awaitsTransfer, toOrder, type Order } from './order.ts';
import { restockedCredits, settleWithdrawals } from './refunds.ts';

/** Makes the payment job look at the order's session at once, and so close one that is still open. */
const recheckSession = { session_asked_at: null };

/** Noted in the history if an owner marks an online order as paid while its provider cannot be asked. */
const unverifiedNote = '(provider not reached)';

/**
 * Records that the money has arrived. Only a provider may say so of a cancelled order, which is not
 * revived, as its stock may be gone: the shopper and the shop are told that a refund is due.
 */
export function markPaid(
	db: Database,
	number: number,
	by: Actor = 'provider',
	paymentId?: string,
	{ isUnverified = false } = {}
): Promise<boolean> {
	return updateOrder(db, number, by, async (order, tx) => {
		const isCancelled = order.status === 'cancelled';
		if (isCancelled && by !== 'provider')
			throw new OrderActionError('cancelled', `Order ${number} is cancelled.`);
		if (order.paidAt) return paymentId ? secondPayment(tx, order, paymentId) : undefined;

		const note = isUnverified ? unverifiedNote : undefined;
		const events: OrderEvent[] = [{ kind: isCancelled ? 'paid-late' : 'paid', note }];
		if (awaitsOnlinePayment(order)) events.push({ kind: 'confirmed' });
		const received = isCancelled ? order.totals.total : amountDue(order);
		return {
			changes: { paid_at: timestamp(), received, payment_id: paymentId, ...recheckSession },
			events
		};
	});
}

/** A provider's payment is a second one if the owner recorded money that the provider did not have then. */
async function secondPayment(
	tx: Database,
	order: Order,
	paymentId: string
): Promise<OrderUpdate | undefined> {
	if (order.paymentId) return undefined;
	const history = await orderHistory(tx, order.number);
	const first = history.find(({ kind }) => kind === 'paid');
	if (!first || first.by === 'provider' || first.note === unverifiedNote) return undefined;
	const { total } = order.totals;
	return {
		changes: { payment_id: paymentId, received: order.received + total },
		events: [{ kind: 'paid-twice', amount: total }]
	};
}

/** For an order that has been shipped already, this adds or changes the tracking code. */
export function markShipped(
	db: Database,
	number: number,
	tracking?: string,
	by: Actor = 'shop'
): Promise<boolean> {
	return updateOrder(db, number, by, async (order) => {
		if (order.status === 'cancelled')
			throw new OrderActionError('cancelled', `Order ${number} is cancelled.`);
		if (awaitsOnlinePayment(order))
			throw new OrderActionError(
				'awaits-card',
				`Order ${number} is still waiting for its online payment.`
			);
		const wasShipped = order.status === 'shipped';
		if (wasShipped && (!tracking || tracking === order.tracking)) return undefined;
		return {
			changes: { status: 'shipped', tracking: tracking || null },
			events: [{ kind: wasShipped ? 'tracking' : 'shipped', note: tracking }]
		};
	});
}

/**
 * Every way of cancelling ends here. It credits and restocks whatever no refund has, and gives back
 * the use of a discount code.
 */
async function cancel(tx: Database, order: Order, event: OrderEvent): Promise<OrderUpdate> {
	const left = uncredited(order, await issuedCredits(tx, order));
	const restocked = await restockedCredits(tx, order.number);
	await returnStock(
		tx,
		order.lines.map((line) => ({
			...line,
			quantity: line.quantity - creditedUnits(restocked, line.sku)
		}))
	);
	await releaseCodeUse(tx, order.number);
	const creditNote = await issueCreditNote(
		tx,
		order.number,
		creditItems(order, left, left),
		'cancellation'
	);
	await settleWithdrawals(tx, order.number);
	return {
		changes: { status: 'cancelled', ...recheckSession },
		events: [{ ...event, creditNote }]
	};
}

/**
 * A shipped order can be cancelled only if it was withdrawn and never paid. With `ifUnpaid`, an order
 * that has been paid is refused, for a caller that decided while the order was unpaid.
 */
export function cancelOrder(
	db: Database,
	number: number,
	by: Actor = 'shop',
	{ ifUnpaid = false } = {}
): Promise<boolean> {
	return updateOrder(db, number, by, async (order, tx) => {
		if (order.status === 'cancelled') return undefined;
		if (order.status === 'shipped' && (order.paidAt || !(await wasWithdrawn(tx, number))))
			throw new OrderActionError('shipped', `Order ${number} has already been shipped.`);
		if (ifUnpaid && order.paidAt)
			throw new OrderActionError(
				'paid',
				`Order ${number} has just been paid, and was not cancelled.`
			);
		return cancel(tx, order, { kind: 'cancelled' });
	});
}

/**
 * Cancels an order whose online payment did not happen, unless it has been paid in the meantime or
 * `keep` says otherwise. Only a shopper who believes that they have paid gets an e-mail.
 */
export function abandonOrder(
	db: Database,
	number: number,
	keep: (order: Order) => boolean = () => false
): Promise<boolean> {
	return updateOrder(db, number, 'shop', async (order, tx) => {
		if (!awaitsOnlinePayment(order) || keep(order)) return undefined;
		return cancel(tx, order, { kind: order.pendingSince ? 'payment-failed' : 'abandoned' });
	});
}

/** The shopper has done their part of a payment that takes days, such as a bank debit. */
export function markPending(db: Database, number: number): Promise<boolean> {
	return updateOrder(db, number, 'provider', async (order) => {
		if (order.paidAt || order.pendingSince) return undefined;
		const events: OrderEvent[] = awaitsOnlinePayment(order) ? [{ kind: 'payment-pending' }] : [];
		return { changes: { pending_since: timestamp() }, events };
	});
}

export function markPaymentFailed(db: Database, number: number): Promise<boolean> {
	return updateOrder(db, number, 'provider', async (order, tx) =>
		awaitsOnlinePayment(order) ? cancel(tx, order, { kind: 'payment-failed' }) : undefined
	);
}

/** Stores the provider's session, in which the shopper pays. */
export function attachSession(
	db: Database,
	number: number,
	session: { id: string; url: string | null }
): Promise<boolean> {
	const changes = {
		session_id: session.id,
		session_url: session.url,
		session_asked_at: timestamp()
	};
	return updateOrder(db, number, 'shop', async (order) =>
		awaitsOnlinePayment(order) && (order.sessionId ?? session.id) === session.id
			? { changes }
			: undefined
	);
}

/** Records that no more money can come through the session. `paymentId` names the money that did. */
export function closeSession(db: Database, number: number, paymentId?: string): Promise<boolean> {
	return updateOrder(db, number, 'provider', async (order) => ({
		changes: { session_closed_at: order.sessionClosedAt ?? timestamp(), payment_id: paymentId }
	}));
}

/** `chargedBack` is the sum of the disputes that were lost, which may be less than the payment. */
export function markDisputed(
	db: Database,
	number: number,
	dispute: Order['dispute'],
	chargedBack: number
): Promise<boolean> {
	return updateOrder(db, number, 'provider', async (order) => {
		if (order.dispute === dispute && order.chargedBack === chargedBack) return undefined;
		const changes = { dispute: dispute ?? null, charged_back: chargedBack };
		if (!dispute || order.dispute === dispute) return { changes };
		const kind = dispute === 'open' ? 'disputed' : (`dispute-${dispute}` as const);
		return { changes, events: [{ kind, amount: dispute === 'lost' ? chargedBack : undefined }] };
	});
}

/** Frees the stock of online orders whose process died before their payment could begin. */
export async function abandonUnstartedOrders(db: Database, placedBefore: string): Promise<void> {
	const unstarted = await selectOrders(db, 'unpaid')
		.select('number')
		.where('payment', '<>', 'invoice')
		.where('session_id', 'is', null)
		.where('placed_at', '<', placedBefore)
		.execute();
	for (const { number } of unstarted) await abandonOrder(db, number);
}

/** An older debt is more likely a payment that nobody recorded, and is left to the owner. */
const maxReminderDays = 30;

/** An invoice's one reminder is sent on its due day, but never on the day of the order. */
function needsReminder(order: Order): boolean {
	const { remindedAt, dueOn, country, placedAt } = order;
	if (remindedAt || !awaitsTransfer(order)) return false;
	const today = localDay(country, new Date());
	return dueOn < today || (dueOn === today && localDay(country, new Date(placedAt)) < today);
}

export async function sendPaymentReminders(db: Database): Promise<void> {
	const dayIn = (days: number): string => timestamp(days * 86_400).slice(0, 10);
	const rows = await selectOrders(db, 'unpaid')
		.selectAll()
		.where('payment', '=', 'invoice')
		.where('reminded_at', 'is', null)
		.where((row) => row.between('due_on', dayIn(-maxReminderDays), dayIn(1)))
		.orderBy('number')
		.execute();
	for (const { number } of rows.map(toOrder).filter(needsReminder)) {
		await updateOrder(db, number, 'shop', async (order) =>
			needsReminder(order)
				? { changes: { reminded_at: timestamp() }, events: [{ kind: 'reminded' }] }
				: undefined
		);
	}
}
