import { error, redirect } from '@sveltejs/kit';
import { href } from '#lib/i18n/href.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { refreshPayment } from '#lib/server/selling/background/jobs.ts';
import { readForm } from '../../../forms.server.ts';
import { isSecret } from '#lib/server/platform/secret.ts';
import { resentNotices } from '#lib/server/selling/checkout/submit.ts';
import {
	canAbandon,
	cancelUnpaidOrder,
	startEditingOrder,
	wasAbandoned
} from '#lib/server/selling/checkout/unpaid-order.ts';
import { findOrder, awaitsOnlinePayment, type Order } from '#lib/server/selling/orders/order.ts';
import { presentOrder, presentDocuments } from '#lib/server/selling/orders/present.ts';
import { pageMeta } from '#lib/server/seo/meta.ts';
import { m } from '#messages';
import type { Actions, PageServerLoad } from './$types';

async function loadOrder(token: string): Promise<Order> {
	if (!isSecret(token)) error(404);
	const found = await database()
		.then((db) => findOrder(db, 'token', token))
		.catch(() => error(503, { message: 'Unavailable', explanation: m.order_unavailable() }));
	return found ?? error(404);
}

export const load: PageServerLoad = async (event) => {
	const { token } = event.params;
	event.setHeaders({ ...neverCache, 'x-robots-tag': 'noindex' });
	let found = await loadOrder(token);
	if (awaitsOnlinePayment(found)) found = await refreshPayment(found).then(() => loadOrder(token));

	const order = presentOrder(found, event.locals.locale);
	return {
		order,
		documents: await presentDocuments(await database(), found, event.locals.locale),
		notices: resentNotices(found, event.url, event.locals.locale),
		canAbandon: canAbandon(found),
		wasAbandoned: wasAbandoned(found),
		meta: pageMeta(event, { title: order.title, description: m.order_description() })
	};
};

export const actions: Actions = {
	/** Gives up on the order's online payment. `intent` is `change`, `pay` (another way) or `cancel`. */
	default: async (event) => {
		const { token } = event.params;
		const { intent } = await readForm(event);
		const order = await loadOrder(token);
		const orderPage = href('/orders/[token]', { params: { token } });
		// A page from before the payment was made or authorized must not undo it.
		if (!wasAbandoned(order) && !(intent && canAbandon(order))) redirect(303, orderPage);

		const isCancelled = await cancelUnpaidOrder(event, order);
		if (!isCancelled || intent === 'cancel') redirect(303, orderPage);

		startEditingOrder(event, order);
		redirect(303, href(intent === 'pay' ? '/checkout' : '/cart'));
	}
};
