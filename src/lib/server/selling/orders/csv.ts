// The export of orders as CSV, one row for each order.
import { stringify } from 'csv-stringify/sync';
import { toDecimal } from '#lib/i18n/money.ts';
import { lineName } from '../bill/line.ts';
import { checkoutFields } from '../checkout-fields/fields.ts';
import { orderStage, type Order } from './order.ts';

export function decimalAmount(amount: number, { totals }: Order): string {
	return toDecimal({ amount, currency: totals.currency }, totals.decimals);
}

/** `2026-03-31 14:05`, in UTC: people and spreadsheets both read it. */
export function formatMinute(time: string = ''): string {
	return time.slice(0, 16).replace('T', ' ');
}

type Cell = (order: Order, amount: (minorUnits: number) => string) => string | number | undefined;

// The postcode has no column of its own, where a spreadsheet would drop its leading zeros.
const columns: Record<string, Cell> = {
	Order: (order) => order.number,
	'Placed (UTC)': (order) => formatMinute(order.placedAt),
	Status: orderStage,
	Payment: (order) => order.payment,
	'Paid (UTC)': (order) => formatMinute(order.paidAt),
	Locale: (order) => order.locale,
	Name: ({ details }) => details.name,
	Email: ({ details }) => details.email,
	Phone: ({ details }) => details.tel,
	Address: (order) => order.address.join(', '),
	Region: ({ details }) => details['address-level1'],
	Country: (order) => order.country,
	Items: ({ lines }) =>
		lines.map((line) => `${line.quantity} × ${lineName(line)} (${line.sku})`).join(' | '),
	Currency: ({ totals }) => totals.currency,
	Subtotal: ({ totals }, amount) => amount(totals.subtotal),
	Shipping: ({ totals }, amount) => amount(totals.shipping),
	Tax: ({ totals }, amount) => amount(totals.tax?.amount ?? 0),
	'Tax included': ({ totals }) => (totals.tax?.included ? 'yes' : 'no'),
	Total: ({ totals }, amount) => amount(totals.total),
	// Scripts count on the order of the columns, so a new one goes last.
	'Discount code': ({ totals }) => totals.discount?.code,
	Discount: ({ totals }, amount) => amount(totals.discount?.amount ?? 0),
	'Tax taken off': ({ totals }, amount) => amount(totals.exported?.taxRemoved ?? 0),
	Refunded: (order, amount) => amount(order.refunded),
	Dispute: (order) => order.dispute,
	Due: (order) => (order.payment === 'invoice' ? order.dueOn : ''),
	'Shipping method': ({ totals }) => totals.shippingMethod?.id,
	Tracking: (order) => order.tracking,
	Company: (order) => order.company,
	'Tax number': (order) => order.taxNumber,
	'Billing address': ({ billing }) => billing && [...billing.address, billing.country].join(', '),
	Credited: (order, amount) => amount(order.credited),
	...Object.fromEntries(
		checkoutFields.map(({ name }): [string, Cell] => [name, ({ fields }) => fields?.[name]])
	)
};

/** For Excel: UTF-8 with a byte-order mark, CRLF, and an apostrophe before anything that reads as a formula. */
export async function* ordersCsv(
	orders: AsyncIterable<Order>,
	semicolons: boolean
): AsyncGenerator<string> {
	const options = {
		delimiter: semicolons ? ';' : ',',
		record_delimiter: 'windows',
		escape_formulas: true,
		// A cell is also quoted if it holds the other separator, which a spreadsheet may be set to split on.
		quoted_match: /[,;]/
	};
	yield stringify([Object.keys(columns)], { ...options, bom: true });
	for await (const order of orders) {
		const amount = (minorUnits: number): string =>
			decimalAmount(minorUnits, order).replace('.', semicolons ? ',' : '.');
		yield stringify([Object.values(columns).map((cell) => cell(order, amount))], options);
	}
}
