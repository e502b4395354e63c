// Turns a posted checkout form into an order. form.ts validates the form and quote.ts prices it.
// This file checks that the shopper has seen that price, calls `placeOrder`, and starts the payment.
import type { RequestEvent } from '@sveltejs/kit';
import { brand } from '#config';
import { m } from '#messages';
import { formatCountry, formatNumber, priceInText } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { isolate, isolateTyped } from '#lib/i18n/isolate.ts';
import { marketOf, type Locale } from '#lib/i18n/locale.ts';
import { log } from '#lib/runtime/log.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { clientKey, isOverLimit } from '#lib/server/platform/guards/rate-limit.ts';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import { isSecret, newSecret } from '#lib/server/platform/secret.ts';
import { cleanCode } from '../address/details.ts';
import { runJobsNow } from '../background/jobs.ts';
import { priceIn } from '../bill/present.ts';
import { isTaxedByRegion } from '../bill/tax.ts';
import { readCart, removeFromCart } from '../cart/cart.ts';
import { comparisonKey } from '../discounts/code.ts';
import { DiscountUnavailable } from '../discounts/store.ts';
import { findOrder, type Order } from '../orders/order.ts';
import { placeOrder, UnpaidLimitReached, type OrderDraft } from '../orders/place.ts';
import { paymentOffer, startPayment } from '../payments/start.ts';
import { databaseWithStock } from '../stock/counts.ts';
import { OutOfStockError } from '../stock/levels.ts';
import { billingPrefix, type Buyer, type FieldErrors } from './form.ts';
import { compareFingerprint, createQuote, quoteErrors, type Quote } from './quote.ts';
import { rememberOrder } from './unpaid-order.ts';
import { invoiceDueDay, presentQuote, type QuoteView } from './view.ts';

/** Why no order was placed. The status is 200 when there is only a total to show. */
interface CheckoutProblem {
	status: number;
	notice?: string;
	errors?: FieldErrors;
	/** The response warns that postcode and region do not match. Sending them again confirms them. */
	postcodeWarned?: boolean;
}

/** What the checkout page shows after a post that placed no order. */
export interface CheckoutResponse {
	notice?: string;
	errors?: FieldErrors;
	/** What was typed, to be shown again. */
	values: FormValues;
	quote?: QuoteView;
}

type CheckoutResult = { location: string } | { status: number; response: CheckoutResponse };

/**
 * Places the order and returns the `location` of its payment or its page, or says why it did not.
 * With `intent=review` it only works out the total. `customerEmail` is who is signed in.
 */
export async function submitCheckout(
	event: RequestEvent,
	values: FormValues,
	customerEmail?: string
): Promise<CheckoutResult> {
	const { locale } = event.locals;
	if ((cleanCode(values.country ?? '').toUpperCase() || locale.market) !== locale.market) {
		const errors = { country: m.address_not_chosen() };
		return showForm(values, locale, { status: 400, notice: m.checkout_invalid(), errors });
	}
	const isReview = values.intent === 'review';
	if (!isReview && (await isOverLimit(event, 'checkout'))) {
		return showForm(values, locale, { status: 429, notice: m.guard_too_many() });
	}

	let quote: Quote | undefined;
	try {
		quote = await createQuote(event, (await readCart(event)).lines, values);
		if (isReview) {
			const postcodeWarned = compareFingerprint(values, quote).postcodeWarning;
			return showForm(values, locale, { status: 200, postcodeWarned }, quote);
		}

		const order = await placeQuotedOrder(event, quote, values, customerEmail);
		if (!('number' in order)) return showForm(values, locale, order, quote);

		await runJobsNow();
		const location = await startPayment(await database(), order);
		if (!location) return showPaymentFailure(values, locale, quote);

		removeFromCart(event, order.lines);
		rememberOrder(event, order, values.attempt ?? '');
		const wasEdited = differsFromOrder(values, quote.form.buyer, order);
		return { location: wasEdited ? `${order.url}?${resentParam}` : location };
	} catch (error) {
		log().error({ cause: describeError(error) }, 'An order could not be completed');
		return showForm(values, locale, { status: 503, notice: m.checkout_unavailable() }, quote);
	}
}

async function placeQuotedOrder(
	event: RequestEvent,
	quote: Quote,
	values: FormValues,
	customerEmail?: string
): Promise<Order | CheckoutProblem> {
	const { locale } = event.locals;
	const { attempt = '' } = values;
	const changed = { status: 409, notice: m.checkout_changed() };
	const isCartEmpty = quote.lines.length === 0;
	const problem = isCartEmpty ? changed : findProblem(quote, values, locale);
	if (problem) {
		// The first of two clicks may be what emptied the cart, took the stock or used up the code.
		const mayBeResent =
			isSecret(attempt) && (isCartEmpty || Object.keys(quote.form.errors).length === 0);
		return (mayBeResent && (await findOrder(await database(), 'attempt', attempt))) || problem;
	}

	try {
		const draft = createDraft(event, quote, values, customerEmail);
		return await placeOrder(await databaseWithStock(getCatalog()), draft);
	} catch (error) {
		if (error instanceof OutOfStockError) return changed;
		if (error instanceof DiscountUnavailable) {
			return { ...changed, errors: { discount: m.discount_invalid() } };
		}
		if (!(error instanceof UnpaidLimitReached)) throw error;
		log().warn({ limit: error.limit }, 'An order was refused: see UNPAID_UNITS_LIMIT');
		const inputs = {
			limit: formatNumber(error.limit, locale),
			email: isolate(brand.email, locale)
		};
		return { status: 400, notice: m.checkout_unpaid_limit(inputs) };
	}
}

/** Finds nothing if the form is valid and the shopper has seen all that they would agree to. */
function findProblem(
	quote: Quote,
	values: FormValues,
	locale: Locale
): CheckoutProblem | undefined {
	const { form, totals, shipping, payment, codeError } = quote;
	const errors = { ...form.errors, ...quoteErrors(quote) };
	if (Object.keys(errors).length > 0) {
		return { status: codeError?.status ?? 400, notice: m.checkout_invalid(), errors };
	}

	const canShip = !values.shipping || shipping.some(({ id }) => id === values.shipping);
	const canPay =
		!values.payment ||
		totals.total === 0 ||
		payment.methods.some(({ name }) => name === values.payment);
	if (!canShip || !canPay) return { status: 400, notice: m.checkout_choice_gone() };

	const seen = compareFingerprint(values, quote);
	if (form.mismatchedRegion && !seen.postcodeWarning) {
		return {
			// A script posts again after a 409, which is harmless unless the tax depends on the region.
			status: isTaxedByRegion(marketOf(locale)) ? 400 : 409,
			notice: m.checkout_invalid(),
			errors: { 'postal-code': m.address_mismatch({ region: form.mismatchedRegion.name }) },
			postcodeWarned: true
		};
	}
	if (seen.lines && seen.totals && isSecret(values.attempt ?? '')) return undefined;

	const total = priceInText(priceIn(totals.total, totals, locale));
	const hasCartChanged = values.quote && !seen.lines;
	return {
		status: values.quote ? 409 : 200,
		notice: hasCartChanged ? m.checkout_changed() : m.checkout_confirm_total({ total }),
		postcodeWarned: seen.postcodeWarning
	};
}

function createDraft(
	event: RequestEvent,
	{ form: { buyer }, lines, totals, payment }: Quote,
	values: FormValues,
	customerEmail?: string
): OrderDraft {
	const { locale } = event.locals;
	const token = newSecret();
	const method = payment.methods.find(({ name }) => name === values.payment) ?? payment.methods[0];
	// A customer who types someone else's e-mail address is a guest to that person's account.
	const isOwnEmail = customerEmail && customerEmail === buyer.details.email?.toLowerCase();
	return {
		token,
		attempt: values.attempt ?? '',
		payment: method.name,
		client: clientKey(event.getClientAddress()),
		units: lines.map(({ sku, quantity, variant }) => ({ sku, quantity, stock: variant.stock })),
		snapshot: {
			locale: locale.id,
			url: href('/orders/[token]', { params: { token }, locale, origin: event.url.origin }),
			dueOn: invoiceDueDay(locale.market),
			...buyer,
			signedIn: isOwnEmail ? true : undefined,
			lines: lines.map(({ sku, title, options, quantity, unitPrice, taxClass }) => ({
				sku,
				title,
				options,
				quantity,
				unitPrice,
				taxClass
			})),
			totals
		}
	};
}

function showForm(
	posted: FormValues,
	locale: Locale,
	{ status, notice, errors, postcodeWarned }: CheckoutProblem,
	quote?: Quote
): CheckoutResult {
	const values: FormValues = { ...posted, country: locale.market };
	if (!isSecret(values.attempt ?? '')) values.attempt = newSecret();
	if (!quote?.lines.length) return { status, response: { notice, errors, values } };

	// A region may be posted by name, but the page selects it by key.
	const { details, billing } = quote.form.buyer;
	const region = 'address-level1';
	values[region] = details[region] ?? values[region];
	values[billingPrefix + region] = billing?.details[region] ?? values[billingPrefix + region];

	const view = presentQuote(quote, values, locale, postcodeWarned);
	return { status, response: { notice, errors, values, quote: view } };
}

function showPaymentFailure(values: FormValues, locale: Locale, quote: Quote): CheckoutResult {
	// The provider may just have refused the amount, which changes the methods on offer.
	const payment = paymentOffer(quote.totals);
	const problem = { status: 503, notice: payment.cause ?? m.checkout_payment_failed() };
	// This attempt's order is cancelled, so the next try needs a new attempt.
	return showForm({ ...values, attempt: undefined }, locale, problem, { ...quote, payment });
}

const resentParam = 'resent';

const serializeBuyer = ({ details, country, billing, company, taxNumber, fields }: Buyer): string =>
	JSON.stringify([
		details,
		country,
		billing?.details,
		billing?.country,
		company,
		taxNumber,
		fields
	]);

/** A form that is sent again leads to the order that it placed, even if it was edited in between. */
function differsFromOrder(values: FormValues, buyer: Buyer, order: Order): boolean {
	const { shippingMethod, discount, total } = order.totals;
	const isSame =
		serializeBuyer(order) === serializeBuyer(buyer) &&
		(values.shipping || 'standard') === (shippingMethod?.id ?? 'standard') &&
		comparisonKey(values.discount ?? '') === comparisonKey(discount?.code ?? '') &&
		(!values.payment || values.payment === order.payment || total === 0);
	return !isSame;
}

/** For the order's page: tells a shopper who resent an edited form that the edit came too late. */
export function resentNotices(order: Order, url: URL, locale: Locale): string[] {
	if (!url.searchParams.has(resentParam) || order.status === 'cancelled') return [];
	const lines = [...order.address, formatCountry(order.country, locale)];
	const address = isolateTyped(lines.join(', '));
	return [m.order_already_placed({ address, email: isolate(brand.email, locale) })];
}
