// Payment through Stripe Checkout.
import type Stripe from 'stripe';
import { settings } from '#lib/runtime/settings.ts';
import { lineName } from '../../bill/line.ts';
import { orderLocale, paymentWindowSeconds, type Order } from '../../orders/order.ts';
import type { RefundReport } from '../../orders/refunds.ts';
import { ProviderError, WebhookError } from '../provider.ts';
import type { PaymentProvider, PaymentStatus, PaymentUpdate } from '../provider.ts';
import {
	chargeProblem,
	fromStripeAmount,
	rememberRefusal,
	stripeAmount,
	stripeLocale
} from './stripe-currencies.ts';

type Session = Stripe.Checkout.Session;

let client: Stripe | undefined;

/** The SDK is large, so it is loaded only when a shop first needs it. */
async function api(): Promise<Stripe> {
	const { default: StripeSdk } = await import('stripe');
	const { STRIPE_SECRET_KEY = '', STRIPE_API_URL } = settings();
	const mock = STRIPE_API_URL ? new URL(STRIPE_API_URL) : undefined;
	return (client ??= new StripeSdk(STRIPE_SECRET_KEY, {
		timeout: 10_000,
		telemetry: false,
		...(mock && {
			protocol: mock.protocol === 'http:' ? 'http' : 'https',
			host: mock.hostname,
			port: mock.port || (mock.protocol === 'http:' ? 80 : 443)
		})
	}));
}

/** Stripe gives a related object either as its id or whole. */
function relatedId(related: string | { id: string } | null | undefined): string | undefined {
	return typeof related === 'string' ? related : related?.id;
}

/** A rate limit or a conflict is neither kind of `ProviderError`: the same request may succeed later. */
function rethrow(error: InstanceType<typeof Stripe.errors.StripeError>): never {
	const { statusCode = 0, type, message } = error;
	if (statusCode >= 500) throw new ProviderError('server-error', message);
	if ([400, 401, 402, 403, 404].includes(statusCode) && type !== 'StripeRateLimitError')
		throw new ProviderError('refused', message);
	throw error;
}

/** A bank debit completes its session unpaid, and only its payment intent shows that it then failed. */
function sessionState({ status, payment_status, payment_intent }: Session): PaymentStatus['state'] {
	if (payment_status === 'paid') return 'paid';
	if (status !== 'complete') return status === 'expired' ? 'expired' : 'open';
	const intent = typeof payment_intent === 'object' ? payment_intent?.status : undefined;
	return intent === 'requires_payment_method' || intent === 'canceled' ? 'failed' : 'pending';
}

function toPaymentStatus(
	session: Session,
	state: PaymentStatus['state'],
	{ totals }: Order
): PaymentStatus {
	return {
		state,
		amount: fromStripeAmount(session.amount_total ?? 0, totals),
		currency: session.currency?.toUpperCase() ?? '',
		paymentId: relatedId(session.payment_intent)
	};
}

/** Any other status, such as `pending` or `requires_action`, is a refund that is still under way. */
const refundStatuses: Record<string, RefundReport['status']> = {
	succeeded: 'made',
	failed: 'failed',
	canceled: 'failed'
};

function toRefundReport(refund: Stripe.Refund, { totals }: Order): RefundReport {
	return {
		id: refund.metadata?.meridian_refund ?? refund.id,
		providerId: refund.id,
		amount: fromStripeAmount(refund.amount, totals),
		status: refundStatuses[refund.status ?? ''] ?? 'pending'
	};
}

/** A status that begins with `warning_` is an inquiry. A prevented dispute ends without a chargeback. */
function toDisputes(disputes: Stripe.Dispute[], { totals }: Order): PaymentStatus['disputes'] {
	const outcomes: Record<string, 'won' | 'lost'> = { won: 'won', prevented: 'won', lost: 'lost' };
	return disputes
		.filter(({ status }) => !status.startsWith('warning_'))
		.map(({ amount, status }) => ({
			amount: fromStripeAmount(amount, totals),
			status: outcomes[status] ?? 'open'
		}));
}

const sessionEvents: Record<string, PaymentStatus['state']> = {
	'checkout.session.completed': 'paid',
	'checkout.session.async_payment_succeeded': 'paid',
	'checkout.session.async_payment_failed': 'failed',
	'checkout.session.expired': 'expired'
};

const refundAndDisputeEvents = [
	'charge.refunded',
	'refund.created',
	'refund.updated',
	'refund.failed',
	'charge.dispute.created',
	'charge.dispute.updated',
	'charge.dispute.closed'
];

async function toUpdates({ type, data }: Stripe.Event): Promise<PaymentUpdate[]> {
	const eventState = sessionEvents[type];
	if (eventState) {
		const session = data.object as Session;
		const state =
			eventState === 'paid' && session.payment_status === 'unpaid' ? 'pending' : eventState;
		return [{ sessionId: session.id, status: (order) => toPaymentStatus(session, state, order) }];
	}
	// These events come in any order, so each is only a reason to read how the payment stands.
	const payment_intent =
		refundAndDisputeEvents.includes(type) &&
		relatedId((data.object as Stripe.Refund).payment_intent);
	if (!payment_intent) return [];
	const sessions = await (await api()).checkout.sessions.list({ payment_intent });
	return sessions.data.map(({ id }) => ({ sessionId: id }));
}

export const stripe: PaymentProvider = {
	name: 'stripe',
	title: 'Stripe',
	method: 'card',
	label: (m) => m.payment_card,
	explanation: (m) => m.checkout_by_card,
	isEnabled: () => Boolean(settings().STRIPE_SECRET_KEY),

	cannotCharge(charge) {
		const problem = chargeProblem(charge);
		return (
			problem && ((m) => (problem === 'too small' ? m.payment_no_card : m.payment_card_unavailable))
		);
	},

	async start({ order, description, idempotencyKey }) {
		// One line for the whole order, so that Stripe has no tax or rounding of its own to apply.
		const price_data = {
			currency: order.totals.currency.toLowerCase(),
			unit_amount: stripeAmount(order.totals),
			product_data: {
				name: description,
				description: order.lines.map((line) => `${lineName(line)} × ${line.quantity}`).join(', ')
			}
		};
		// Nothing here may differ between two calls, or Stripe refuses the repeated idempotency key.
		const params: Stripe.Checkout.SessionCreateParams = {
			mode: 'payment',
			line_items: [{ quantity: 1, price_data }],
			adaptive_pricing: { enabled: false },
			locale: stripeLocale(orderLocale(order)),
			customer_email: order.details.email,
			client_reference_id: String(order.number),
			success_url: order.url,
			cancel_url: order.url,
			expires_at: Math.floor(Date.parse(order.placedAt) / 1000) + paymentWindowSeconds
		};
		const { id, url } = await (
			await api()
		).checkout.sessions
			.create(params, { idempotencyKey })
			.catch((error) => {
				rememberRefusal(order.totals, error);
				throw error;
			});
		if (!url) throw new Error('Stripe gave the session no URL.');
		return { id, url };
	},

	async webhook(request) {
		const body = Buffer.from(await request.arrayBuffer());
		const signature = request.headers.get('stripe-signature') ?? '';
		const { webhooks } = await api();
		let event: Stripe.Event;
		try {
			event = webhooks.constructEvent(body, signature, settings().STRIPE_WEBHOOK_SECRET ?? '');
		} catch {
			const cause = body.includes('"v2.core.event"')
				? 'Stripe sent a thin event, which has no payment in it: give the endpoint the payload style "Snapshot"'
				: 'A webhook’s signature was refused: check STRIPE_WEBHOOK_SECRET and the clock';
			throw new WebhookError(cause, Boolean(signature));
		}
		return toUpdates(event);
	},

	async status(order) {
		const { checkout, refunds, disputes } = await api();
		const session = await checkout.sessions
			.retrieve(order.sessionId, { expand: ['payment_intent'] })
			.catch((error) => (error.code === 'resource_missing' ? undefined : Promise.reject(error)));
		if (!session) return undefined;
		const status = toPaymentStatus(session, sessionState(session), order);
		if (status.state !== 'paid') return status;

		const ofPayment = { payment_intent: status.paymentId, limit: 100 };
		const newestFirst = await refunds.list(ofPayment).autoPagingToArray({ limit: 1000 });
		return {
			...status,
			refunds: newestFirst.reverse().map((refund) => toRefundReport(refund, order)),
			disputes: toDisputes((await disputes.list(ofPayment)).data, order)
		};
	},

	async refund(order, { id, amount, idempotencyKey }) {
		const params = {
			payment_intent: order.paymentId,
			amount: stripeAmount({ ...order.totals, total: amount }),
			metadata: { meridian_refund: id }
		};
		return toRefundReport(
			await (await api()).refunds.create(params, { idempotencyKey }).catch(rethrow),
			order
		);
	},

	async cancel({ sessionId }) {
		await (await api()).checkout.sessions.expire(sessionId);
	},

	async changedSince(time) {
		const query = {
			types: refundAndDisputeEvents,
			created: { gte: Math.floor(+time / 1000) },
			limit: 100
		};
		const updates: PaymentUpdate[] = [];
		for await (const event of (await api()).events.list(query))
			updates.push(...(await toUpdates(event)));
		return updates;
	}
};
