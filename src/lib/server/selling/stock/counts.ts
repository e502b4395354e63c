// Keeps the database's stock counts in step with the `stock` figures in the content, and lets the
// owner read and set them. A changed figure is either a new count or old content after a rollback.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { log } from '#lib/runtime/log.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import type { Product } from '#lib/server/catalog/content/model.ts';
import { productSavedAt } from '#lib/server/catalog/content/index.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { timestamp, type Database, type Tables } from '#lib/server/platform/database/tables.ts';
import { createStockRows, bySku, maxStock, type StockedVariant } from './levels.ts';

type StockRow = Tables['stock'];

export interface OpeningStock extends Required<StockedVariant> {
	product: Product;
}

export interface StockDecision {
	remaining: number;
	/** The figure may come from a rollback, so the count was kept at another value. */
	doubted: boolean;
	/** The content is known to be older than the count, so nothing is to be written. */
	outdated?: boolean;
}

/** Decides the count when the content's figure differs from the one that the row last saw. */
async function decideCount(
	db: Database,
	row: StockRow,
	figure: OpeningStock
): Promise<StockDecision> {
	const { sku, stock, product } = figure;
	const previous = await db
		.selectFrom('former_stock')
		.select('replaced_at')
		.where('sku', '=', sku)
		.where('figure', '=', stock)
		.executeTakeFirst();
	if (!previous) return { remaining: stock, doubted: false };

	const saved = productSavedAt(product);
	const outdated = saved !== undefined && saved < new Date(previous.replaced_at);
	const remaining = outdated ? row.remaining : Math.min(row.remaining, stock);
	return { remaining, doubted: remaining !== stock, outdated };
}

export function listOpeningStock({ products }: Pick<Catalog, 'products'>): OpeningStock[] {
	return products.flatMap((product) =>
		product.variants.flatMap(({ sku, stock }) =>
			stock === undefined ? [] : [{ sku, stock: Math.min(stock, maxStock), product }]
		)
	);
}

function lockStockRow(tx: Database, sku: string): Promise<StockRow> {
	return tx
		.updateTable('stock')
		.set((row) => ({ opening: row.ref('opening') }))
		.where('sku', '=', sku)
		.returningAll()
		.executeTakeFirstOrThrow();
}

/** Stores a locked row's new count, and remembers the figure that `opening` replaces. */
async function writeCount(
	tx: Database,
	{ sku, opening: figure }: StockRow,
	opening: number,
	{ remaining, doubted }: StockDecision
): Promise<void> {
	const now = timestamp();
	const count = { opening, remaining, changed_at: now };
	await tx.updateTable('stock').set(count).where('sku', '=', sku).execute();
	await tx.deleteFrom('doubted_stock').where('sku', '=', sku).execute();
	if (doubted) await tx.insertInto('doubted_stock').values({ sku }).execute();
	if (figure === opening) return;
	await tx
		.insertInto('former_stock')
		.values({ sku, figure, replaced_at: now })
		.onConflict((conflict) => conflict.columns(['sku', 'figure']).doUpdateSet({ replaced_at: now }))
		.execute();
}

/** Does the work in short transactions, so that a large import does not hold up orders. */
async function inBatches(
	db: Database,
	figures: OpeningStock[],
	size: number,
	work: (tx: Database, batch: OpeningStock[]) => Promise<void>
): Promise<void> {
	const sorted = figures.toSorted(bySku);
	for (let start = 0; start < sorted.length; start += size) {
		await db.transaction().execute((tx) => work(tx, sorted.slice(start, start + size)));
		await nextTurn();
	}
}

/** Applies the content's figures to the counts. Returns the SKUs whose figure may be a rollback. */
export async function syncOpeningStock(db: Database, figures: OpeningStock[]): Promise<string[]> {
	const rows = await db.selectFrom('stock').select(['sku', 'opening']).execute();
	const openings = new Map(rows.map(({ sku, opening }) => [sku, opening]));
	const added = figures.filter(({ sku }) => !openings.has(sku));
	const changed = figures.filter(({ sku, stock }) => (openings.get(sku) ?? stock) !== stock);
	const inDoubt: string[] = [];

	await inBatches(db, added, 1000, createStockRows);
	await inBatches(db, changed, 50, async (tx, batch) => {
		for (const figure of batch) {
			const row = await lockStockRow(tx, figure.sku);
			// Another instance may have applied the figure, and sold from that stock, in the meantime.
			if (row.opening === figure.stock) continue;
			const decision = await decideCount(tx, row, figure);
			if (!decision.outdated) await writeCount(tx, row, figure.stock, decision);
			if (decision.doubted) inDoubt.push(figure.sku);
		}
	});
	return inDoubt;
}

/** No deploy takes longer, so content that is still served after this time is not being replaced. */
const maxDeploySeconds = 3600;

const syncs = new WeakMap<Catalog, Promise<void>>();

async function syncStock(db: Database, catalog: Catalog): Promise<void> {
	const doubted = await syncOpeningStock(db, listOpeningStock(catalog));
	if (doubted.length > 0) {
		log().warn(
			{ skus: doubted.slice(0, 20), count: doubted.length },
			'Stock figures are back at earlier values, as after a rollback, so no count was raised. If they are fresh counts, run "meridian stock accept"'
		);
	}
	const latest = { version: catalog.version, seen_at: timestamp() };
	await db.transaction().execute((tx) =>
		tx
			.insertInto('latest_content')
			.values({ id: 1, ...latest })
			.onConflict((conflict) => conflict.column('id').doUpdateSet(latest))
			.execute()
	);
}

/** The database, once its stock counts are in step with this version of the content. */
export async function databaseWithStock(catalog: Catalog): Promise<Database> {
	const db = await database();
	if (!syncs.has(catalog)) {
		const sync = syncStock(db, catalog);
		syncs.set(catalog, sync);
		sync.catch(() => syncs.delete(catalog));
	}
	await syncs.get(catalog);
	return db;
}

/** Whether another instance has just loaded other content, as in a rolling deploy. */
export async function hasNewerContent(db: Database, { version }: Catalog): Promise<boolean> {
	const other = await db
		.selectFrom('latest_content')
		.select('version')
		.where('version', '<>', version)
		.where('seen_at', '>', timestamp(-maxDeploySeconds))
		.executeTakeFirst();
	return other !== undefined;
}

export type StockCount = Pick<StockDecision, 'remaining' | 'doubted'>;

/**
 * By SKU, for those variants of `products` that have a `stock`: the count as it is once the shop
 * has applied their figures. This function writes nothing.
 */
export async function readCounts(
	db: Database,
	catalog: Pick<Catalog, 'products'>
): Promise<Map<string, StockCount>> {
	const stored = await db
		.selectFrom('stock')
		.leftJoin('doubted_stock', 'doubted_stock.sku', 'stock.sku')
		.selectAll('stock')
		.select('doubted_stock.sku as doubt')
		.execute();
	const rows = new Map(stored.map((row) => [row.sku, row]));
	const counts = new Map<string, StockCount>();
	for (const figure of listOpeningStock(catalog)) {
		const row = rows.get(figure.sku);
		const { remaining, doubted } =
			row && row.opening !== figure.stock
				? await decideCount(db, row, figure)
				: { remaining: row?.remaining ?? figure.stock, doubted: Boolean(row?.doubt) };
		counts.set(figure.sku, { remaining, doubted });
	}
	return counts;
}

/**
 * Sets what is left to sell, and clears the mark of a possible rollback. With `shown`, the count that a form showed, it
 * changes nothing and returns false if the count has moved since.
 */
export async function setStock(
	db: Database,
	variant: Required<StockedVariant>,
	remaining: number,
	shown?: number
): Promise<boolean> {
	if (!Number.isInteger(remaining) || remaining < 0 || remaining > maxStock) {
		throw new RangeError(`A count is a whole number from 0 to ${maxStock}.`);
	}
	return db.transaction().execute(async (tx) => {
		await createStockRows(tx, [variant]);
		const row = await lockStockRow(tx, variant.sku);
		if (shown !== undefined && shown !== row.remaining) return false;
		await writeCount(tx, row, Math.min(variant.stock, maxStock), { remaining, doubted: false });
		return true;
	});
}
