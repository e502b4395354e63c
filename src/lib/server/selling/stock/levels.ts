// How many units of each variant are left, and how orders take and return them.
import type { Product, Variant } from '#lib/server/catalog/content/model.ts';
import { timestamp, type Database } from '#lib/server/platform/database/tables.ts';

export type StockedVariant = Pick<Variant, 'sku' | 'stock'>;

export interface Units {
	sku: string;
	quantity: number;
	/** The variant had no stock count when it was sold, so there is nothing to restock. */
	uncounted?: boolean;
}

export class OutOfStockError extends Error {}

/** Leaves room for returned units within PostgreSQL's `integer`. */
export const maxStock = 999_999_999;

/** Whether the owner offers the variant. Only the content decides this, whatever the stock is. */
export function isOnSale(product: Product | undefined, variant: Variant): boolean {
	return product?.available !== false && variant.available !== false;
}

/** What is left of a variant: `Infinity` if the content gives it no stock. */
export type StockLevels = (variant: StockedVariant) => number;

/** Reads the database's counts, which take precedence over the `stock` in this instance's content. */
export async function readStockLevels(db: Database, skus?: string[]): Promise<StockLevels> {
	const all = db.selectFrom('stock').select(['sku', 'remaining']);
	const rows =
		skus?.length === 0 ? [] : await (skus ? all.where('sku', 'in', skus) : all).execute();
	const left = new Map(rows.map(({ sku, remaining }) => [sku, remaining]));
	return ({ sku, stock }) => (stock === undefined ? Infinity : (left.get(sku) ?? stock));
}

/** Rows are always locked in this order, so that two transactions never wait for each other. */
export const bySku = (a: { sku: string }, b: { sku: string }): number => (a.sku < b.sku ? -1 : 1);

/** Gives each variant that has no row in the stock table one, with the content's `stock`. */
export async function createStockRows(
	tx: Database,
	variants: Required<StockedVariant>[]
): Promise<void> {
	const never = new Date(0).toISOString();
	const rows = variants.map(({ sku, stock }) => {
		const opening = Math.min(stock, maxStock);
		return { sku, opening, remaining: opening, changed_at: never };
	});
	await tx
		.insertInto('stock')
		.values(rows)
		.onConflict((conflict) => conflict.column('sku').doNothing())
		.execute();
}

/**
 * Takes the units, or throws `OutOfStockError`, which rolls the transaction back. Returns the SKUs that
 * have no stock count.
 */
export async function takeStock(
	tx: Database,
	wanted: (StockedVariant & Units)[]
): Promise<string[]> {
	const uncounted: string[] = [];
	for (const { sku, stock, quantity } of wanted.toSorted(bySku)) {
		if (stock !== undefined) await createStockRows(tx, [{ sku, stock }]);
		// A variant that has lost its `stock` still counts down, as a rollback may bring that back.
		const count = tx.updateTable('stock').where('sku', '=', sku).set({ changed_at: timestamp() });
		const { numUpdatedRows } = await count
			.set((row) => ({ remaining: row('remaining', '-', quantity) }))
			.where('remaining', '>=', quantity)
			.executeTakeFirstOrThrow();
		if (numUpdatedRows) continue;
		if (stock !== undefined) throw new OutOfStockError(sku);
		await count.set({ remaining: 0 }).execute();
		uncounted.push(sku);
	}
	return uncounted;
}

export async function returnStock(tx: Database, returned: Units[]): Promise<void> {
	for (const { sku, quantity, uncounted } of returned.toSorted(bySku)) {
		if (uncounted || quantity === 0) continue;
		await tx
			.updateTable('stock')
			.set((row) => ({ remaining: row('remaining', '+', quantity), changed_at: timestamp() }))
			.where('sku', '=', sku)
			.execute();
	}
}
