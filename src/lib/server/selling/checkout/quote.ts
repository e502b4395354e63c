// Prices a cart for the address, shipping method and discount code in the checkout form.
import { createHash } from 'node:crypto';
import type { RequestEvent } from '@sveltejs/kit';
import { m } from '#messages';
import { formatPrice, priceInText } from '#lib/i18n/format.ts';
import { marketOf } from '#lib/i18n/locale.ts';
import { database } from '#lib/server/platform/database/open.ts';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import { uncountRequest, isOverLimit } from '#lib/server/platform/guards/rate-limit.ts';
import { localDay } from '#lib/server/platform/local-day.ts';
import { cleanCode } from '../address/details.ts';
import { type Discount, subtotalOf, totalsOf, type Totals } from '../bill/totals.ts';
import { shippingOptions, type ShippingOption } from '../bill/shipping.ts';
import type { CartLine } from '../cart/cart.ts';
import { calculateDiscount, minimumSubtotal } from '../discounts/code.ts';
import { findCode } from '../discounts/store.ts';
import { paymentOffer, paymentStep, type PaymentOffer } from '../payments/start.ts';
import { validateForm, type FieldErrors, type ValidatedForm } from './form.ts';

interface CodeError {
	status: 400 | 429;
	message: string;
}

/** What the cart costs with all that is entered so far, and the ways to ship and pay for it. */
export interface Quote {
	form: ValidatedForm;
	lines: CartLine[];
	totals: Totals;
	shipping: (ShippingOption & { cost: number })[];
	payment: PaymentOffer;
	/** Why the discount code was left out of the totals. */
	codeError?: CodeError;
}

/** Only unknown codes count towards the rate limit, which is there to stop guessing. */
async function checkCode(
	event: RequestEvent,
	typed: string,
	subtotal: number
): Promise<{ discount?: Discount; codeError?: CodeError }> {
	const { locale } = event.locals;
	const { currency, market } = locale;
	const invalid = (message: string): { codeError: CodeError } => ({
		codeError: { status: 400, message }
	});
	if (await isOverLimit(event, 'discount')) {
		return { codeError: { status: 429, message: m.guard_too_many() } };
	}

	const code = await findCode(await database(), typed);
	if (!code) return invalid(m.discount_invalid());
	await uncountRequest(event, 'discount');

	const result = calculateDiscount(code, { currency, subtotal, day: localDay(market, new Date()) });
	if (result === 'inactive') return invalid(m.discount_invalid());
	if (result === 'other currency') return invalid(m.discount_currency({ currency }));
	if (result !== 'under minimum') return { discount: result };

	const minimum = formatPrice({ amount: minimumSubtotal(code, currency), currency }, locale);
	return invalid(m.discount_minimum({ amount: priceInText(minimum) }));
}

export async function createQuote(
	event: RequestEvent,
	lines: CartLine[],
	values: FormValues
): Promise<Quote> {
	const { locale } = event.locals;
	const { currency } = locale;
	const market = marketOf(locale);
	const form = await validateForm(values, locale);
	const code = cleanCode(values.discount ?? '');
	const { discount, codeError } = code ? await checkCode(event, code, subtotalOf(lines)) : {};

	// An undefined region leaves the tax open. A complete form without one pays the country's rate.
	const isComplete = Object.keys(form.errors).length === 0;
	const region = form.buyer.details['address-level1'] ?? (isComplete ? '' : undefined);
	const territory = form.territory?.key;
	const step = paymentStep(currency);
	const totalsWith = (shipping?: string): Totals =>
		totalsOf(lines, market, region, { territory, discount, step, shipping });

	const totals = totalsWith(values.shipping);
	const shipping = shippingOptions(market, territory).map((method) => ({
		...method,
		cost: totalsWith(method.id).shipping
	}));
	return { form, lines, totals, shipping, payment: paymentOffer(totals), codeError };
}

/** The errors that bear on the total, which are shown before the shopper tries to order. */
export function quoteErrors({ form, codeError }: Quote): FieldErrors {
	return {
		...(form.territory?.sale === 'refused' && { 'postal-code': form.errors['postal-code'] }),
		...(codeError && { discount: codeError.message })
	};
}

const hash = (value: unknown): string =>
	createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 16);

function hashParts({ lines, totals, form }: Quote): [string, string, string] {
	return [
		hash(lines.map(({ sku, quantity, unitPrice }) => [sku, quantity, unitPrice])),
		hash([form.rules.country, totals]),
		hash([form.mismatchedRegion?.key, form.buyer.details['postal-code']])
	];
}

/**
 * The value of the form's hidden `quote` field, which records what the shopper saw. It needs no
 * signature, because prices are only compared with it and never read from it. It is empty while
 * the tax is still unknown.
 */
export function createFingerprint(quote: Quote, postcodeWarned: boolean): string {
	if (!quote.totals.tax) return '';
	return hashParts(quote)
		.slice(0, postcodeWarned ? 3 : 2)
		.join('.');
}

/** Which parts of this quote the shopper has seen, according to the form's `quote` field. */
export function compareFingerprint(
	values: FormValues,
	quote: Quote
): Record<'lines' | 'totals' | 'postcodeWarning', boolean> {
	const sent = (values.quote ?? '').split('.');
	const [lines, totals, warning] = hashParts(quote);
	return {
		lines: lines === sent[0],
		totals: totals === sent[1],
		postcodeWarning: warning === sent[2]
	};
}
