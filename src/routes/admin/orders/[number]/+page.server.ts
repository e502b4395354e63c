import { error, fail, type ActionFailure } from '@sveltejs/kit';
import { m } from '#messages';
import { toAsciiDigits } from '#lib/i18n/digits.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { database } from '#lib/server/platform/database/open.ts';
import type { Database } from '#lib/server/platform/database/tables.ts';
import { readForm } from '../../../forms.server.ts';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import { isSecret } from '#lib/server/platform/secret.ts';
import { cleanLine } from '#lib/server/selling/address/details.ts';
import { runJobsNow } from '#lib/server/selling/background/jobs.ts';
import {
	OrderActionError,
	orderHistory,
	updateOrder,
	type Actor,
	type OrderErrorReason
} from '#lib/server/selling/orders/events.ts';
import { invoiceOrder } from '#lib/server/selling/orders/invoicing.ts';
import { awaitsOnlinePayment, findOrder, type Order } from '#lib/server/selling/orders/order.ts';
import { amountText, presentDocuments } from '#lib/server/selling/orders/present.ts';
import { openRefunds, type RefundRequest } from '#lib/server/selling/orders/refunds.ts';
import { cancelOrder, markShipped } from '#lib/server/selling/orders/status.ts';
import { parseAmount, refundOrder } from '#lib/server/selling/payments/refund.ts';
import { markPaidByOwner } from '#lib/server/selling/payments/sync.ts';
import { orderStates, parseOrderNumber, staffActor } from '../list.server.ts';
import {
	availableActions,
	presentForStaff,
	presentHistory,
	providerTitle,
	type ActionError
} from './present.server.ts';
import type { Actions, PageServerLoad, RequestEvent } from './$types';

async function loadOrder(db: Database, param: string): Promise<Order> {
	return (await findOrder(db, 'number', parseOrderNumber(param) ?? error(404))) ?? error(404);
}

/** An order is invoiced when it is confirmed, but release 1.0 issued no invoices. */
function isInvoiceable(order: Order): boolean {
	return order.status !== 'cancelled' && !awaitsOnlinePayment(order) && order.address.length > 0;
}

export const load: PageServerLoad = async ({ params, locals: { locale } }) => {
	const db = await database();
	const order = await loadOrder(db, params.number);
	const [history, { invoices }, refunds] = await Promise.all([
		orderHistory(db, order.number),
		presentDocuments(db, order, locale),
		openRefunds(db, order.number)
	]);
	return {
		order: await presentForStaff(db, order, locale),
		states: orderStates(order),
		actions: await availableActions(db, order, history, locale),
		history: presentHistory(history, order, locale),
		invoices,
		lacksInvoice: invoices.length === 0 && isInvoiceable(order),
		hasUnconfirmedRefund: refunds.some(({ status }) => status === 'asked')
	};
};

const errorTexts: Record<OrderErrorReason, () => string> = {
	cancelled: m.admin_refused_cancelled,
	shipped: m.admin_refused_shipped,
	'awaits-card': m.admin_refused_awaits_card,
	unpaid: m.admin_refused_unpaid,
	paid: m.admin_refused_paid,
	disputed: m.admin_refused_disputed,
	refunded: m.admin_refused_refunded,
	'bad-amount': m.admin_refused_bad_amount,
	'bad-lines': m.admin_refused_bad_lines,
	'provider-refused': m.admin_refused_provider_refused,
	'provider-down': m.admin_refused_provider_down,
	'provider-silent': m.admin_refused_provider_silent
};

interface ActionContext {
	db: Database;
	order: Order;
	by: Actor;
	values: FormValues;
	locale: Locale;
}

/** Makes a form action on the page's order. `act` returns what to tell the owner, or throws `OrderActionError`. */
function orderAction(
	act: (context: ActionContext) => Promise<string>
): (event: RequestEvent) => Promise<{ done: string } | ActionFailure<{ error: ActionError }>> {
	return async (event) => {
		const [db, values] = await Promise.all([database(), readForm(event)]);
		const order = await loadOrder(db, event.params.number);
		try {
			const done = await act({
				db,
				order,
				by: staffActor(event.locals),
				values,
				locale: event.locals.locale
			});
			await runJobsNow();
			return { done };
		} catch (cause) {
			if (!(cause instanceof OrderActionError)) throw cause;
			const { reason, message } = cause;
			const detail = reason.startsWith('provider') ? message : undefined;
			return fail(reason.startsWith('bad') ? 400 : 409, {
				error: { reason, text: errorTexts[reason](), detail, values }
			});
		}
	};
}

/** One refund form has an `amount`. The other has a quantity for each line, named `line:SKU`. */
function parseRefundForm(values: FormValues, order: Order): Omit<RefundRequest, 'id' | 'by'> {
	if (values.amount !== undefined) return { amount: parseAmount(values.amount, order) };
	const quantities = order.lines
		.map(({ sku }) => [sku, Number(toAsciiDigits(values[`line:${sku}`] ?? ''))] as const)
		.filter(([, quantity]) => quantity !== 0);
	if (quantities.length === 0 && !values.shipping)
		throw new OrderActionError('bad-lines', 'Nothing was chosen.');
	return {
		lines: Object.fromEntries(quantities),
		shipping: !!values.shipping,
		restock: !!values.restock
	};
}

export const actions: Actions = {
	paid: orderAction(async ({ db, order, by }) =>
		(await markPaidByOwner(db, order, by)) ? m.admin_done_paid() : m.admin_done_nothing()
	),

	ship: orderAction(async ({ db, order, by, values }) => {
		const isNew = await markShipped(db, order.number, cleanLine(values.tracking ?? ''), by);
		return isNew ? m.admin_done_shipped() : m.admin_done_nothing();
	}),

	cancel: orderAction(async ({ db, order, by, values }) => {
		const isNew = await cancelOrder(db, order.number, by, {
			ifUnpaid: !!values.ifUnpaid || !order.paidAt
		});
		return isNew ? m.admin_done_cancelled() : m.admin_done_nothing();
	}),

	refund: orderAction(async ({ db, order, by, values, locale }) => {
		const { id = '', byHand } = values;
		if (!isSecret(id)) error(400);
		const result = await refundOrder(db, order.number, {
			...parseRefundForm(values, order),
			id,
			by,
			byHand: !!byHand
		});
		const inputs = {
			amount: amountText(result.amount, order, locale),
			provider: providerTitle(order)
		};
		const refunded =
			result.through === 'hand'
				? m.admin_done_refund_hand(inputs)
				: m.admin_done_refund_provider(inputs);
		const done = result.status === 'credited' ? m.admin_done_credited(inputs) : refunded;
		return result.isRepeat ? `${done} ${m.admin_done_refund_repeat()}` : done;
	}),

	invoice: orderAction(async ({ db, order, by }) => {
		await updateOrder(db, order.number, by, async (current, tx) => {
			if (!isInvoiceable(current)) error(409);
			await invoiceOrder(tx, current);
			return {};
		});
		return m.admin_done_invoice();
	})
};
