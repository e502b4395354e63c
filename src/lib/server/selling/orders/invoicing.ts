// Issues an order's invoice, with what Article 226 of the EU VAT Directive asks of one, and its
// credit notes. Call these functions in a transaction that has locked the order.
import countryToCurrency from 'country-to-currency';
import { currencies, invoice as terms, markets } from '#config';
import { seller, type SellerIdentity } from '#lib/server/catalog/content/legal.ts';
import type { Database } from '#lib/server/platform/database/tables.ts';
import { taxRates } from '../bill/tax.ts';
import { findCheckoutField } from '../checkout-fields/fields.ts';
import { billedItems, creditAmount, uncredited, type Credit } from '../invoices/credit.ts';
import {
	issueDocument,
	listDocuments,
	sellerDay,
	type CreditNote,
	type Invoice
} from '../invoices/documents.ts';
import type { Order } from './order.ts';

/** The bank details for an order's currency. */
export function bankDetails({ totals }: Order): string[] {
	return terms.instructionsByCurrency?.[totals.currency] ?? terms.instructions;
}

function sellerIn(market: string): SellerIdentity {
	const { taxNumbers, timeZone, ...identity } = seller;
	return { ...identity, taxNumber: taxNumbers?.[market] ?? seller.taxNumber };
}

function buyerOf(order: Order): Invoice['buyer'] {
	const { company, taxNumber } = order;
	const { address, country } = order.billing ?? order;
	const fields = Object.entries(order.fields ?? {}).filter(
		([name]) => findCheckoutField(name)?.onInvoice
	);
	return {
		address: company && !address.includes(company) ? [company, ...address] : address,
		country,
		taxNumber,
		...(fields.length > 0 && { fields: Object.fromEntries(fields) })
	};
}

/** The delivery address, if the shopper gave a billing address that differs from it. */
export function separateDelivery({ billing, address, country }: Order): Invoice['delivery'] {
	const isSame =
		!billing || (billing.country === country && billing.address.join() === address.join());
	return isSame ? undefined : { address, country };
}

/** Article 230: the tax must also be given in the currency of the country that it is owed to. */
function taxCurrency(market: string, { totals }: Order): Invoice['taxCurrency'] {
	const national: Record<string, string> = countryToCurrency;
	const currency = markets[market]?.tax.currency ?? national[market] ?? totals.currency;
	const [from, to] = [currencies[totals.currency], currencies[currency]];
	if (currency === totals.currency || !totals.tax?.amount || !from || !to) return undefined;
	return { currency, decimals: to.decimals, rate: Number((to.rate / from.rate).toPrecision(5)) };
}

function addWorkingDays(day: string, count: number): string {
	const date = new Date(day);
	while (count > 0) {
		date.setUTCDate(date.getUTCDate() + 1);
		if (![0, 6].includes(date.getUTCDay())) count--;
	}
	return date.toISOString().slice(0, 10);
}

async function dateOfSupply(tx: Database, order: Order): Promise<Invoice['supply']> {
	const shipped = await tx
		.selectFrom('order_events')
		.select('happened_at')
		.where((row) => row.and({ order_number: order.number, kind: 'shipped' }))
		.executeTakeFirst();
	if (shipped) return { on: sellerDay(shipped.happened_at), isExpected: false };
	const confirmedOn = sellerDay((order.payment !== 'invoice' && order.paidAt) || order.placedAt);
	return { on: addWorkingDays(confirmedOn, order.totals.deliveryDays[1]), isExpected: true };
}

/** Issues the order's invoice. An order has one, so a second call does nothing. */
export async function invoiceOrder(tx: Database, order: Order): Promise<void> {
	const { number, locale, lines, totals, paidAt, credited } = order;
	if ((await listDocuments(tx, number)).length > 0) return;
	const market = locale.slice(-2);
	const invoice = {
		order: number,
		orderedOn: sellerDay(order.placedAt),
		locale,
		seller: sellerIn(market),
		buyer: buyerOf(order),
		delivery: separateDelivery(order),
		supply: await dateOfSupply(tx, order),
		lines,
		items: billedItems(order),
		totals,
		amount: totals.total,
		rates: taxRates(totals),
		taxCurrency: taxCurrency(market, order),
		...(paidAt
			? { paidOn: sellerDay(paidAt) }
			: { due: { on: order.dueOn, account: bankDetails(order) } })
	};
	await issueDocument(tx, invoice, 1);
	// An order of release 1.0 gets its invoice late, and may have been refunded in the meantime.
	if (credited > 0) await issueCreditNote(tx, number, creditAmount(invoice, credited), 'refund');
}

/** Returns the credit note's number. An order without an invoice gets no credit note. */
export async function issueCreditNote(
	tx: Database,
	order: number,
	credit: Credit,
	reason: CreditNote['reason']
): Promise<string | undefined> {
	const documents = await listDocuments(tx, order);
	const [invoice] = documents;
	if (!invoice || credit.amount === 0) return undefined;
	const { number: corrects, locale, seller, buyer, lines, taxCurrency } = invoice;
	const totals = { currency: invoice.totals.currency, decimals: invoice.totals.decimals };
	const note = {
		...credit,
		corrects,
		reason,
		order,
		locale,
		seller,
		buyer,
		lines,
		totals,
		taxCurrency
	};
	return issueDocument(tx, note, documents.length + 1);
}

/** The order's credit notes. For an order without an invoice, one credit stands for them all. */
export async function issuedCredits(db: Database, order: Order): Promise<Credit[]> {
	const [invoice, ...creditNotes] = await listDocuments(db, order.number);
	return invoice ? creditNotes : [creditAmount(uncredited(order, []), order.credited)];
}
