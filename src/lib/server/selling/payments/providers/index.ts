// The payment providers, one line each: see docs/recipes/payment-provider.md.
export { stripe } from './stripe.ts';
