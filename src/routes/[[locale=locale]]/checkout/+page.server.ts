import { fail, redirect, type RequestEvent } from '@sveltejs/kit';
import { href } from '#lib/i18n/href.ts';
import { findLocale } from '#lib/i18n/locale.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { readForm } from '../../forms.server.ts';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import { knownDetails } from '#lib/server/selling/accounts/account.ts';
import { cleanCode } from '#lib/server/selling/address/details.ts';
import { readCart, saveCart } from '#lib/server/selling/cart/cart.ts';
import { handOverToCheckout, receiveCart } from '#lib/server/selling/cart/hand-over.ts';
import { toFormValues } from '#lib/server/selling/checkout/form.ts';
import { submitCheckout } from '#lib/server/selling/checkout/submit.ts';
import { findEditedOrder } from '#lib/server/selling/checkout/unpaid-order.ts';
import { presentCheckout } from '#lib/server/selling/checkout/view.ts';
import { orderLocale } from '#lib/server/selling/orders/order.ts';
import { pageMeta } from '#lib/server/seo/meta.ts';
import { m } from '#messages';
import type { Actions, PageServerLoad } from './$types';
import { changeCountry } from './change-country.ts';

/** What was entered for the unpaid order that the shopper has come back to change, if any. */
async function editedOrderValues(event: RequestEvent): Promise<FormValues | undefined> {
	const order = await findEditedOrder(event);
	if (!order) return undefined;
	const { shippingMethod, discount } = order.totals;
	const values = { ...toFormValues(order), shipping: shippingMethod?.id, discount: discount?.code };
	return changeCountry(values, orderLocale(order).market, event.locals.locale.market);
}

export const load: PageServerLoad = async (event) => {
	event.setHeaders(neverCache);
	const cart = await readCart(event);
	if (cart.lines.length === 0) redirect(303, href('/cart'));
	if (cart.notices.length > 0) saveCart(event, cart);

	// What the shop knows of the shopper, by field name. Whatever they type replaces it.
	const customer: FormValues = {};
	Object.assign(customer, await knownDetails(event));
	const edited = await editedOrderValues(event);
	return {
		notices: cart.stockChecked ? cart.notices : [...cart.notices, m.checkout_unavailable()],
		// Undefined while the database is down, when a customer cannot be told from a guest.
		customerEmail: customer.email ?? (cart.stockChecked ? '' : undefined),
		checkout: await presentCheckout(event, cart.lines, edited ?? customer),
		meta: pageMeta(event, { title: m.checkout_title(), description: m.checkout_description() })
	};
};

export const actions: Actions = {
	default: async (event) => {
		const { language, market } = event.locals.locale;
		let values = await readForm(event);
		receiveCart(event);

		// Another country is another market, with a checkout of its own. A 307 makes the browser post
		// the same form there, so nothing that was typed has to be stored or put into a URL.
		const chosen = findLocale(`${language}-${cleanCode(values.country ?? '') || market}`);
		if (chosen && chosen.market !== market) redirect(307, handOverToCheckout(event, chosen));
		if (values.intent === 'review') {
			values = changeCountry(values, values['shown-country'] ?? market, market);
		}

		const customer: FormValues = {};
		Object.assign(customer, await knownDetails(event));
		const result = await submitCheckout(event, values, customer.email);
		if ('location' in result) redirect(303, result.location);
		return result.status === 200 ? result.response : fail(result.status, result.response);
	}
};
