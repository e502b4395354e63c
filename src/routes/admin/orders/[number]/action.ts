import { page } from '$app/state';
import { href } from '#lib/i18n/href.ts';

/** The URL of a form action on the order that is shown. */
export function actionUrl(name: 'paid' | 'ship' | 'cancel' | 'refund' | 'invoice'): string {
	const params = { number: page.params.number ?? '' };
	return href('/admin/orders/[number]', { params, query: `?/${name}` });
}
