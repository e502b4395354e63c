import { fail, redirect, type ActionFailure, type RequestEvent } from '@sveltejs/kit';
import { href } from '#lib/i18n/href.ts';
import { marketOf } from '#lib/i18n/locale.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { readForm } from '../../forms.server.ts';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import { presentTotals } from '#lib/server/selling/bill/present.ts';
import { totalsOf } from '#lib/server/selling/bill/totals.ts';
import { changeCart, readCart, saveCart, type CartChange } from '#lib/server/selling/cart/cart.ts';
import { freeShippingHint, presentCartLine } from '#lib/server/selling/cart/present.ts';
import { resumeUnpaidOrder } from '#lib/server/selling/checkout/unpaid-order.ts';
import { orderToken } from '#lib/server/selling/orders/order.ts';
import { pageMeta } from '#lib/server/seo/meta.ts';
import { m } from '#messages';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async (event) => {
	const { locale } = event.locals;
	event.setHeaders(neverCache);
	const unpaid = await resumeUnpaidOrder(event);
	const cart = await readCart(event);
	if (cart.notices.length > 0) saveCart(event, cart);

	const totals = totalsOf(cart.lines, marketOf(locale));
	return {
		lines: cart.lines.map((line) => presentCartLine(line, locale)),
		notices: [...unpaid.notices, ...cart.notices],
		unpaidOrderHref:
			unpaid.order &&
			href('/orders/[token]', {
				params: { token: orderToken(unpaid.order) },
				origin: event.url.origin
			}),
		totals: presentTotals(totals, locale),
		freeShipping: freeShippingHint(totals.subtotal, locale),
		meta: pageMeta(event, { title: m.cart_title(), description: m.cart_description() })
	};
};

async function applyChanges(
	event: RequestEvent,
	changes: CartChange[]
): Promise<ActionFailure<{ notices: string[] }>> {
	const problem = await changeCart(event, changes);
	// The redirect keeps a reload from making the change twice.
	if (!problem) redirect(303, href('/cart'));
	return fail(problem.status, { notices: problem.notices });
}

/** The page sends the quantities typed into its other lines along, as `quantity:SKU`. */
function otherLines(values: FormValues): CartChange[] {
	const prefix = 'quantity:';
	return Object.entries(values)
		.filter(([name]) => name.startsWith(prefix))
		.map(([name, quantity = '']) => ({ sku: name.slice(prefix.length), quantity }));
}

export const actions: Actions = {
	add: async (event) => {
		const { sku = '', quantity = '1' } = await readForm(event);
		return applyChanges(event, [{ sku, quantity, add: true }]);
	},
	update: async (event) => {
		const { sku = '', quantity = '1', ...rest } = await readForm(event);
		return applyChanges(event, [{ sku, quantity }, ...otherLines(rest)]);
	},
	remove: async (event) => {
		const { sku = '', ...rest } = await readForm(event);
		return applyChanges(event, [{ sku, quantity: '0' }, ...otherLines(rest)]);
	}
};
