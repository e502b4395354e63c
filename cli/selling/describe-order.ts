import type { Database } from '../../src/lib/server/platform/database/tables.ts';
import { lineName } from '../../src/lib/server/selling/bill/line.ts';
import { creditedUnits } from '../../src/lib/server/selling/invoices/credit.ts';
import { decimalAmount, formatMinute } from '../../src/lib/server/selling/orders/csv.ts';
import { orderHistory } from '../../src/lib/server/selling/orders/events.ts';
import { issuedCredits } from '../../src/lib/server/selling/orders/invoicing.ts';
import {
	awaitsOnlinePayment,
	amountDue,
	refundDue,
	isOverdue,
	orderStage,
	type Order
} from '../../src/lib/server/selling/orders/order.ts';
import { findProvider } from '../../src/lib/server/selling/payments/sync.ts';
import { formatColumns } from '../output.ts';

export const formatAmount = (amount: number, order: Order): string =>
	`${decimalAmount(amount, order)} ${order.totals.currency}`;

function describeStatus(order: Order): string {
	const { status, paidAt, received, refunded, dispute } = order;
	const words = [
		orderStage(order),
		status === 'shipped' && !paidAt && 'unpaid',
		status === 'cancelled' && paidAt && 'paid',
		awaitsOnlinePayment(order) && order.pendingSince && 'payment under way',
		isOverdue(order) && 'overdue',
		refunded > 0 && (refunded < received ? 'partly refunded' : 'refunded'),
		order.refunding > 0 && 'refund under way',
		status !== 'cancelled' && refundDue(order) > 0 && 'refund due',
		order.withdrawnAt && 'withdrawn',
		dispute && `dispute ${dispute}`
	];
	return words.filter(Boolean).join(', ');
}

export function describeOrders(orders: Order[]): string {
	return formatColumns([
		['Order', 'Placed (UTC)', 'Status', 'Payment', 'Total', 'Locale', 'Name'],
		...orders.map((order) => [
			String(order.number),
			formatMinute(order.placedAt),
			describeStatus(order),
			order.payment,
			formatAmount(order.totals.total, order),
			order.locale,
			order.details.name ?? ''
		])
	]);
}

function totalRows(order: Order): [string, number][] {
	const { totals, credited, refunded } = order;
	const { discount, exported, shippingMethod } = totals;
	const { amount = 0, percent = 0, included, rates = [{ amount, percent }] } = totals.tax ?? {};
	const unlessZero = (label: string, sum = 0): [string, number][] => (sum ? [[label, sum]] : []);
	return [
		['Subtotal', totals.subtotal],
		...unlessZero(`Discount, ${discount?.code}`, discount && -discount.amount),
		[shippingMethod ? `Shipping, ${shippingMethod.id}` : 'Shipping', totals.shipping],
		...unlessZero('Tax taken off', exported && -exported.taxRemoved),
		...rates.map((rate): [string, number] => [
			`Tax, ${rate.percent}% ${included ? 'included' : 'added'}`,
			rate.amount
		]),
		['Total', totals.total],
		...unlessZero('Credited', credited),
		...unlessZero('Still due', credited && amountDue(order)),
		...unlessZero('Refunded', refunded),
		...unlessZero('Refund under way', order.refunding),
		...unlessZero('Refund due', refundDue(order)),
		...unlessZero('Charged back', order.chargedBack)
	];
}

export async function describeOrder(db: Database, order: Order): Promise<string> {
	const { details, billing } = order;
	const history = await orderHistory(db, order.number);
	const credits = order.status === 'cancelled' ? [] : await issuedCredits(db, order);
	const facts = [
		['Order', String(order.number)],
		['Status', describeStatus(order)],
		['Payment', order.payment],
		['Placed (UTC)', formatMinute(order.placedAt)],
		['Due', order.payment === 'invoice' ? order.dueOn : ''],
		['Paid (UTC)', formatMinute(order.paidAt)],
		[
			`At ${findProvider(order)?.title ?? 'the provider'}`,
			order.paymentId ?? order.sessionId ?? ''
		],
		['Tracking', order.tracking ?? ''],
		['Locale', order.locale],
		['Email', details.email ?? ''],
		['Phone', details.tel ?? ''],
		['Tax number', order.taxNumber ?? ''],
		...Object.entries(order.fields ?? {}),
		['Page', order.url]
	];
	const goods = order.lines.map((line) => {
		const units = creditedUnits(credits, line.sku);
		return [
			`${line.quantity} × ${line.sku}${units > 0 ? ` (${units} credited)` : ''}`,
			formatAmount(line.quantity * line.unitPrice, order),
			lineName(line)
		];
	});
	const events = history.map(({ at, by, kind, amount, note }) => [
		formatMinute(at),
		by,
		[kind, amount && formatAmount(amount, order), note].filter(Boolean).join(' ')
	]);
	const parts = [
		formatColumns(facts.filter(([, value]) => value)),
		[...order.address, order.country].join('\n'),
		billing && ['Billed to', ...billing.address, billing.country].join('\n'),
		formatColumns(goods),
		formatColumns(totalRows(order).map(([label, sum]) => [label, formatAmount(sum, order)])),
		events.length > 0 && formatColumns(events)
	];
	return parts.filter(Boolean).join('\n\n');
}
