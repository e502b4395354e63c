// One order as the back office shows it: its details, its history, and the actions that its state allows.
import { m } from '#messages';
import { formatDay, formatNumber, type Price } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { isolate } from '#lib/i18n/isolate.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Database } from '#lib/server/platform/database/tables.ts';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import { newSecret } from '#lib/server/platform/secret.ts';
import { lineName } from '#lib/server/selling/bill/line.ts';
import { priceIn } from '#lib/server/selling/bill/present.ts';
import { creditedUnits } from '#lib/server/selling/invoices/credit.ts';
import type {
	EventKind,
	HistoryEntry,
	OrderErrorReason
} from '#lib/server/selling/orders/events.ts';
import { issuedCredits } from '#lib/server/selling/orders/invoicing.ts';
import {
	amountDue,
	awaitsOnlinePayment,
	hasNothingToShip,
	orderLocale,
	orderToken,
	refundableAmount,
	refundDue,
	type Order
} from '#lib/server/selling/orders/order.ts';
import { amountText, presentOrder, type OrderView } from '#lib/server/selling/orders/present.ts';
import { leftToRefund } from '#lib/server/selling/orders/refunds.ts';
import { findProvider } from '#lib/server/selling/payments/sync.ts';
import { decimalSeparator, timeFormatter } from '../format.server.ts';

export interface StaffOrderView extends Pick<OrderView, 'title' | 'lines' | 'totals' | 'details'> {
	placed: string;
	/** Where the customer sees the order. */
	page: string;
}

export function providerTitle(order: Order): string {
	return findProvider(order)?.title ?? order.payment;
}

function paymentLines(order: Order, locale: Locale): string[] {
	const { payment, dueOn, paymentId, refunded, credited } = order;
	const usual: Record<string, string> = {
		invoice: m.admin_order_by_invoice({ date: formatDay(dueOn, locale).text }),
		none: m.order_nothing_due()
	};
	return [
		usual[payment] ?? m.admin_order_by_provider({ provider: providerTitle(order) }),
		paymentId,
		credited > refunded &&
			m.admin_order_credited_sum({ amount: amountText(credited, order, locale) }),
		refunded > 0 && m.admin_order_refunded_sum({ amount: amountText(refunded, order, locale) })
	].flatMap((line) => line || []);
}

export async function presentForStaff(
	db: Database,
	order: Order,
	locale: Locale
): Promise<StaffOrderView> {
	const { title, lines, totals, details } = presentOrder(order, locale);
	const { name = m.admin_order_erased(), email } = order.details;
	const own = orderLocale(order);
	const language = new Intl.DisplayNames(locale.id, { type: 'language' }).of(own.language);
	const credits = order.status === 'cancelled' ? [] : await issuedCredits(db, order);
	const creditedLabel = order.paidAt ? m.admin_order_refunded_sum : m.admin_order_credited_sum;
	return {
		title,
		// Whoever packs the parcel goes by the SKU, and leaves out what has been refunded.
		lines: lines.map((line) => {
			const units = creditedUnits(credits, line.sku);
			const credited = units > 0 ? [creditedLabel({ amount: formatNumber(units, locale) })] : [];
			const notes = [isolate(line.sku, locale), ...credited].map((text) => ({ text }));
			return { ...line, options: [...line.options, ...notes] };
		}),
		totals,
		placed: timeFormatter(locale)(order.placedAt),
		page: href('/orders/[token]', { params: { token: orderToken(order) }, locale: own }),
		details: [
			{
				heading: m.admin_order_customer(),
				lines: [name, email, language].flatMap((line) => line || [])
			},
			...details,
			{ heading: m.order_payment(), lines: paymentLines(order, locale) }
		]
	};
}

const eventNames: Record<EventKind, () => string> = {
	placed: m.admin_event_placed,
	confirmed: m.admin_event_confirmed,
	'payment-pending': m.order_payment_under_way,
	'payment-failed': m.order_payment_failed,
	abandoned: m.admin_event_abandoned,
	paid: m.admin_orders_paid,
	'paid-late': m.admin_event_paid_late,
	'paid-twice': m.order_paid_twice,
	reminded: m.order_reminder,
	shipped: m.admin_orders_shipped,
	tracking: m.admin_event_tracking,
	withdrawn: m.admin_orders_withdrawn,
	cancelled: m.admin_orders_cancelled,
	credited: m.admin_orders_credited,
	'refund-pending': m.admin_orders_refunding,
	refunded: m.admin_orders_refunded,
	'refund-failed': m.order_refund_failed,
	disputed: m.admin_orders_disputed,
	'dispute-won': m.admin_event_dispute_won,
	'dispute-lost': m.admin_orders_charged_back
};

export interface EventView {
	name: string;
	time: string;
	by: string;
	amount?: Price;
	tracking?: string;
}

/** The order's events, newest first. */
export function presentHistory(history: HistoryEntry[], order: Order, locale: Locale): EventView[] {
	const formatTime = timeFormatter(locale);
	const actorNames: Record<string, string> = {
		shopper: m.admin_order_customer(),
		shop: m.admin_actor_shop(),
		provider: providerTitle(order),
		command: m.admin_actor_server()
	};
	return history.toReversed().map(({ kind, at, by, amount, note }) => ({
		name: eventNames[kind](),
		time: formatTime(at),
		by: actorNames[by] ?? by,
		amount: amount ? priceIn(amount, order.totals, locale) : undefined,
		tracking: kind === 'shipped' || kind === 'tracking' ? note : undefined
	}));
}

export interface RefundForm {
	/** Random for each showing of the form, so that sending it twice refunds once. */
	id: string;
	currency: string;
	/** What the amount field starts with: the refund that is due, or else all that is left. */
	amount: string;
	/** Says how much can be refunded, and who sends the money. */
	hint: string;
	/** The invoice is unpaid, so the form lowers what is due and refunds nothing. */
	isCredit: boolean;
	isDue: boolean;
	hasProvider: boolean;
	/** The lines that can still be refunded, each with its remaining quantity. */
	lines: { sku: string; name: string; left: number; leftText: string }[];
	hasShipping: boolean;
}

export interface AvailableActions {
	pay?: { amount: string };
	ship?: { isShipped: boolean; tracking?: string };
	cancel: boolean;
	refund?: RefundForm;
}

/** Why an action was refused, with the form's values so that they can be shown again. */
export interface ActionError {
	reason: OrderErrorReason;
	text: string;
	/** The cause in the payment provider's own words. */
	detail?: string;
	values: FormValues;
}

async function refundForm(
	db: Database,
	order: Order,
	history: HistoryEntry[],
	locale: Locale
): Promise<RefundForm | undefined> {
	const { paidAt, paymentId, sessionId, totals } = order;
	const isCredit = !paidAt && order.payment === 'invoice';
	const max = isCredit ? amountDue(order) : refundableAmount(order);
	if (max === 0 || order.dispute === 'open') return undefined;

	const wasMarkedByHand = history.some(({ kind, by }) => kind === 'paid' && by !== 'provider');
	const hasProvider = Boolean(paymentId || (sessionId && !wasMarkedByHand));
	const inputs = { amount: amountText(max, order, locale), provider: providerTitle(order) };
	const refundHint = hasProvider
		? m.admin_order_refund_provider(inputs)
		: m.admin_order_refund_hand(inputs);
	const left = await leftToRefund(db, order);
	const lines = order.lines.map((line) => {
		const units = left.lines[line.sku] ?? 0;
		return {
			sku: line.sku,
			name: lineName(line),
			left: units,
			leftText: formatNumber(units, locale)
		};
	});
	return {
		id: newSecret(),
		currency: totals.currency,
		amount: priceIn(refundDue(order) || max, totals, locale).value.replace(
			'.',
			decimalSeparator(locale)
		),
		hint: isCredit ? m.admin_order_credit_hint(inputs) : refundHint,
		isCredit,
		isDue: refundDue(order) > 0,
		hasProvider,
		lines: lines.filter((line) => line.left > 0 && left.amount > 0),
		hasShipping: left.shipping && left.amount > 0
	};
}

export async function availableActions(
	db: Database,
	order: Order,
	history: HistoryEntry[],
	locale: Locale
): Promise<AvailableActions> {
	const { status, paidAt, tracking } = order;
	const isLive = status !== 'cancelled';
	const wasWithdrawn = history.some(({ kind }) => kind === 'withdrawn');
	return {
		pay: amountDue(order) > 0 ? { amount: amountText(amountDue(order), order, locale) } : undefined,
		ship:
			isLive && !awaitsOnlinePayment(order) && !hasNothingToShip(order)
				? { isShipped: status === 'shipped', tracking }
				: undefined,
		cancel: status === 'open' || (isLive && !paidAt && wasWithdrawn),
		refund: await refundForm(db, order, history, locale)
	};
}
