import { error, redirect } from '@sveltejs/kit';
import { m } from '#messages';
import { nearestLocale } from '#lib/i18n/locale.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { isSecret } from '#lib/server/platform/secret.ts';
import { documentLink, findDocument } from '#lib/server/selling/invoices/present.ts';
import { findOrder } from '#lib/server/selling/orders/order.ts';
import { invoiceStatus } from '#lib/server/selling/orders/present.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async ({
	params: { token },
	locals: { locale },
	setHeaders
}) => {
	setHeaders({ ...neverCache, 'x-robots-tag': 'noindex' });
	if (!isSecret(token)) error(404);
	const found = await database()
		.then((db) => findDocument(db, token))
		.catch(() => error(503, { message: 'Unavailable', explanation: m.order_unavailable() }));
	const { document, view } = found ?? error(404);

	// A document exists in one language, the order's.
	if (nearestLocale(document.locale) !== locale) redirect(307, documentLink(document, locale).href);
	const order =
		'due' in document ? await findOrder(await database(), 'number', document.order) : undefined;
	return { document: view, status: order && invoiceStatus(order, locale) };
};
