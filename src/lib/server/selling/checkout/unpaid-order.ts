// A shopper who leaves the payment page has an empty cart and no e-mail yet. The `paying` cookie
// leads them back to their order, which they can then pay, change or cancel.
import type { RequestEvent } from '@sveltejs/kit';
import { basePath } from '#config';
import { m } from '#messages';
import { withTimeout } from '#lib/runtime/timeout.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { isSecret } from '#lib/server/platform/secret.ts';
import { runJobsNow } from '../background/jobs.ts';
import { restoreToCart } from '../cart/cart.ts';
import {
	findOrder,
	awaitsOnlinePayment,
	isOnlinePayment,
	orderToken,
	type Order
} from '../orders/order.ts';
import { abandonPayment } from '../payments/sync.ts';

/** Holds the order's `attempt` while it waits for payment, or `edit.TOKEN` while it is changed. */
const cookieName = 'paying';
const editPrefix = 'edit.';
const unpaidMaxAge = 30 * 86_400;
/** Short, because the cookie fills in the checkout for whoever uses this browser next. */
const editMaxAge = 3600;
const databaseTimeoutMs = 1000;

function setCookie({ cookies, url }: RequestEvent, value: string, maxAge: number): void {
	const secure = url.protocol === 'https:';
	cookies.set(cookieName, value, { path: basePath || '/', maxAge, secure });
}

export function forgetOrder(event: RequestEvent): void {
	if (event.cookies.get(cookieName)) setCookie(event, '', 0);
}

/** Call this for each new order. It also ends the editing of the order that the new one replaces. */
export function rememberOrder(event: RequestEvent, order: Order, attempt: string): void {
	if (awaitsOnlinePayment(order)) setCookie(event, attempt, unpaidMaxAge);
	else if (event.cookies.get(cookieName)?.startsWith(editPrefix)) forgetOrder(event);
}

/** Finds nothing while the database is down or slow, so that the cart and the checkout still open. */
async function findQuickly(key: 'attempt' | 'token', value: string): Promise<Order | undefined> {
	if (!isSecret(value)) return undefined;
	const finding = database().then((db) => findOrder(db, key, value));
	return withTimeout(databaseTimeoutMs, finding, undefined).catch(() => undefined);
}

/** The order waits for an online payment that the shopper has not yet made or authorized. */
export function canAbandon(order: Order): boolean {
	return awaitsOnlinePayment(order) && !order.pendingSince;
}

/** The order was to be paid online, and was cancelled without being paid. */
export function wasAbandoned(order: Order): boolean {
	return isOnlinePayment(order) && order.status === 'cancelled' && !order.paidAt;
}

/**
 * For the cart page: returns this browser's order if it still waits for payment. If its payment
 * has expired or failed, its items go back into the cart.
 */
export async function resumeUnpaidOrder(
	event: RequestEvent
): Promise<{ order?: Order; notices: string[] }> {
	const order = await findQuickly('attempt', event.cookies.get(cookieName) ?? '');
	if (!order) return { notices: [] };
	if (awaitsOnlinePayment(order))
		return { order: canAbandon(order) ? order : undefined, notices: [] };

	forgetOrder(event);
	if (!wasAbandoned(order)) return { notices: [] };
	restoreToCart(event, order.lines);
	return { notices: [m.cart_restored()] };
}

/**
 * Cancels an order that waits for payment, which frees its stock and its discount code. Returns
 * false if the order stays, because it was paid in the meantime.
 */
export async function cancelUnpaidOrder(event: RequestEvent, order: Order): Promise<boolean> {
	if (!wasAbandoned(order) && !(await abandonPayment(await database(), order))) return false;

	await runJobsNow();
	const remembered = await findQuickly('attempt', event.cookies.get(cookieName) ?? '');
	if (remembered?.number === order.number) forgetOrder(event);
	return true;
}

/** Puts an abandoned order's items back into the cart, and its details into the next checkout. */
export function startEditingOrder(event: RequestEvent, order: Order): void {
	restoreToCart(event, order.lines);
	setCookie(event, editPrefix + orderToken(order), editMaxAge);
}

export async function findEditedOrder({ cookies }: RequestEvent): Promise<Order | undefined> {
	const cookie = cookies.get(cookieName);
	if (!cookie?.startsWith(editPrefix)) return undefined;
	return findQuickly('token', cookie.slice(editPrefix.length));
}
