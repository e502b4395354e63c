// orders/advance.ts, orders/record.ts, orders/step.ts, orders/find.ts and orders/history.ts
export {
	OrderActionError as StepRefused,
	orderHistory as historyOf,
	recordEvent as record,
	updateOrder as takeStep,
	wasWithdrawn,
	type Actor,
	type EventKind,
	type HistoryEntry,
	type OrderEvent,
	type OrderUpdate as Outcome
} from '#lib/server/selling/orders/events.ts';
export { findOrder, toOrder as orderOf } from '#lib/server/selling/orders/order.ts';
export {
	abandonOrder,
	abandonUnstartedOrders as abandonStranded,
	attachSession,
	cancelOrder,
	closeSession,
	markPaid,
	markPaymentFailed as failPayment,
	markPending,
	markShipped
} from '#lib/server/selling/orders/status.ts';
