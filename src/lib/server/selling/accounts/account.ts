// Customer accounts. An account is an e-mail address and the orders placed with it, so there is
// nothing to register.
import type { RequestEvent } from '@sveltejs/kit';
import type { Price } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { database } from '#lib/server/platform/database/open.ts';
import type { Database } from '#lib/server/platform/database/tables.ts';
import { getSignedInUser } from '#lib/server/platform/sign-in/sign-in.ts';
import type { AuthRealm } from '#lib/server/platform/sign-in/tokens.ts';
import type { CustomerDetails } from '../address/details.ts';
import { priceIn } from '../bill/present.ts';
import { listDocuments } from '../invoices/documents.ts';
import { documentLink } from '../invoices/present.ts';
import { listOrders } from '../orders/list.ts';
import { awaitsOnlinePayment, orderToken, type Order } from '../orders/order.ts';
import { presentOrder, type OrderView } from '../orders/present.ts';
import { wasAbandoned } from '../checkout/unpaid-order.ts';

export const customerRealm: AuthRealm = {
	purpose: 'customer',
	cookiePath: '/',
	sessionDays: 30,
	admits: () => true
};

const pageSize = 20;

async function loadDetails(event: RequestEvent): Promise<CustomerDetails> {
	const customer = await getSignedInUser(event, customerRealm);
	if (!customer) return {};
	const { orders } = await listOrders(await database(), { ...customer, limit: pageSize });
	// Anyone can order as a guest under this e-mail address, so a guest order fills in nothing.
	const own = orders.filter((order) => order.signedIn);
	const inThisMarket = own.find(({ country }) => country === event.locals.locale.market);
	return { name: own[0]?.details.name, ...inThisMarket?.details, ...customer };
}

/**
 * The signed-in customer's e-mail address and the address that they last used in this market, by
 * the checkout's field names. Empty for a guest, and also while the database is down, so that the
 * checkout still opens.
 */
export function knownDetails(event: RequestEvent): Promise<CustomerDetails> {
	return loadDetails(event).catch(() => ({}));
}

export interface OrderRow extends Pick<OrderView, 'title' | 'lines'> {
	href: string;
	/** The order's date, and its status if that is anything but confirmed. */
	facts: string[];
	total: Price;
	invoices: { title: string; href: string }[];
}

async function presentOrderRow(db: Database, order: Order, locale: Locale): Promise<OrderRow> {
	const { title, headline, lines, facts } = presentOrder(order, locale);
	const showsStatus = order.status !== 'open' || awaitsOnlinePayment(order);
	const invoices = await listDocuments(db, order.number);
	return {
		title,
		lines,
		facts: [...facts.slice(0, 1), ...(showsStatus ? [headline] : [])],
		href: href('/orders/[token]', { params: { token: orderToken(order) }, locale }),
		total: priceIn(order.totals.total, order.totals, locale),
		invoices: invoices.map((invoice) => documentLink(invoice, locale))
	};
}

/**
 * A page of a customer's orders, including guest orders. An order that was cancelled before the
 * customer paid anything online never began, and is left out. `older` links to the next page.
 */
export async function listAccountOrders(
	db: Database,
	email: string,
	locale: Locale,
	before?: number
): Promise<{ rows: OrderRow[]; older?: string }> {
	const found: Order[] = [];
	do {
		const page = await listOrders(db, { email, before, limit: pageSize + 1 });
		found.push(...page.orders.filter((order) => !wasAbandoned(order) || order.pendingSince));
		before = page.next;
	} while (before && found.length <= pageSize);

	const orders = found.slice(0, pageSize);
	const next = found.length > pageSize && orders.at(-1)?.number;
	return {
		rows: await Promise.all(orders.map((order) => presentOrderRow(db, order, locale))),
		older: next ? href('/service/account', { locale, query: { before: next } }) : undefined
	};
}
