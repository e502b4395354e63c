// Invoices and credit notes. Each is stored whole, so that no later change to the config, the content
// or the order reaches it, and a new field must be optional. Issue one in the transaction that changes
// its order: a number is then taken only if the document is stored, which keeps the series free of gaps.
import { brand } from '#config';
import { defaultLocale } from '#lib/i18n/locale.ts';
import type { SellerIdentity } from '#lib/server/catalog/content/legal.ts';
import type { Database, Tables } from '#lib/server/platform/database/tables.ts';
import { countryTimeZone } from '#lib/server/platform/local-day.ts';
import { newSecret } from '#lib/server/platform/secret.ts';
import type { Line } from '../bill/line.ts';
import type { Totals } from '../bill/totals.ts';
import type { CheckoutFieldValues } from '../checkout-fields/fields.ts';
import type { BilledItem, Credit, TaxedAmount } from './credit.ts';

export interface PostalAddress {
	/** Lines, from the name to the postcode. */
	address: string[];
	country: string;
}

interface Document extends TaxedAmount {
	number: string;
	issuedOn: string;
	order: number;
	locale: string;
	seller: SellerIdentity;
	buyer: PostalAddress & { taxNumber?: string; fields?: CheckoutFieldValues };
	/** The currency in which the tax is declared, if it is another one. `rate` is its units for one of the order's. */
	taxCurrency?: { currency: string; decimals: number; rate: number };
}

export interface Invoice extends Document {
	orderedOn: string;
	lines: Line[];
	totals: Totals;
	/** The net amount and tax of each line and of the shipping. Invoices of release 1.1 lack this and `supply`. */
	items?: BilledItem[];
	/** An invoice is usually issued before the goods leave, so their day is mostly an expected one. */
	supply?: { on: string; isExpected: boolean };
	/** Present if the goods go to another address than the buyer's. */
	delivery?: PostalAddress;
	paidOn?: string;
	/** Present if the order was unpaid when the invoice was issued. */
	due?: { on: string; account: string[] };
}

export interface CreditNote extends Document, Credit {
	/** The invoice's number. */
	corrects: string;
	/** `credit` lowers what is due on an unpaid invoice. */
	reason: 'refund' | 'credit' | 'cancellation';
	/** The invoice's lines, for the names of the `items`. */
	lines?: Line[];
	totals: Pick<Totals, 'currency' | 'decimals'>;
}

/** `token` is the secret in the URL of the document's page. */
export type IssuedDocument = (Invoice | CreditNote) & { token: string };

export function toDocument({ document, token }: Tables['invoices']): IssuedDocument {
	return { ...JSON.parse(document), token };
}

/** An order's invoice, then its credit notes. */
export async function listDocuments(db: Database, order: number): Promise<IssuedDocument[]> {
	const all = db.selectFrom('invoices').selectAll();
	const rows = await all.where('order_number', '=', order).orderBy('position').execute();
	return rows.map(toDocument);
}

// This language writes a date as ISO 8601 does.
const sellerCalendar = new Intl.DateTimeFormat('sv', {
	timeZone: brand.seller?.timeZone ?? countryTimeZone(defaultLocale.market)
});

/** The day by the seller's clock, as `2026-12-31`. It decides which tax period a document is in. */
export function sellerDay(moment: Date | string = new Date()): string {
	return sellerCalendar.format(new Date(moment));
}

type Unnumbered<T> = Omit<T, 'number' | 'issuedOn'>;

/** Numbers, dates and stores a document. `position` is 1 for the invoice. Returns the number. */
export async function issueDocument(
	tx: Database,
	draft: Unnumbered<Invoice> | Unnumbered<CreditNote>,
	position: number
): Promise<string> {
	const [series, prefix] = 'corrects' in draft ? ['credit notes', 'CN'] : ['invoices', 'INV'];
	const { value } = await tx
		.updateTable('counters')
		.where('name', '=', series)
		.set((row) => ({ value: row('value', '+', 1) }))
		.returning('value')
		.executeTakeFirstOrThrow();
	const number = `${prefix}-${String(value).padStart(5, '0')}`;
	const document = JSON.stringify({ ...draft, number, issuedOn: sellerDay() });
	await tx
		.insertInto('invoices')
		.values({ number, token: newSecret(), order_number: draft.order, position, document })
		.execute();
	return number;
}
