// The transaction that creates an order, and the limit on the stock that unpaid orders may hold.
import { createHash } from 'node:crypto';
import { settings } from '#lib/runtime/settings.ts';
import { timestamp, type Database } from '#lib/server/platform/database/tables.ts';
import { redeemCode } from '../discounts/store.ts';
import { takeStock, type StockedVariant, type Units } from '../stock/levels.ts';
import {
	findOrder,
	isOnlinePayment,
	toOrder,
	lookupColumns,
	type Order,
	type OrderSnapshot
} from './order.ts';
import { recordEvent } from './events.ts';

export interface OrderDraft {
	/** The secret in the URL of the order's page. */
	token: string;
	/** Identifies one view of the checkout form, however often that form is sent. */
	attempt: string;
	payment: Order['payment'];
	/** The shopper's IP address or network. Without it, the limit on unpaid orders does not apply. */
	client?: string;
	units: (StockedVariant & Units)[];
	snapshot: OrderSnapshot;
}

/** The client's unpaid orders would hold more than `limit` units of stock. */
export class UnpaidLimitReached extends Error {
	constructor(readonly limit: number) {
		super(`One client's unpaid orders may hold at most ${limit} units.`);
	}
}

/** Takes the stock, stores the order and queues its mail: all of it, or none. */
export function placeOrder(db: Database, draft: OrderDraft): Promise<Order> {
	const { token, attempt, payment, client, units, snapshot } = draft;
	return db.transaction().execute(async (tx) => {
		// Writing the counter locks it, so orders are placed one at a time and numbered without gaps.
		const counter = tx.updateTable('counters').where('name', '=', 'orders');
		const { value } = await counter
			.set((row) => ({ value: row.ref('value') }))
			.returning('value')
			.executeTakeFirstOrThrow();
		const existing = await findOrder(tx, 'attempt', attempt);
		if (existing) return existing;

		const number = value + 1;
		await counter.set({ value: number }).execute();
		const uncounted = await takeStock(tx, units);
		const lines = snapshot.lines.map((line) =>
			uncounted.includes(line.sku) ? { ...line, uncounted: true } : line
		);
		const row = await tx
			.insertInto('orders')
			.values({
				number,
				token,
				attempt,
				payment,
				status: 'open',
				placed_at: timestamp(),
				paid_at: payment === 'none' ? timestamp() : null,
				...lookupColumns(snapshot),
				snapshot: JSON.stringify({ ...snapshot, lines })
			})
			.returningAll()
			.executeTakeFirstOrThrow();
		const order = toOrder(row);
		if (client && !order.paidAt) await recordHold(tx, order, client);
		if (order.totals.discount) await redeemCode(tx, order.totals.discount.code, number);
		await recordEvent(tx, order, 'shopper', { kind: 'placed' });
		if (!isOnlinePayment(order)) await recordEvent(tx, order, 'shop', { kind: 'confirmed' });
		return order;
	});
}

/** Without `UNPAID_UNITS_LIMIT`, a client may hold this many units or this share of all stock. */
const defaultLimit = { units: 500, shareOfStock: 0.05 };

async function unpaidUnitsLimit(tx: Database, held: number): Promise<number> {
	const configured = settings().UNPAID_UNITS_LIMIT;
	if (configured || held <= defaultLimit.units) return configured ?? defaultLimit.units;
	const { stock } = await tx
		.selectFrom('stock')
		.select(({ fn }) => fn.sum('remaining').as('stock'))
		.executeTakeFirstOrThrow();
	return Math.max(defaultLimit.units, Math.floor(Number(stock) * defaultLimit.shareOfStock));
}

/**
 * Records the stock that an unpaid order holds, and throws if its client now holds too much. Holds
 * are not counted by e-mail address, because a stranger could then use up someone else's limit.
 */
async function recordHold(tx: Database, { number, lines }: Order, client: string): Promise<void> {
	const units = lines.reduce((sum, line) => sum + (line.uncounted ? 0 : line.quantity), 0);
	if (units === 0) return;
	const client_hash = createHash('sha256').update(client).digest('base64url');
	await tx.insertInto('stock_holds').values({ order_number: number, client_hash, units }).execute();

	const sumHolds = async (): Promise<number> => {
		const { held } = await tx
			.selectFrom('stock_holds')
			.select(({ fn }) => fn.sum('units').as('held'))
			.where('client_hash', '=', client_hash)
			.executeTakeFirstOrThrow();
		return Number(held);
	};
	const held = await sumHolds();
	const limit = await unpaidUnitsLimit(tx, held);
	if (held <= limit) return;

	// The sum may include orders that were settled since the background job last ran.
	await deleteSettledHolds(tx);
	if ((await sumHolds()) > limit) throw new UnpaidLimitReached(limit);
}

/** Deletes the holds of orders that were paid, shipped or cancelled, and their clients' hashes. */
export async function deleteSettledHolds(tx: Database): Promise<void> {
	await tx
		.deleteFrom('stock_holds')
		.where(({ not, exists, selectFrom }) =>
			not(
				exists(
					selectFrom('orders')
						.select('number')
						.whereRef('number', '=', 'stock_holds.order_number')
						.where('status', '=', 'open')
						.where('paid_at', 'is', null)
				)
			)
		)
		.execute();
}
