// The types of the tables as they are after all migrations. Columns are text or integers only, which
// SQLite and PostgreSQL read back alike. Times are ISO 8601, in UTC.
import type { Kysely } from 'kysely';

/** Values copied from an order's snapshot into columns, so that queries can use them. */
export interface OrderLookups {
	/** The buyer's names and e-mail address, without case or accents. */
	search: string | null;
	/** In lower case. */
	email: string | null;
	total: number | null;
	due_on: string | null;
}

export interface OrdersTable extends OrderLookups {
	number: number;
	/** The secret in the URL of the order's page. */
	token: string;
	/** The idempotency key of the checkout form, so that sending it twice places one order. */
	attempt: string;
	status: 'open' | 'shipped' | 'cancelled';
	/** `invoice`, `none` for a total of zero, or a payment provider's method, such as `card`. */
	payment: string;
	placed_at: string;
	paid_at: string | null;
	/** The payment provider's checkout session. */
	session_id: string | null;
	session_url: string | null;
	tracking: string | null;
	/** What was agreed at checkout, as JSON. */
	snapshot: string;
	/** The provider's id of the payment, which a refund needs. */
	payment_id: string | null;
	/** Set once a payment that takes days, such as a bank debit, has begun. */
	pending_since: string | null;
	/** When the session's status was last fetched from the provider. */
	session_asked_at: string | null;
	/** Set once the session can no longer be paid. */
	session_closed_at: string | null;
	// `Order` in selling/orders/order.ts explains these five amounts, and what null stands for.
	received: number | null;
	credited: number | null;
	refunded: number | null;
	refunding: number | null;
	charged_back: number | null;
	dispute: 'open' | 'won' | 'lost' | null;
	reminded_at: string | null;
	/** Set while the order has a withdrawal that is not settled. */
	withdrawn_at: string | null;
	/** 1 once every unit of every line has been refunded or credited. */
	lines_credited: number | null;
}

export interface OrderEventsTable {
	order_number: number;
	/** 1 for an order's first event. */
	position: number;
	happened_at: string;
	actor: string;
	kind: string;
	/** In minor units of the order's currency. */
	amount: number | null;
	note: string | null;
}

export interface RefundsTable {
	id: string;
	order_number: number;
	amount: number;
	/**
	 * `asked` until the provider has responded, and `pending` while it is under way there.
	 * `credited` lowered an unpaid invoice, and moved no money.
	 */
	status: 'asked' | 'pending' | 'made' | 'failed' | 'credited';
	/** The provider's id of the refund. Null for money that the owner sent back by hand. */
	provider_id: string | null;
	actor: string;
	asked_at: string;
	/** What the refund's credit note will say, as JSON. */
	credit: string | null;
	/** 1 if the refunded lines go back in stock. */
	restock: number | null;
	/** How often the provider has answered with a server error. Each needs a new idempotency key. */
	failures: number | null;
}

/** Invoices and credit notes. A row is never deleted, and its document never changes. */
export interface InvoicesTable {
	number: string;
	token: string;
	order_number: number;
	/** 1 for an order's invoice, then its credit notes. */
	position: number;
	/** The invoice or credit note, as JSON. */
	document: string;
	/** The document as it was first shown, with all its words, as JSON. */
	rendering: string | null;
}

export interface WithdrawalsTable {
	/** The idempotency key of the form, so that sending it twice stores one withdrawal. */
	id: string;
	received_at: string;
	name: string;
	email: string;
	order_typed: string;
	/** Null if no order has both that number and that e-mail address. */
	order_number: number | null;
	settled_at: string | null;
}

export interface DiscountsTable {
	code: string;
	/** What the code gives and when, as JSON. */
	terms: string;
	/** The last day in `terms`, for queries. */
	until: string | null;
	created_at: string;
}

export interface StockTable {
	sku: string;
	/** The `stock` value of the content that the count last started from. */
	opening: number;
	remaining: number;
	changed_at: string;
}

/** The mail queue. A row is deleted once its mail is sent. */
export interface MailsTable {
	name: string;
	/** The mails of one thread are sent in the order in which they were queued. */
	thread: string;
	/** The name of the template that renders the mail, or `letter` for a finished `Email`. */
	writer: string;
	/** The template's input, or the finished `Email`, as JSON. */
	facts: string;
	queued_at: string;
	due_at: string;
	attempts: number;
	/** What the last attempt failed on: the recipient's address, or the mail server. */
	failure: 'address' | 'server' | null;
	cause: string | null;
	/** Higher is sent first. Null counts as 0. */
	priority: number | null;
	/** When the mail is dropped if it is still unsent. Null means never. */
	expires_at: string | null;
}

/** A sign-in link or a session. Only the hash of its token is stored. */
interface TokensTable {
	hash: string;
	/** The `purpose` of the `AuthRealm` that the token is valid for. */
	purpose: string;
	/** Empty for a link that `meridian admin` printed, and for the session made from it. */
	email: string;
	expires_at: string;
}

export interface Tables {
	/** The last order number, invoice number and credit note number that was used. */
	counters: { name: string; value: number };
	orders: OrdersTable;
	order_events: OrderEventsTable;
	refunds: RefundsTable;
	invoices: InvoicesTable;
	withdrawals: WithdrawalsTable;
	discounts: DiscountsTable;
	/** No foreign key leads to `discounts`, since a use is kept when its code is removed. */
	discount_uses: { order_number: number; code: string; used_at: string };
	stock: StockTable;
	/** The earlier `stock` values of each SKU, by which a rollback of the content is recognized. */
	former_stock: { sku: string; figure: number; replaced_at: string };
	/** The SKUs whose count was not raised, because their new `stock` value may be a rollback. */
	doubted_stock: { sku: string };
	/** One row: the version of the content that an instance loaded last. */
	latest_content: { id: number; version: string; seen_at: string };
	/** The units that each unpaid order holds, with a hash of the IP address that placed it. */
	stock_holds: { order_number: number; client_hash: string; units: number };
	mails: MailsTable;
	/** Order events that a subscriber has yet to receive. */
	event_deliveries: {
		subscriber: string;
		order_number: number;
		position: number;
		attempts: number;
		due_at: string;
	};
	sign_in_links: TokensTable & {
		/** The name of the queued mail that carries the link, if it is sent by mail. */
		mail: string | null;
	};
	sessions: TokensTable;
}

/** The database, or a transaction on it. */
export type Database = Kysely<Tables>;

/** A time in the tables' format: now, or some seconds from now. */
export function timestamp(secondsFromNow: number = 0): string {
	return new Date(Date.now() + secondsFromNow * 1000).toISOString();
}
