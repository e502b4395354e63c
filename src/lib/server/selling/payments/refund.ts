// Pays money back: through the order's own provider, or by recording what the owner sends by hand.
import { toAsciiDigits } from '#lib/i18n/digits.ts';
import { log } from '#lib/runtime/log.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import { timestamp, type Database } from '#lib/server/platform/database/tables.ts';
import { chargeStep } from '../bill/arithmetic.ts';
import { OrderActionError } from '../orders/events.ts';
import { findOrder, type Order } from '../orders/order.ts';
import { applyRefundReport, createRefund, findRefund, openRefunds } from '../orders/refunds.ts';
import type { Refund, RefundRequest } from '../orders/refunds.ts';
import { ProviderError } from './provider.ts';
import { findProvider, pollPayment, syncPayment } from './sync.ts';

export interface RefundResult {
	amount: number;
	/** The provider's name, or `hand` if the refund was only recorded and the owner sends the money. */
	through: string;
	/** `pending` is under way at the provider. `credited` lowered an unpaid invoice, and moves no money. */
	status: 'made' | 'pending' | 'credited';
	isRepeat: boolean;
}

/** An amount as it was typed, `12.50` or `12,50`, in minor units. Thousands take no separator. */
export function parseAmount(typed: string, { totals: { currency, decimals } }: Order): number {
	const pattern = /^(\d{1,12})(?:[.,٫](\d+))?$/;
	const [, whole, part = ''] = pattern.exec(toAsciiDigits(typed.trim())) ?? [];
	if (whole && part.length <= decimals) return Number(whole + part.padEnd(decimals, '0'));
	const example = (12.5).toFixed(decimals);
	throw new OrderActionError(
		'bad-amount',
		`"${typed}" is not an amount in ${currency}, like ${example}.`
	);
}

/**
 * Sends a recorded refund to the provider, unless the provider turned out to have it. Read `failures`
 * before syncing the payment: a new idempotency key is safe only after a look that followed the failure.
 */
async function sendRefund(db: Database, order: Order, id: string, failures: number): Promise<void> {
	const refund = await findRefund(db, id);
	const provider = findProvider(order);
	const { number, sessionId, paymentId } = order;
	if (refund?.status !== 'asked' || !provider || !sessionId) return;

	const { amount } = refund;
	const idempotencyKey = `${paymentId}-${id}${failures ? `.${failures}` : ''}`;
	try {
		await applyRefundReport(
			db,
			number,
			await provider.refund({ ...order, sessionId }, { id, amount, idempotencyKey })
		);
	} catch (error) {
		const kind = error instanceof ProviderError ? error.kind : undefined;
		if (kind === 'refused') {
			await applyRefundReport(db, number, { id, amount, providerId: null, status: 'failed' });
			throw new OrderActionError(
				'provider-refused',
				`${provider.title} refused the refund. ${describeError(error)}`
			);
		}
		if (kind === 'server-error') {
			const count = { failures: failures + 1 };
			await db
				.transaction()
				.execute((tx) => tx.updateTable('refunds').set(count).where('id', '=', id).execute());
		}
		const message = `${provider.title} has not confirmed the refund, and the running shop will finish it.`;
		throw new OrderActionError('provider-silent', `${message} ${describeError(error)}`);
	}
}

async function refundThroughProvider(
	db: Database,
	order: Order,
	request: RefundRequest
): Promise<boolean> {
	const earlier = await findRefund(db, request.id);
	// The provider may know of refunds that the shop does not, and nothing may be refunded twice.
	const current = await syncPayment(db, order).catch((error) => {
		const title = findProvider(order)?.title ?? 'The payment provider';
		throw new OrderActionError(
			'provider-down',
			`${title} could not be asked, so nothing was refunded. ${describeError(error)}`
		);
	});
	// An order that the owner marked as paid has no payment at the provider.
	if (!current.paymentId) return createRefund(db, order.number, request);

	const isNew = await createRefund(
		db,
		order.number,
		request,
		chargeStep(order.totals.currency, order.totals.decimals)
	);
	await sendRefund(db, current, request.id, earlier?.failures ?? 0);
	return isNew;
}

/**
 * Refunds lines, an amount or the whole of an order, and mails the shopper. On an unpaid invoice it
 * credits them. `byHand` only records a refund that would have gone through the provider.
 */
export async function refundOrder(
	db: Database,
	number: number,
	{ byHand, ...given }: RefundRequest & { byHand?: boolean }
): Promise<RefundResult> {
	const order = await findOrder(db, 'number', number);
	if (!order) throw new Error(`There is no order ${number}.`);
	if (!/^[\w-]{1,64}$/.test(given.id))
		throw new Error('A refund’s id must be 1 to 64 letters, digits or hyphens.');

	const request = { ...given, id: `${number}-${given.id}` };
	const usesProvider = order.sessionId && order.paidAt && !byHand;
	const isNew = await (usesProvider
		? refundThroughProvider(db, order, request)
		: createRefund(db, number, request));

	const { amount, status, provider_id } = (await findRefund(db, request.id)) as Refund;
	const provider = findProvider(order);
	if (status === 'failed')
		throw new OrderActionError('provider-refused', `${provider?.title} could not make the refund.`);
	return {
		amount,
		through: provider && (provider_id || status === 'asked') ? provider.name : 'hand',
		status: status === 'asked' ? 'pending' : status,
		isRepeat: !isNew
	};
}

/** Sends again the refunds whose answer was lost or whose process died, and polls pending ones each hour. */
export async function finishRefunds(db: Database): Promise<void> {
	for (const { id, order_number, status, failures } of await openRefunds(db)) {
		if (status === 'pending') {
			await pollPayment(db, order_number, timestamp(-3600));
			continue;
		}
		await syncPayment(db, (await findOrder(db, 'number', order_number)) as Order)
			.then((order) => sendRefund(db, order, id, failures ?? 0))
			.catch((error) =>
				log().warn(
					{ order: order_number, cause: describeError(error) },
					'A refund was not finished'
				)
			);
	}
}

/** Counts the refunds that a provider has not acknowledged within a minute. */
export async function countUnconfirmedRefunds(db: Database): Promise<number> {
	const open = await openRefunds(db);
	return open.filter(({ status, asked_at }) => status === 'asked' && asked_at < timestamp(-60))
		.length;
}
