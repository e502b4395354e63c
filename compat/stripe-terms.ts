// payments/stripe-terms.ts
export type { Charge } from '#lib/server/selling/payments/provider.ts';
export {
	fromStripeAmount,
	rememberRefusal as noteRefusal,
	stripeAmount,
	stripeLocale
} from '#lib/server/selling/payments/providers/stripe-currencies.ts';
