// The checkout's side of payments: which ways to pay it offers, and where the shopper goes to pay.
import { basePath, invoice } from '#config';
import { m } from '#messages';
import { inLocale } from '#lib/i18n/messages.ts';
import { currencyOf } from '#lib/i18n/money.ts';
import { log } from '#lib/runtime/log.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import type { Database } from '#lib/server/platform/database/tables.ts';
import { chargeStep } from '../bill/arithmetic.ts';
import { awaitsOnlinePayment, findOrder, orderLocale, type Order } from '../orders/order.ts';
import { abandonOrder, attachSession } from '../orders/status.ts';
import type { Charge, PaymentProvider } from './provider.ts';
import { enabledProviders, findProvider } from './sync.ts';

/** A way to pay, in the shopper's language. */
export interface PaymentOption {
	/** The value of the checkout's `payment` field. */
	name: string;
	label: string;
	explanation: string;
}

export interface PaymentOffer {
	/** The first is used unless the shopper chooses another. */
	methods: [PaymentOption, ...PaymentOption[]];
	/** Why no provider is among them, if the shop has one. */
	cause?: string;
}

function toOption({ method, label, explanation }: PaymentProvider): PaymentOption {
	return { name: method, label: label(m)(), explanation: explanation(m)() };
}

/** Every provider that can take the charge. The invoice is offered if none can, or if the config says so. */
export function paymentOffer(charge: Charge): PaymentOffer {
	if (charge.total === 0)
		return {
			methods: [{ name: 'none', label: m.order_payment(), explanation: m.order_nothing_due() }]
		};

	const byInvoice = {
		name: 'invoice',
		label: m.payment_invoice(),
		explanation: m.checkout_by_invoice()
	};
	const providers = enabledProviders();
	const [first, ...others] = providers
		.filter((provider) => !provider.cannotCharge?.(charge))
		.map(toOption);
	if (!first) return { methods: [byInvoice], cause: providers[0]?.cannotCharge?.(charge)?.(m)() };
	return { methods: [first, ...others, ...(invoice.besideCard ? [byInvoice] : [])] };
}

/** The minor units that a total is rounded to. It is the same for every way to pay, so the choice never changes the total. */
export function paymentStep(currency: string): number {
	return enabledProviders().length > 0 ? chargeStep(currency, currencyOf(currency).decimals) : 1;
}

/**
 * Returns the URL that the shopper goes to once the order is stored: the provider's page, or the
 * order's. If the provider cannot start the payment, the order is cancelled and there is no URL.
 * A double click calls this twice.
 */
export async function startPayment(db: Database, order: Order): Promise<string | undefined> {
	const { number } = order;
	if (order.status === 'cancelled' && !order.paidAt && order.payment !== 'invoice')
		return undefined;
	if (!awaitsOnlinePayment(order) || order.pendingSince) return order.url;
	if (order.sessionUrl) return order.sessionUrl;

	const provider = findProvider(order);
	const session = await provider
		?.start({
			order,
			description: m.order_title({ number: String(number) }, inLocale(orderLocale(order))),
			webhookUrl: new URL(`${basePath}/api/webhooks/${provider.name}`, order.url).href,
			idempotencyKey: `order-${number}-${order.placedAt}`
		})
		.catch((error) =>
			log().error(
				{ order: number, cause: describeError(error) },
				`${provider.title} made no session`
			)
		);
	if (session && (await attachSession(db, number, session))) return session.url;

	// The other half of a double click may have got a session, in which the order can be paid.
	if (await abandonOrder(db, number, ({ sessionUrl }) => Boolean(sessionUrl))) return undefined;
	const current = await findOrder(db, 'number', number);
	return current && awaitsOnlinePayment(current) ? current.sessionUrl : undefined;
}
