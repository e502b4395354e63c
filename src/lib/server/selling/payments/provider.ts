// What a payment provider must do. A provider only talks to its service and reports what that says:
// sync.ts checks each report, and is the one place where a report changes an order.
import type { Totals } from '../bill/totals.ts';
import type { Order } from '../orders/order.ts';
import type { RefundReport } from '../orders/refunds.ts';

/** An amount to be charged, in minor units. */
export type Charge = Pick<Totals, 'total' | 'currency' | 'decimals'>;

/** An order whose payment has been started. */
export type StartedOrder = Order & { sessionId: string };

export interface PaymentRequest {
	order: Order;
	/** "Order 1001", in the order's language. */
	description: string;
	webhookUrl: string;
	/** The same if a double click starts the payment twice. */
	idempotencyKey: string;
}

/** How a payment stands at its provider. Amounts are in the order's minor units. */
export interface PaymentStatus {
	/** `pending` is a payment that takes days. `failed` mails the shopper, and `expired` does not. */
	state: 'open' | 'pending' | 'paid' | 'failed' | 'expired';
	/** An order counts as paid only if these two are its own total and currency. */
	amount: number;
	currency: string;
	/** The id by which the payment is refunded, if that is not the session's. */
	paymentId?: string;
	/** All of the payment's refunds, oldest first. */
	refunds?: RefundReport[];
	/** All of its disputes. Leave out inquiries, which take no money and block nothing. */
	disputes?: { amount: number; status: 'open' | 'won' | 'lost' }[];
}

export interface PaymentUpdate {
	sessionId: string;
	/** Only for a signed webhook that says how the payment stands. Without it, `status` is called. */
	status?: (order: Order) => PaymentStatus;
}

export interface PaymentProvider {
	/** The provider's webhook is `/api/webhooks/{name}`. */
	name: string;
	/** What the back office and the command call the provider. */
	title: string;
	/** The value of the checkout's `payment` field. Orders store it, so never change it. */
	method: string;
	/** What the checkout calls this way to pay, and the sentence that it shows under that. */
	label: App.PickMessage;
	explanation: App.PickMessage;
	/** Whether the provider has its keys. */
	isEnabled(): boolean;
	/** Says why the provider cannot take this amount or currency, if it cannot. */
	cannotCharge?(charge: Charge): App.PickMessage | undefined;

	/** Opens a session for the order's total. The shopper is sent to `url`, and comes back to `order.url`. */
	start(request: PaymentRequest): Promise<{ id: string; url: string }>;
	/** Says which payments a webhook is about. Throws `WebhookError` to refuse it. */
	webhook(request: Request): Promise<PaymentUpdate[]>;
	/** Reads the payment from the provider. Undefined if the provider does not know the session. */
	status(order: StartedOrder): Promise<PaymentStatus | undefined>;
	/** Pays back `amount`, and stores `id` with the refund so that `status` can report it. Throws `ProviderError`. */
	refund(
		order: StartedOrder,
		refund: { id: string; amount: number; idempotencyKey: string }
	): Promise<RefundReport>;

	/** Closes an open session, so that it can no longer be paid. */
	cancel?(order: StartedOrder): Promise<void>;
	/** The payments with a refund or dispute since then, to make up for webhooks that were lost. */
	changedSince?(time: Date): Promise<PaymentUpdate[]>;
}

/**
 * The provider answered with an error. `refused` means that nothing was done. After `server-error` the
 * shop looks whether it was done, and then asks with a new idempotency key, since the old key would
 * replay the error. After any other error, such as a timeout, it asks again with the same key.
 */
export class ProviderError extends Error {
	constructor(
		readonly kind: 'refused' | 'server-error',
		message: string
	) {
		super(message);
	}
}

/** A webhook is refused. The message is logged for the owner, unless the request is plainly not the provider's. */
export class WebhookError extends Error {
	constructor(
		message: string,
		readonly isFromProvider = true
	) {
		super(message);
	}
}
