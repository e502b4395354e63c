// An order as its page, its e-mails and the back office show it, in any language. Its amounts and the
// names of its goods stay as they were agreed.
import { m } from '#messages';
import { formatCountry, formatDay, priceInText } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { isolate } from '#lib/i18n/isolate.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Localized } from '#lib/i18n/localized.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import type { Database } from '#lib/server/platform/database/tables.ts';
import { localDay } from '#lib/server/platform/local-day.ts';
import {
	presentLine,
	presentTotals,
	priceIn,
	type LineView,
	type TotalsView
} from '../bill/present.ts';
import { presentCheckoutFields } from '../checkout-fields/present.ts';
import { listDocuments } from '../invoices/documents.ts';
import { documentLink } from '../invoices/present.ts';
import { wasWithdrawn } from './events.ts';
import { bankDetails, separateDelivery } from './invoicing.ts';
import {
	amountDue,
	awaitsOnlinePayment,
	awaitsTransfer,
	hasNothingToShip,
	orderLocale,
	refundDue,
	type Order
} from './order.ts';

export interface PaymentView {
	text: string;
	/** Where to transfer the money. */
	account: string[];
	/** Where to pay online. */
	url?: string;
	/** Credits, refunds and disputes. */
	notes: string[];
}

export interface OrderView {
	title: string;
	headline: string;
	facts: string[];
	payment: PaymentView;
	/** The delivery address, the billing address if it differs, and each checkout field that was filled in. */
	details: { heading: string; lines: string[] }[];
	lines: LineView[];
	totals: TotalsView;
}

/** An amount of the order's currency, to put into a sentence. */
export function amountText(amount: number, { totals }: Order, locale: Locale): string {
	return priceInText(priceIn(amount, totals, locale));
}

function paymentText(order: Order, locale: Locale): string {
	const options = inLocale(locale);
	const { paidAt, status, pendingSince } = order;
	if (order.payment === 'none') return m.order_nothing_due({}, options);
	if (paidAt)
		return (status === 'cancelled' && refundDue(order) > 0 ? m.order_refund_due : m.order_paid)(
			{},
			options
		);
	if (status === 'cancelled' && pendingSince && order.sessionClosedAt)
		return m.order_payment_failed({}, options);
	if (amountDue(order) === 0) return m.order_nothing_due({}, options);
	if (awaitsOnlinePayment(order))
		return (pendingSince ? m.order_payment_takes_days : m.order_card_pending)({}, options);
	if (!awaitsTransfer(order))
		return (order.withdrawnAt ? m.order_payment_on_hold : m.order_nothing_due)({}, options);

	const total = amountText(amountDue(order), order, locale);
	const date = formatDay(order.dueOn, locale).text;
	return m.order_invoice({ total, date, number: String(order.number) }, options);
}

/** What has become of the money since it was asked for. */
function paymentNotes(order: Order, locale: Locale): string[] {
	const options = inLocale(locale);
	const { paidAt, status, credited, refunded, refunding, chargedBack, dispute, totals } = order;
	const of = (amount: number): { amount: string } => ({
		amount: amountText(amount, order, locale)
	});
	const isLive = status !== 'cancelled';
	const notes = [
		isLive && !paidAt && credited > 0 && m.order_credited(of(credited), options),
		refunded > 0 && m.order_refunded(of(refunded), options),
		refunding > 0 && m.order_refund_pending(of(refunding), options),
		isLive && refundDue(order) > 0 && m.order_refund_owed(of(refundDue(order)), options),
		dispute === 'open' && m.order_disputed({}, options),
		chargedBack > 0 &&
			(chargedBack < totals.total
				? m.order_charged_back_part(of(chargedBack), options)
				: m.order_charged_back({}, options))
	];
	return notes.filter((note) => note !== false);
}

function presentDetails(order: Order, locale: Locale): OrderView['details'] {
	const options = inLocale(locale);
	const { billing, company, taxNumber } = order;
	const { tel } = order.details;
	const delivery = [
		...order.address,
		formatCountry(order.country, locale),
		...(tel ? [isolate(tel, locale)] : [])
	];
	const billedTo = [
		...(company && !(billing ?? order).address.includes(company) ? [company] : []),
		...(billing && separateDelivery(order)
			? [...billing.address, formatCountry(billing.country, locale)]
			: []),
		...(taxNumber ? [m.seller_tax_number({ number: isolate(taxNumber, locale) }, options)] : [])
	];
	return [
		{ heading: m.address_title({}, options), lines: delivery },
		...(billedTo.length > 0 ? [{ heading: m.invoice_buyer({}, options), lines: billedTo }] : []),
		...presentCheckoutFields(order.fields, locale).map(({ label, value }) => ({
			heading: label,
			lines: [value]
		}))
	];
}

function orderHeadline(order: Order, locale: Locale): string {
	if (order.status === 'cancelled') return m.order_cancelled({}, inLocale(locale));
	if (order.status === 'shipped') return m.order_shipped({}, inLocale(locale));
	if (!awaitsOnlinePayment(order)) return m.order_confirmed({}, inLocale(locale));
	const message = order.pendingSince ? m.order_payment_under_way : m.order_awaiting_payment;
	return message({}, inLocale(locale));
}

export function presentOrder(order: Order, locale: Locale): OrderView {
	const options = inLocale(locale);
	const { email } = order.details;
	const { tracking, status } = order;
	const placedOn = localDay(order.country, new Date(order.placedAt));
	const { language: lang, dir } = orderLocale(order);
	const withLanguage = (text: Localized): Localized =>
		lang === locale.language
			? text
			: { text: text.text, lang: text.lang ?? lang, dir: text.dir ?? dir };
	const totals = presentTotals(order.totals, locale);

	return {
		title: m.order_title({ number: String(order.number) }, options),
		headline: orderHeadline(order, locale),
		facts: [
			m.order_placed_on({ date: formatDay(placedOn, locale).text }, options),
			...(status === 'open' && email
				? [m.order_mail_sent({ email: isolate(email, locale) }, options)]
				: []),
			...(tracking ? [m.order_tracking({ tracking: isolate(tracking, locale) }, options)] : [])
		],
		payment: {
			text: paymentText(order, locale),
			account: awaitsTransfer(order) ? bankDetails(order) : [],
			url: awaitsOnlinePayment(order) && !order.pendingSince ? order.sessionUrl : undefined,
			notes: paymentNotes(order, locale)
		},
		details: presentDetails(order, locale),
		lines: order.lines
			.map((line) => ({
				...line,
				title: withLanguage(line.title),
				options: line.options.map(withLanguage)
			}))
			.map((line) => presentLine(line, order.totals, locale)),
		totals: status === 'cancelled' || hasNothingToShip(order) ? { ...totals, notes: [] } : totals
	};
}

/** What an invoice's page says beside the invoice, once its request for payment is out of date. */
export function invoiceStatus(order: Order, locale: Locale): string | undefined {
	const options = inLocale(locale);
	if (order.status === 'cancelled') return m.order_cancelled({}, options);
	if (order.paidAt) return m.invoice_is_paid({}, options);
	return awaitsTransfer(order) && order.credited === 0
		? undefined
		: [...paymentNotes(order, locale), paymentText(order, locale)].join(' ');
}

export interface DocumentsView {
	invoices: { title: string; href: string }[];
	isWithdrawn: boolean;
	/** The withdrawal form's URL, while there is a contract to withdraw from. */
	withdraw?: string;
}

/** Links to the order's invoice, its credit notes and the withdrawal form. */
export async function presentDocuments(
	db: Database,
	order: Order,
	locale: Locale
): Promise<DocumentsView> {
	const { number, status } = order;
	const [documents, isWithdrawn] = await Promise.all([
		listDocuments(db, number),
		wasWithdrawn(db, number)
	]);
	const canWithdraw = !isWithdrawn && status !== 'cancelled' && !awaitsOnlinePayment(order);
	return {
		invoices: documents.map((document) => documentLink(document, locale)),
		isWithdrawn,
		withdraw: canWithdraw
			? href('/service/withdraw', { locale, query: { order: number } })
			: undefined
	};
}
