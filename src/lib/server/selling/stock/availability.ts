// Public pages never wait for the database: they read a copy of what is sold out, which
// `refreshAvailability` keeps current and which stays as it was while the database is down.
import { bridge } from '#lib/runtime/bridge.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { catalogIfLoaded } from '#lib/server/catalog/content/index.ts';
import type { Variant } from '#lib/server/catalog/content/model.ts';
import { timestamp } from '#lib/server/platform/database/tables.ts';
import { databaseWithStock } from './counts.ts';
import { isOnSale } from './levels.ts';

const maxPageAgeSeconds = 2 * 86_400;

interface SoldOutCache {
	/** The content that the stock counts were in step with when they were read. */
	catalog?: Catalog;
	soldOut: Set<string>;
}

let cache: SoldOutCache = { soldOut: new Set() };

/** The content's `stock` is used only for a variant whose count has not been read yet. */
function isInStock({ catalog, soldOut }: SoldOutCache, { sku, stock }: Variant): boolean {
	if (stock === undefined) return true;
	const wasRead = catalog?.bySku(sku)?.variant.stock !== undefined;
	return wasRead ? !soldOut.has(sku) : stock > 0;
}

/** Returns a function that tells whether a variant can be bought now: on sale, and in stock. */
export async function availability(): Promise<(variant: Variant) => boolean> {
	const [catalog, now] = [catalogIfLoaded(), cache];
	return (variant) =>
		isOnSale(catalog?.bySku(variant.sku)?.product, variant) && isInStock(now, variant);
}

/** Reads what is sold out, whoever changed it, and purges the cached pages that have become wrong. */
export async function refreshAvailability(catalog: Catalog): Promise<void> {
	const stock = (await databaseWithStock(catalog)).selectFrom('stock').select('sku');
	const soldOut = await stock.where('remaining', '=', 0).execute();
	// Pages in Redis outlive this process, and stock may have changed while it was not running.
	const missed = cache.catalog
		? []
		: await stock.where('changed_at', '>', timestamp(-maxPageAgeSeconds)).execute();

	const before = cache;
	cache = { catalog, soldOut: new Set(soldOut.map(({ sku }) => sku)) };

	const candidates =
		before.catalog === catalog
			? [...before.soldOut, ...cache.soldOut]
			: catalog.products.flatMap(({ variants }) => variants.map(({ sku }) => sku));
	const changed = candidates.filter((sku) => {
		const variant = catalog.bySku(sku)?.variant;
		return variant && isInStock(before, variant) !== isInStock(cache, variant);
	});
	const groups = [...changed, ...missed.map(({ sku }) => sku)].flatMap((sku) => {
		const product = catalog.bySku(sku)?.product;
		return product ? [`product:${product.id}`] : [];
	});
	if (groups.length > 0) bridge.invalidate([...new Set(groups)]);
}
