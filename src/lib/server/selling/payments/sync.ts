// Brings orders up to date with their payment providers. Webhooks may repeat, come in any order or
// never come, so the shop also asks by itself, sparingly, since providers limit their reads.
import { log } from '#lib/runtime/log.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import { timestamp, type Database } from '#lib/server/platform/database/tables.ts';
import { sum } from '../bill/arithmetic.ts';
import type { Actor } from '../orders/events.ts';
import {
	awaitsOnlinePayment,
	findOrder,
	paymentWindowSeconds,
	toOrder,
	type Order
} from '../orders/order.ts';
import { applyRefundReport } from '../orders/refunds.ts';
import {
	abandonOrder,
	closeSession,
	markDisputed,
	markPaid,
	markPaymentFailed,
	markPending
} from '../orders/status.ts';
import {
	WebhookError,
	type PaymentProvider,
	type PaymentStatus,
	type PaymentUpdate
} from './provider.ts';
import * as registered from './providers/index.ts';

/** In the alphabetical order of their exports. */
const providers: PaymentProvider[] = Object.values(registered);

export function enabledProviders(): PaymentProvider[] {
	return providers.filter((provider) => provider.isEnabled());
}

/** The provider that an order was placed with, even if it has lost its keys since. */
export function findProvider({ payment }: Pick<Order, 'payment'>): PaymentProvider | undefined {
	return providers.find(({ method }) => method === payment);
}

async function applyPaid(db: Database, order: Order, status: PaymentStatus): Promise<void> {
	const { number, totals } = order;
	if (status.amount !== totals.total || status.currency !== totals.currency)
		return log().error(
			{ order: number },
			'The payment provider reported another amount than the order’s'
		);

	const { paymentId = order.sessionId, refunds = [], disputes } = status;
	await markPaid(db, number, 'provider', paymentId);
	await closeSession(db, number, paymentId);
	for (const refund of refunds) await applyRefundReport(db, number, refund);
	if (!disputes) return;
	const dispute = (['open', 'lost', 'won'] as const).find((wanted) =>
		disputes.some(({ status }) => status === wanted)
	);
	const lost = sum(disputes.filter(({ status }) => status === 'lost').map(({ amount }) => amount));
	await markDisputed(db, number, dispute, Math.min(lost, totals.total));
}

async function applyStatus(db: Database, order: Order, status: PaymentStatus): Promise<void> {
	if (status.state === 'paid') await applyPaid(db, order, status);
	if (status.state === 'pending') await markPending(db, order.number);
	if (status.state === 'failed' || status.state === 'expired') {
		await (status.state === 'failed' ? markPaymentFailed : abandonOrder)(db, order.number);
		await closeSession(db, order.number);
	}
}

/**
 * Reads the order's payment from its provider, and returns the order as that leaves it. A session that
 * is still open is closed if its time is up, if its order no longer waits for it, or with `close`.
 */
export async function syncPayment(
	db: Database,
	order: Order,
	{ close = false } = {}
): Promise<Order> {
	const { number, sessionId } = order;
	if (!sessionId) return order;
	const provider = findProvider(order);
	if (!provider?.isEnabled())
		throw new Error(`The provider of "${order.payment}" payments has no keys here.`);

	const started = { ...order, sessionId };
	let status = await provider.status(started);
	const isExpired = Date.now() >= Date.parse(order.placedAt) + paymentWindowSeconds * 1000;
	if (status?.state === 'open' && (close || isExpired || !awaitsOnlinePayment(order))) {
		// Closing fails if the shopper has just paid, which the second reading shows.
		await provider
			.cancel?.(started)
			.catch((error) =>
				log().warn(
					{ order: number, cause: describeError(error) },
					'A payment session could not be closed'
				)
			);
		status = await provider.status(started);
		// Money that still comes through a session that stays open is reported as a refund that is due.
		if (status?.state === 'open') await abandonOrder(db, number);
	}

	// An unknown session was made with other keys. Only the owner can say whether it was paid.
	if (status) await applyStatus(db, order, status);
	else if (awaitsOnlinePayment(order))
		throw new Error(`${provider.title} does not know the session.`);
	else await closeSession(db, number);
	return (await findOrder(db, 'number', number)) ?? order;
}

function logSyncFailure(order: number): (error: unknown) => void {
	return (error) =>
		log().warn(
			{ order, cause: describeError(error) },
			'The payment provider could not be asked about a payment'
		);
}

/** Cancels an order that the shopper will not pay online after all. False if it has been paid or is being paid. */
export async function abandonPayment(db: Database, order: Order): Promise<boolean> {
	await syncPayment(db, order, { close: true }).catch(logSyncFailure(order.number));
	await abandonOrder(db, order.number, ({ pendingSince }) => Boolean(pendingSince));
	const current = await findOrder(db, 'number', order.number);
	return current?.status === 'cancelled' && !current.paidAt;
}

/** The provider is asked first, so that money which it has received is not counted a second time. */
export async function markPaidByOwner(db: Database, order: Order, by: Actor): Promise<boolean> {
	if (!awaitsOnlinePayment(order)) return markPaid(db, order.number, by);
	const current = await syncPayment(db, order).catch(logSyncFailure(order.number));
	if (current?.paidAt) return true;
	return markPaid(db, order.number, by, undefined, { isUnverified: !current });
}

/** An update may be about another shop's payment on the same account, and never moves another provider's order. */
async function applyUpdates(
	db: Database,
	provider: PaymentProvider,
	updates: PaymentUpdate[]
): Promise<void> {
	for (const { sessionId, status } of updates) {
		const order = await findOrder(db, 'session_id', sessionId);
		if (order?.payment !== provider.method) continue;
		await (status ? applyStatus(db, order, status(order)) : syncPayment(db, order));
	}
}

/** By provider, the webhooks that this instance has refused since the last good one. */
const refusals = new Map<string, { count: number; refusedAt: number; loggedAt: number }>();

/** Anyone can send a bad webhook, so a refusal is forgotten after an hour. */
export function countRefusedWebhooks(): number {
	const recent = [...refusals.values()].filter(
		({ refusedAt }) => Date.now() - refusedAt < 3_600_000
	);
	return sum(recent.map(({ count }) => count));
}

/** Logs at most once a minute, so that bad webhooks cannot flood the log. */
function recordRefusal({ name }: PaymentProvider, { message }: WebhookError): void {
	const now = Date.now();
	const { count = 0, loggedAt = 0 } = refusals.get(name) ?? {};
	const shouldLog = now - loggedAt >= 60_000;
	refusals.set(name, { count: count + 1, refusedAt: now, loggedAt: shouldLog ? now : loggedAt });
	if (shouldLog) log().warn({ provider: name }, message);
}

/** Throws `WebhookError` if the provider refuses the request. */
export async function handleWebhook(
	db: Database,
	provider: PaymentProvider,
	request: Request
): Promise<void> {
	const updates = await provider.webhook(request).catch((error) => {
		if (error instanceof WebhookError && error.isFromProvider) recordRefusal(provider, error);
		throw error;
	});
	refusals.delete(provider.name);
	await applyUpdates(db, provider, updates);
}

/** Syncs an order's payment, unless any instance has done so since `since`. A failure is only logged. */
export async function pollPayment(db: Database, number: number, since: string): Promise<void> {
	const row = await db.transaction().execute((tx) =>
		tx
			.updateTable('orders')
			.set({ session_asked_at: timestamp() })
			.where('number', '=', number)
			.where((row) =>
				row.or([row('session_asked_at', 'is', null), row('session_asked_at', '<', since)])
			)
			.returningAll()
			.executeTakeFirst()
	);
	if (row) await syncPayment(db, toOrder(row)).catch(logSyncFailure(number));
}

/** A restart may have corrected a key, so every open session is polled once after it. */
const startedAt = timestamp();

/** Polls a session each minute on its first day, and each hour after that or while a bank debit is under way. */
export async function pollOpenSessions(db: Database): Promise<void> {
	const open = await db
		.selectFrom('orders')
		.select(['number', 'placed_at', 'pending_since', 'session_asked_at'])
		.where('session_id', 'is not', null)
		.where('session_closed_at', 'is', null)
		.orderBy('number', 'desc')
		.execute();
	const due = open.flatMap(({ number, placed_at, pending_since, session_asked_at }) => {
		const isSlow = pending_since || placed_at < timestamp(-86_400);
		const intervalAgo = timestamp(isSlow ? -3600 : -60);
		const since = intervalAgo > startedAt ? intervalAgo : startedAt;
		return (session_asked_at ?? '') < since ? [{ number, since }] : [];
	});
	for (const { number, since } of due.slice(0, 20)) await pollPayment(db, number, since);
}

const changesIntervalMinutes = 15;
const maxLookBackMinutes = 30 * 24 * 60;
const polledSinceStart = new Set<string>();

/** Reads the refunds and disputes since the last poll. Instances share that poll's minute in a counter. */
export async function pollChanges(db: Database, provider: PaymentProvider): Promise<void> {
	if (!provider.changedSince) return;
	const name = `${provider.name}-events`;
	const now = Math.floor(Date.now() / 60_000);
	const last = await db
		.selectFrom('counters')
		.select('value')
		.where('name', '=', name)
		.executeTakeFirst();
	const since = last?.value ?? now - maxLookBackMinutes;
	if (polledSinceStart.has(name) && now - since < changesIntervalMinutes) return;

	// The overlap of ten minutes allows for a clock that differs from the provider's.
	await applyUpdates(db, provider, await provider.changedSince(new Date((since - 10) * 60_000)));
	await db.transaction().execute((tx) =>
		tx
			.insertInto('counters')
			.values({ name, value: now })
			.onConflict((conflict) => conflict.column('name').doUpdateSet({ value: now }))
			.execute()
	);
	polledSinceStart.add(name);
}
