// Writes an order's e-mails when the mail queue sends them: to the shopper in the order's locale, and
// to the shop in its default one. orders/events.ts says which event queues which e-mail.
import { brand } from '#config';
import { m } from '#messages';
import { priceInText } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { isolate } from '#lib/i18n/isolate.ts';
import { defaultLocale, type Locale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import { plainParagraphs } from '#lib/server/catalog/articles/article.ts';
import { sellerLines } from '#lib/server/catalog/articles/seller-lines.ts';
import { catalogIfLoaded } from '#lib/server/catalog/content/index.ts';
import { seller } from '#lib/server/catalog/content/legal.ts';
import { localizedLabel, localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Database } from '#lib/server/platform/database/tables.ts';
import type { Email, EmailSection } from '#lib/server/platform/mail/email.ts';
import { deliverDueMail } from '#lib/server/platform/mail/deliver.ts';
import type { Line } from '../bill/line.ts';
import { listDocuments } from '../invoices/documents.ts';
import { documentLink } from '../invoices/present.ts';
import { isEmailToShop, type OrderEmail } from '../orders/events.ts';
import { awaitsTransfer, findOrder, orderLocale, orderToken, type Order } from '../orders/order.ts';
import { amountText, presentOrder, type OrderView } from '../orders/present.ts';

type Subject = Pick<Email, 'subject' | 'headline'>;

function subjectAndHeadline(
	email: OrderEmail,
	order: Order,
	view: OrderView,
	locale: Locale
): Subject {
	const options = inLocale(locale);
	const about = { shop: brand.name, number: String(order.number) };
	const amount = amountText(email.amount ?? 0, order, locale);
	const tracking = isolate(order.tracking ?? '', locale);
	const titled = (subject: string, headline: string = subject): Subject => ({ subject, headline });
	const news = (news: string, headline: string = news): Subject =>
		titled(m.mail_subject_news({ ...about, news }, options), headline);

	switch (email.kind) {
		case 'confirmation':
			return titled(m.mail_subject_confirmation(about, options), view.headline);
		case 'shipped':
			return titled(m.mail_subject_shipped(about, options), view.headline);
		case 'cancelled':
			return titled(m.mail_subject_cancelled(about, options), view.headline);
		case 'tracking':
			return news(m.order_tracking({ tracking }, options), view.headline);
		case 'pending':
			return news(m.order_payment_under_way({}, options));
		case 'failed':
			return news(m.order_payment_failed({}, options));
		case 'late':
			return news(m.order_refund_due({}, options), view.headline);
		case 'overpaid':
		case 'duplicate':
			return news(m.order_paid_twice({}, options));
		case 'reminder':
			return news(m.order_reminder({}, options));
		case 'credited':
			return news(m.order_credited({ amount }, options));
		case 'refunded':
			return news(m.order_refund({}, options), m.order_refunded({ amount }, options));
		case 'copy':
			return titled(m.mail_subject_copy(about, options));
		case 'refund':
			return titled(m.mail_subject_refund(about, options));
		case 'unrefunded':
			return news(`${m.order_refund_failed({}, options)} (${amount})`);
		case 'disputed':
			return news(m.order_disputed({}, options));
	}
}

function orderSections(view: OrderView, showsPayment: boolean, locale: Locale): EmailSection[] {
	const options = inLocale(locale);
	const { payment, totals } = view;
	const rows = [
		...view.lines.map((line) => ({
			label: `${line.name} × ${line.quantityText}`,
			value: priceInText(line.total)
		})),
		...totals.rows.map(({ label, price, isTotal }) => ({
			label,
			value: priceInText(price),
			isBold: isTotal
		}))
	];
	const paymentSection = {
		heading: m.order_payment({}, options),
		paragraphs: [payment.text, payment.account, ...payment.notes]
	};
	return [
		{ paragraphs: [[view.title, ...view.facts]] },
		{ heading: m.order_summary({}, options), rows, paragraphs: [totals.notes] },
		...(showsPayment ? [paymentSection] : []),
		...view.details.map(({ heading, lines }) => ({ heading, paragraphs: [lines] }))
	];
}

/** A page can change, so the confirmation carries the terms themselves and not a link to them. */
function legalSections({ url, number }: Order, locale: Locale): EmailSection[] {
	const catalog = catalogIfLoaded();
	if (!catalog) throw new Error('The content, which has the terms, is not loaded yet.');
	const options = inLocale(locale);
	const pages = ['terms', 'returns'].flatMap((id) => catalog.byId('pages', id) ?? []);
	const form = href('/service/withdraw', {
		locale,
		origin: new URL(url).origin,
		query: { order: number }
	});
	return [
		{ heading: m.invoice_seller({}, options), paragraphs: [sellerLines(seller, locale)] },
		{ heading: m.withdraw_title({}, options), paragraphs: [form] },
		...pages.map((page) => ({
			heading: localizedText(page, 'title', locale).text,
			paragraphs: plainParagraphs(page, locale)
		}))
	];
}

/** A product that has since left the catalogue keeps the name under which it was sold. */
function inShopLanguage(line: Line): Line {
	const catalog = catalogIfLoaded();
	const item = catalog?.bySku(line.sku);
	if (!catalog || !item) return line;
	const options = Object.values(item.variant.options).map((key) =>
		localizedLabel(catalog, key, defaultLocale)
	);
	return { ...line, title: localizedText(item.product, 'title', defaultLocale), options };
}

/** Whoever packs an order may not read its language, and looks for its goods by SKU. */
function forShopCopy(order: Order): Order {
	const { origin } = new URL(order.url);
	return {
		...order,
		url: href('/orders/[token]', {
			params: { token: orderToken(order) },
			locale: defaultLocale,
			origin
		}),
		lines: order.lines.map(inShopLanguage).map((line) => ({
			...line,
			title: { text: `${isolate(line.sku, defaultLocale)} · ${line.title.text}` }
		}))
	};
}

/** The order as the e-mail's event left it. A request for a transfer, though, names what is due now. */
function orderAtEvent(now: Order, { state }: OrderEmail): Order {
	const unset = {
		paidAt: undefined,
		pendingSince: undefined,
		tracking: undefined,
		dispute: undefined
	};
	const then = { ...now, ...unset, ...state };
	return awaitsTransfer(now) ? { ...then, credited: now.credited } : then;
}

/** Returns nothing for an e-mail that has lost its recipient or its reason while it waited. */
async function writeOrderEmail(db: Database, email: OrderEmail): Promise<Email | undefined> {
	const now = await findOrder(db, 'number', email.number);
	if (!now || (email.kind === 'reminder' && !awaitsTransfer(now))) return undefined;
	const toShop = isEmailToShop(email.kind);
	const then = orderAtEvent(now, email);
	const order = toShop ? forShopCopy(then) : then;
	const locale = toShop ? defaultLocale : orderLocale(order);
	const { name = '', email: address } = order.details;
	const shopper = address ? { name, address } : undefined;
	const to = toShop ? { name: brand.name, address: brand.email } : shopper;
	if (!to) return undefined;

	const view = presentOrder(order, locale);
	const isRequestOutdated = awaitsTransfer(then) && !awaitsTransfer(now);
	const creditNotes = (await listDocuments(db, order.number))
		.filter(({ number }) => number === email.creditNote)
		.map((note) => documentLink(note, locale, new URL(order.url).origin));
	return {
		to,
		replyTo: toShop ? shopper : undefined,
		locale,
		...subjectAndHeadline(email, order, view, locale),
		sections: [
			...orderSections(view, !isRequestOutdated, locale),
			...creditNotes.map(({ title, href }) => ({ heading: title, paragraphs: [href] }))
		],
		button: { label: m.order_view({}, inLocale(locale)), url: order.url },
		smallPrint: email.kind === 'confirmation' ? legalSections(order, locale) : undefined
	};
}

/** Sends all queued mail that is due, whether or not it belongs to an order. */
export function sendDueMail(db: Database): Promise<void> {
	return deliverDueMail(db, { order: (email: OrderEmail) => writeOrderEmail(db, email) });
}
