import { m } from '#messages';
import type { OrderFilter } from '#lib/server/selling/orders/list.ts';

export type State =
	| OrderFilter
	| 'credited'
	| 'refunding'
	| 'refunded'
	| 'partly-refunded'
	| 'charged-back'
	| 'partly-charged-back';

export const stateNames: Record<State, () => string> = {
	unpaid: m.admin_orders_unpaid,
	paid: m.admin_orders_paid,
	shipped: m.admin_orders_shipped,
	cancelled: m.admin_orders_cancelled,
	'to-ship': m.admin_orders_to_ship,
	overdue: m.admin_orders_overdue,
	unconfirmed: m.admin_orders_unconfirmed,
	'to-refund': m.admin_orders_to_refund,
	withdrawn: m.admin_orders_withdrawn,
	disputed: m.admin_orders_disputed,
	credited: m.admin_orders_credited,
	refunding: m.admin_orders_refunding,
	'partly-charged-back': m.admin_orders_partly_charged_back,
	refunded: m.admin_orders_refunded,
	'partly-refunded': m.admin_orders_partly_refunded,
	'charged-back': m.admin_orders_charged_back
};
