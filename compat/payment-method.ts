// payments/method.ts, whose place `PaymentProvider` has taken
import { m } from '#messages';
import type { Database } from '#lib/server/platform/database/tables.ts';
import type { Order } from '#lib/server/selling/orders/order.ts';
import { startPayment } from '#lib/server/selling/payments/start.ts';
import { enabledProviders, findProvider } from '#lib/server/selling/payments/sync.ts';

export interface PaymentMethod {
	name: Order['payment'];
	explain(): string;
	begin(db: Database, order: Order): Promise<string | undefined>;
}

export function methodOf({ payment }: Pick<Order, 'payment'>): PaymentMethod {
	const builtIn = payment === 'none' ? m.order_nothing_due : m.checkout_by_invoice;
	return {
		name: payment,
		explain: findProvider({ payment })?.explanation(m) ?? builtIn,
		begin: startPayment
	};
}

export function paymentMethod(): PaymentMethod {
	return methodOf({ payment: enabledProviders()[0]?.method ?? 'invoice' });
}
