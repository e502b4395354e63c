// Writes an invoice or credit note out in its language. The first rendering is stored and shown from
// then on, so that no edited message and no upgrade changes a document that has been issued.
import { m } from '#messages';
import {
	formatCountry,
	formatDay,
	formatNumber,
	priceInText,
	type Price
} from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { isolate } from '#lib/i18n/isolate.ts';
import { nearestLocale, type Locale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import { sellerLines } from '#lib/server/catalog/articles/seller-lines.ts';
import type { Database, Tables } from '#lib/server/platform/database/tables.ts';
import { proportion, sum } from '../bill/arithmetic.ts';
import { lineName } from '../bill/line.ts';
import {
	formatTaxRate,
	presentLine,
	presentTotals,
	priceIn,
	type TotalsView
} from '../bill/present.ts';
import type { RateTotal } from '../bill/tax.ts';
import { presentCheckoutFields } from '../checkout-fields/present.ts';
import type { BilledItem } from './credit.ts';
import {
	toDocument,
	type CreditNote,
	type Invoice,
	type IssuedDocument,
	type PostalAddress
} from './documents.ts';

export interface TableView {
	headings: string[];
	rows: { quantity?: string; name: string; sku?: string; cells: (Price | string)[] }[];
}

/** Every word and figure of a document. Stored renderings keep this shape, so a new field must be optional. */
export interface DocumentView {
	lang: string;
	dir: Locale['dir'];
	title: string;
	facts: string[];
	parties: { heading: string; lines: string[] }[];
	items?: TableView;
	totals: TotalsView;
	rates: TableView;
	payment: string[];
}

type Body = Pick<DocumentView, 'items' | 'totals'>;

function documentTitle(document: IssuedDocument, locale: Locale): string {
	const message = 'corrects' in document ? m.invoice_credit_title : m.invoice_title;
	return message({ number: isolate(document.number, locale) }, inLocale(locale));
}

/** The title is for a reader in `locale`. The URL is in the document's own language. */
export function documentLink(
	document: IssuedDocument,
	locale: Locale,
	origin?: string
): { title: string; href: string } {
	const options = {
		params: { token: document.token },
		locale: nearestLocale(document.locale),
		origin
	};
	return {
		title: documentTitle(document, locale),
		href: href('/service/invoices/[token]', options)
	};
}

function rateName({ name, names, percent }: RateTotal, locale: Locale): string {
	return [names?.[locale.language] ?? name, formatTaxRate(percent, locale)].join(' ').trim();
}

function presentFacts(document: IssuedDocument, locale: Locale): string[] {
	const options = inLocale(locale);
	const on = (day: string): { date: string } => ({ date: formatDay(day, locale).text });
	const facts = [
		m.invoice_issued(on(document.issuedOn), options),
		m.order_title({ number: String(document.order) }, options)
	];
	if ('corrects' in document)
		return [...facts, m.invoice_corrects({ number: isolate(document.corrects, locale) }, options)];

	const { orderedOn, supply } = document;
	facts.push(m.order_placed_on(on(orderedOn), options));
	if (supply)
		facts.push(
			(supply.isExpected ? m.invoice_supply_expected : m.invoice_supply)(on(supply.on), options)
		);
	return facts;
}

function presentParties(document: IssuedDocument, locale: Locale): DocumentView['parties'] {
	const options = inLocale(locale);
	const { buyer, seller } = document;
	const delivery = 'delivery' in document ? document.delivery : undefined;
	const written = ({ address, country }: PostalAddress): string[] => [
		...address,
		formatCountry(country, locale)
	];
	const buyerLines = [
		...written(buyer),
		...(buyer.taxNumber
			? [m.seller_tax_number({ number: isolate(buyer.taxNumber, locale) }, options)]
			: []),
		...presentCheckoutFields(buyer.fields, locale).map(({ label, value }) => `${label}: ${value}`)
	];
	return [
		{ heading: m.invoice_buyer({}, options), lines: buyerLines },
		{ heading: m.invoice_seller({}, options), lines: sellerLines(seller, locale) },
		...(delivery ? [{ heading: m.address_title({}, options), lines: written(delivery) }] : [])
	];
}

/** Shipping is billed by tax class. Classes that pay the same rates, as in an export, share one row. */
function joinShipping(items: BilledItem[]): BilledItem[] {
	const byRates = new Map<string, BilledItem>();
	for (const item of items.filter(({ sku }) => !sku)) {
		const key = item.taxes.map((tax) => tax !== null).join();
		byRates.set(key, { ...item, net: item.net + (byRates.get(key)?.net ?? 0) });
	}
	return [...byRates.values()];
}

/** Lines and shipping at their net prices and rates, then the net sum, the tax and the total. */
function presentItems(document: IssuedDocument, items: BilledItem[], locale: Locale): Body {
	const options = inLocale(locale);
	const { lines = [], rates, totals } = document;
	const price = (amount: number): Price => priceIn(amount, totals, locale);
	const rows = [...items.filter(({ sku }) => sku), ...joinShipping(items)].map(
		({ sku, quantity, net, taxes }) => {
			const line = lines.find((line) => line.sku === sku);
			const own = rates
				.filter((_, index) => taxes[index] !== null)
				.map((rate) => rateName(rate, locale));
			return {
				sku,
				quantity: line && formatNumber(quantity, locale),
				name: line ? lineName(line) : m.order_shipping({}, options),
				cells: [price(proportion(net, 1, quantity)), own.join(' + '), price(net)]
			};
		}
	);

	const tax = sum(rates.map(({ amount }) => amount));
	const net = document.amount - tax;
	const rounding = net - sum(items.map((item) => item.net));
	const headings = [m.invoice_item, m.invoice_net_unit_price, m.invoice_rate, m.invoice_net];
	return {
		items: { headings: headings.map((heading) => heading({}, options)), rows },
		totals: {
			rows: [
				...(rounding ? [{ label: m.order_rounding({}, options), price: price(rounding) }] : []),
				{ label: m.invoice_net({}, options), price: price(net) },
				{ label: m.invoice_tax({}, options), price: price(tax) },
				{ label: m.order_total({}, options), price: price(document.amount), isTotal: true }
			],
			notes: []
		}
	};
}

function invoiceBody(invoice: Invoice & IssuedDocument, locale: Locale): Body {
	const options = inLocale(locale);
	const { items, lines, totals } = invoice;
	const asOrdered = presentTotals(totals, locale);
	if (items) {
		const body = presentItems(invoice, items, locale);
		const { amount = 0, code = '' } = totals.discount ?? {};
		const discount = {
			amount: priceInText(priceIn(amount, totals, locale)),
			code: isolate(code, locale)
		};
		body.totals.notes = [
			...(amount > 0 ? [m.invoice_discount(discount, options)] : []),
			...asOrdered.notes
		];
		return body;
	}

	// Release 1.1 issued its invoices with the prices as ordered, and they must stay as they were.
	const rows = lines.map((line) => {
		const { quantityText, name, sku, unitPrice, total } = presentLine(line, totals, locale);
		return { quantity: quantityText, name, sku, cells: [unitPrice, total] };
	});
	const headings = [m.invoice_item, m.invoice_unit_price, m.invoice_amount].map((heading) =>
		heading({}, options)
	);
	return { items: { headings, rows }, totals: asOrdered };
}

function creditNoteBody(note: CreditNote & IssuedDocument, locale: Locale): Body {
	const options = inLocale(locale);
	const { items, amount, totals, reason } = note;
	const label = (reason === 'refund' ? m.invoice_refund : m.order_total)({}, options);
	const body: Body = items
		? presentItems(note, items, locale)
		: {
				totals: {
					rows: [{ label, price: priceIn(amount, totals, locale), isTotal: true }],
					notes: []
				}
			};
	if (reason === 'cancellation') body.totals.notes.push(m.order_cancelled({}, options));
	return body;
}

function presentRates(document: IssuedDocument, locale: Locale): TableView {
	const options = inLocale(locale);
	const { totals, taxCurrency } = document;
	const headings: string[] = [m.invoice_rate, m.invoice_net, m.invoice_tax].map((heading) =>
		heading({}, options)
	);
	if (taxCurrency)
		headings.push(
			m.order_row({ name: m.invoice_tax({}, options), detail: taxCurrency.currency }, options)
		);

	// A credit note leaves out the rates that it does not touch, except one of release 1.1, which has no `lines`.
	const showsAll = !('corrects' in document && document.lines);
	const rates = document.rates.filter(({ net, amount }) => showsAll || net > 0 || amount > 0);
	const rows = rates.map((rate) => {
		const cells = [priceIn(rate.net, totals, locale), priceIn(rate.amount, totals, locale)];
		if (taxCurrency) {
			const converted =
				rate.amount * taxCurrency.rate * 10 ** (taxCurrency.decimals - totals.decimals);
			cells.push(priceIn(Math.round(converted), taxCurrency, locale));
		}
		return { name: rateName(rate, locale), cells };
	});
	return { headings, rows };
}

function paymentTerms({ totals, due, paidOn, order }: Invoice, locale: Locale): string[] {
	const options = inLocale(locale);
	if (due) {
		const total = priceInText(priceIn(totals.total, totals, locale));
		const date = formatDay(due.on, locale).text;
		return [m.order_invoice({ total, date, number: String(order) }, options), ...due.account];
	}
	if (totals.total === 0) return [m.order_nothing_due({}, options)];
	return [
		paidOn
			? m.invoice_paid_on({ date: formatDay(paidOn, locale).text }, options)
			: m.order_paid({}, options)
	];
}

function renderDocument(document: IssuedDocument): DocumentView {
	const locale = nearestLocale(document.locale);
	const body =
		'corrects' in document ? creditNoteBody(document, locale) : invoiceBody(document, locale);
	if (document.taxCurrency) {
		const { rate, currency } = document.taxCurrency;
		const figure = new Intl.NumberFormat(locale.id, { maximumSignificantDigits: 5 }).format(rate);
		body.totals.notes.push(
			isolate(
				`${formatNumber(1, locale)} ${document.totals.currency} = ${figure} ${currency}`,
				locale
			)
		);
	}
	return {
		lang: locale.tag,
		dir: locale.dir,
		title: documentTitle(document, locale),
		facts: presentFacts(document, locale),
		parties: presentParties(document, locale),
		...body,
		rates: presentRates(document, locale),
		payment: 'corrects' in document ? [] : paymentTerms(document, locale)
	};
}

/** Stores the rendering unless another instance has just done so, and returns the one that counts. */
async function storeRendering(db: Database, row: Tables['invoices']): Promise<string> {
	const rendering = JSON.stringify(renderDocument(toDocument(row)));
	const stored = await db.transaction().execute((tx) =>
		tx
			.updateTable('invoices')
			.set(({ fn, val }) => ({ rendering: fn.coalesce('rendering', val(rendering)) }))
			.where('number', '=', row.number)
			.returning('rendering')
			.executeTakeFirstOrThrow()
	);
	return stored.rendering ?? rendering;
}

export async function findDocument(
	db: Database,
	token: string
): Promise<{ document: IssuedDocument; view: DocumentView } | undefined> {
	const row = await db
		.selectFrom('invoices')
		.selectAll()
		.where('token', '=', token)
		.executeTakeFirst();
	return (
		row && {
			document: toDocument(row),
			view: JSON.parse(row.rendering ?? (await storeRendering(db, row)))
		}
	);
}

/** The command issues documents too, but has no messages. So the running shop renders all new ones. */
export async function renderNewDocuments(db: Database): Promise<void> {
	const rows = await db
		.selectFrom('invoices')
		.selectAll()
		.where('rendering', 'is', null)
		.limit(50)
		.execute();
	for (const row of rows) await storeRendering(db, row);
}
