// The back office's first screen: the list of orders, and the counts of what needs doing.
import { m } from '#messages';
import { formatCountry, formatDay, type Price, formatNumber } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Database } from '#lib/server/platform/database/tables.ts';
import { localDay } from '#lib/server/platform/local-day.ts';
import { countStuckMail } from '#lib/server/platform/mail/queue.ts';
import { priceIn } from '#lib/server/selling/bill/present.ts';
import type { Actor } from '#lib/server/selling/orders/events.ts';
import { orderFilters, type OrderFilter, countOrders } from '#lib/server/selling/orders/list.ts';
import {
	amountDue,
	refundDue,
	isOverdue,
	orderStage,
	type Order
} from '#lib/server/selling/orders/order.ts';
import { amountText } from '#lib/server/selling/orders/present.ts';
import { openWithdrawals } from '#lib/server/selling/withdrawals/withdrawals.ts';
import { type State, stateNames } from './states.ts';

/** Reads `?status=` and `?q=`. With neither, the orders to ship are listed. A search alone looks through all. */
export function parseOrderQuery({ searchParams }: URL): { filter?: OrderFilter; search?: string } {
	const status = searchParams.get('status') ?? (searchParams.has('q') ? 'all' : 'to-ship');
	return {
		filter: orderFilters.find((filter) => filter === status),
		search: searchParams.get('q')?.trim() || undefined
	};
}

export function parseOrderNumber(text: string | null): number | undefined {
	return text && /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

function moneyState(order: Order): State | undefined {
	const { status, paidAt, received, refunded, refunding, chargedBack, dispute } = order;
	if (dispute === 'open') return 'disputed';
	if (refundDue(order) > 0) return 'to-refund';
	if (refunding > 0) return 'refunding';
	if (chargedBack > 0) return chargedBack < received ? 'partly-charged-back' : 'charged-back';
	if (refunded > 0) return refunded < received ? 'partly-refunded' : 'refunded';
	if (isOverdue(order)) return 'overdue';
	if (status !== 'cancelled' && !paidAt && amountDue(order) === 0) return 'credited';
	return status === 'shipped' && !paidAt ? 'unpaid' : undefined;
}

/** An order's stage, and whatever else the owner should see at a glance. */
export function orderStates(order: Order): State[] {
	const [stage, money] = [orderStage(order), moneyState(order)];
	const states: State[] = stage === 'unpaid' && money ? [] : [stage];
	if (money) states.push(money);
	if (order.withdrawnAt) states.push('withdrawn');
	return states;
}

export interface OrderRow {
	number: string;
	day: string;
	/** Absent once the customer has been erased. */
	name?: string;
	country: string;
	states: State[];
	total: Price;
	/** Says how much of an unpaid invoice has been credited, so that the transfer will be lower. */
	credited?: string;
	/** Unpaid orders that have not been shipped can be cancelled together. */
	isCancellable: boolean;
}

export function presentRows(orders: Order[], locale: Locale): OrderRow[] {
	return orders.map((order) => ({
		number: String(order.number),
		day: formatDay(localDay(locale.market, new Date(order.placedAt)), locale).text,
		name: order.details.name,
		country: formatCountry(order.country, locale),
		states: orderStates(order),
		total: priceIn(order.totals.total, order.totals, locale),
		credited:
			amountDue(order) > 0 && order.credited > 0
				? m.admin_order_credited_sum({ amount: amountText(order.credited, order, locale) })
				: undefined,
		isCancellable: orderStage(order) === 'unpaid'
	}));
}

const maxCount = 99;

export interface ToDoCount {
	name: string;
	href: string;
	filter?: OrderFilter;
	count: string;
	isEmpty: boolean;
}

/** What needs doing. The rare kinds are listed only while there are any. */
export async function countToDo(db: Database, locale: Locale): Promise<ToDoCount[]> {
	const toDoCount = (name: string, href: string, count: number): ToDoCount => ({
		name,
		href,
		count: count > maxCount ? `${formatNumber(maxCount, locale)}+` : formatNumber(count, locale),
		isEmpty: count === 0
	});
	async function countFilter(filter: OrderFilter): Promise<ToDoCount> {
		const url = href('/admin', { query: { status: filter } });
		const count = await countOrders(db, filter, maxCount + 1);
		return { ...toDoCount(stateNames[filter](), url, count), filter };
	}

	const [usual, rare, withdrawals, mails] = await Promise.all([
		Promise.all((['to-ship', 'overdue'] as const).map(countFilter)),
		Promise.all((['unconfirmed', 'to-refund', 'disputed'] as const).map(countFilter)),
		openWithdrawals(db, maxCount + 1),
		countStuckMail(db)
	]);
	return [
		...usual,
		toDoCount(m.admin_withdrawals(), href('/admin/orders/withdrawals'), withdrawals.length),
		toDoCount(m.admin_mail(), href('/admin/orders/mail'), mails),
		...rare.filter(({ isEmpty }) => !isEmpty)
	];
}

/** Who an order's history names. Whoever signed in with the command's link has no e-mail address. */
export function staffActor({ staff }: App.Locals): Actor {
	return staff?.email || 'command';
}
