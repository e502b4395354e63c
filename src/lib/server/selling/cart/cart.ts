// The shopper's cart: read from its cookie, priced, checked against the stock, and changed.
import type { RequestEvent } from '@sveltejs/kit';
import { basePath } from '#config';
import { m } from '#messages';
import { formatNumber } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { withTimeout } from '#lib/runtime/timeout.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { localizedLabel, localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Product, Variant } from '#lib/server/catalog/content/model.ts';
import { variantOffer } from '#lib/server/catalog/pricing/price.ts';
import { lineName, type Line } from '../bill/line.ts';
import { databaseWithStock, hasNewerContent } from '../stock/counts.ts';
import { isOnSale, readStockLevels, type StockLevels } from '../stock/levels.ts';
import {
	decodeContents,
	encodeContents,
	fitsInCart,
	maxQuantity,
	parseQuantity,
	type Contents
} from './contents.ts';

interface CartItem {
	product: Product;
	variant: Variant;
	quantity: number;
}

export type CartLine = Line & CartItem;

export interface Cart {
	/** What can be bought now, at the prices of the page's market. */
	lines: CartLine[];
	/** How the lines differ from what the shopper asked for, in their language. */
	notices: string[];
	/** What to save in the cookie: the lines, and any items that may be on sale again soon. */
	contents: Contents;
	/** False while the database is slow or down. The quantities are then as they were asked for. */
	stockChecked: boolean;
}

const cookieName = 'cart';
const cookieMaxAge = 30 * 86_400;
const unchanged = (value: string): string => value;

export function readCartCookie({ cookies }: RequestEvent): string {
	return cookies.get(cookieName, { decode: unchanged }) ?? '';
}

export function writeCartCookie({ cookies, url }: RequestEvent, contents: Contents): void {
	cookies.set(cookieName, encodeContents(contents), {
		path: basePath || '/',
		maxAge: contents.size > 0 ? cookieMaxAge : 0,
		encode: unchanged,
		secure: url.protocol === 'https:',
		// The browser reads the header's count from this cookie, so cached pages need not hold it.
		httpOnly: false
	});
}

interface StockCheck {
	levels: StockLevels;
	/** False during a rolling deploy, when another instance may sell what this one does not. */
	isCatalogCurrent: boolean;
}

/** How long a page waits for the stock. Placing an order checks it again, with no such limit. */
const stockTimeoutMs = 2000;

function checkStock(
	catalog: Catalog,
	skus: string[],
	hasUnsoldItems: boolean
): Promise<StockCheck | undefined> {
	const checking = databaseWithStock(catalog).then(async (db) => ({
		levels: await readStockLevels(db, skus),
		isCatalogCurrent: !(hasUnsoldItems && (await hasNewerContent(db, catalog)))
	}));
	return withTimeout(stockTimeoutMs, checking, undefined).catch(() => undefined);
}

function findOnSale(sku: string): ReturnType<Catalog['bySku']> {
	const item = getCatalog().bySku(sku);
	return item && isOnSale(item.product, item.variant) ? item : undefined;
}

function priceLine(catalog: Catalog, item: CartItem, locale: Locale): CartLine {
	const { product, variant } = item;
	return {
		...item,
		sku: variant.sku,
		title: localizedText(product, 'title', locale),
		options: Object.values(variant.options).map((key) => localizedLabel(catalog, key, locale)),
		taxClass: product.taxClass,
		unitPrice: variantOffer(product, variant, locale.currency).price.amount
	};
}

/** Prices the contents. A quantity is lowered only when the database says that stock is short. */
async function buildCart(contents: Contents, locale: Locale): Promise<Cart> {
	const catalog = getCatalog();
	const items = [...contents].map(([sku, wanted]) => ({ sku, wanted, item: findOnSale(sku) }));
	const onSale = items.filter(({ item }) => item).map(({ sku }) => sku);
	const hasUnsoldItems = onSale.length < contents.size;
	const stock = await checkStock(catalog, onSale, hasUnsoldItems);
	const cart: Cart = { lines: [], notices: [], contents: new Map(), stockChecked: Boolean(stock) };
	if (hasUnsoldItems) {
		cart.notices.push(stock?.isCatalogCurrent ? m.cart_withdrawn() : m.cart_set_aside());
	}

	for (const { sku, wanted, item } of items) {
		if (!item) {
			if (!stock?.isCatalogCurrent) cart.contents.set(sku, wanted);
			continue;
		}
		const quantity = Math.min(wanted, stock?.levels(item.variant) ?? wanted);
		const line = priceLine(catalog, { ...item, quantity }, locale);
		if (quantity > 0) {
			cart.lines.push(line);
			cart.contents.set(sku, quantity);
		}
		if (quantity === wanted) continue;
		const inputs = { name: lineName(line), number: formatNumber(quantity, locale) };
		cart.notices.push(quantity > 0 ? m.cart_reduced(inputs) : m.cart_sold_out(inputs));
	}
	return cart;
}

export async function readCart(event: RequestEvent): Promise<Cart> {
	const { contents, damaged } = decodeContents(readCartCookie(event));
	const cart = await buildCart(contents, event.locals.locale);
	if (damaged) cart.notices.unshift(m.cart_damaged());
	return cart;
}

export function saveCart(event: RequestEvent, { contents }: Cart): void {
	writeCartCookie(event, contents);
}

export interface CartChange {
	sku: string;
	/** As the shopper typed it. */
	quantity: string;
	/** Adds to the line's quantity instead of replacing it. */
	add?: boolean;
}

/** 400: nothing was changed. 409: the cart now differs from what was asked for. */
export interface CartProblem {
	status: 400 | 409;
	notices: string[];
}

/** Applies the changes and saves the cart. Returns nothing if all was done as asked. */
export async function changeCart(
	event: RequestEvent,
	changes: CartChange[]
): Promise<CartProblem | undefined> {
	const { locale } = event.locals;
	const { contents } = decodeContents(readCartCookie(event));
	const invalid = (notice: string): CartProblem => ({ status: 400, notices: [notice] });
	const most = formatNumber(maxQuantity, locale);

	for (const { sku, quantity: typed, add } of changes) {
		const min = add ? 1 : 0;
		const parsed = parseQuantity(typed);
		if (parsed === undefined || parsed < min) {
			return invalid(m.cart_quantity_invalid({ least: formatNumber(min, locale), most }));
		}
		const quantity = parsed + (add ? (contents.get(sku) ?? 0) : 0);
		if (quantity > maxQuantity) return invalid(m.cart_quantity_limit({ most }));
		if (quantity > 0 && !contents.has(sku) && !findOnSale(sku)) {
			return { status: 409, notices: [m.cart_withdrawn()] };
		}
		if (quantity > 0) contents.set(sku, quantity);
		else contents.delete(sku);
	}
	if (!fitsInCart(contents)) return invalid(m.cart_full());

	const cart = await buildCart(contents, locale);
	saveCart(event, cart);
	return cart.notices.length > 0 ? { status: 409, notices: cart.notices } : undefined;
}

/** Removes only an order's lines, because an old form may be resent after a new cart was begun. */
export function removeFromCart(event: RequestEvent, ordered: Line[]): void {
	const { contents } = decodeContents(readCartCookie(event));
	for (const { sku, quantity } of ordered) {
		if (contents.get(sku) === quantity) contents.delete(sku);
	}
	writeCartCookie(event, contents);
}

/** Puts an order's lines back. It adds only what is missing, so calling it twice doubles nothing. */
export function restoreToCart(event: RequestEvent, ordered: Line[]): void {
	let { contents } = decodeContents(readCartCookie(event));
	for (const { sku, quantity } of ordered) {
		const restored = new Map(contents).set(sku, Math.max(quantity, contents.get(sku) ?? 0));
		if (fitsInCart(restored)) contents = restored;
	}
	writeCartCookie(event, contents);
}
