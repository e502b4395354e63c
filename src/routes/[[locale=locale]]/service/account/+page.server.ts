import { error, fail, redirect, type RequestEvent } from '@sveltejs/kit';
import { basePath } from '#config';
import { href } from '#lib/i18n/href.ts';
import { isolate } from '#lib/i18n/isolate.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { readForm } from '../../../forms.server.ts';
import {
	requestSignInLink,
	getSignedInUser,
	signIn,
	signOut
} from '#lib/server/platform/sign-in/sign-in.ts';
import { customerRealm, listAccountOrders } from '#lib/server/selling/accounts/account.ts';
import { forgetOrder } from '#lib/server/selling/checkout/unpaid-order.ts';
import {
	eraseCustomer,
	UnfinishedOrdersError
} from '#lib/server/selling/customers/personal-data.ts';
import { pageMeta } from '#lib/server/seo/meta.ts';
import { m } from '#messages';
import type { Actions, PageServerLoad } from './$types';

const unavailable = (): never =>
	error(503, { message: 'Unavailable', explanation: m.order_unavailable() });

export const load: PageServerLoad = async (event) => {
	const { url, locals } = event;
	event.setHeaders(neverCache);
	const before = Number(/^\d{1,9}$/.exec(url.searchParams.get('before') ?? '')) || undefined;
	const customer = await getSignedInUser(event, customerRealm).catch(unavailable);
	const orders =
		customer && (await listAccountOrders(await database(), customer.email, locals.locale, before));
	return {
		// Opening the mailed link only shows a button, so a mail scanner uses nothing up.
		link: url.searchParams.get('link'),
		account: customer && orders && { ...customer, ...orders },
		meta: pageMeta(event, { title: m.account_title(), description: m.account_description() })
	};
};

function forgetPerson(event: RequestEvent): void {
	forgetOrder(event);
	// This reaches checkout forms saved in other tabs. A shop in a folder shares its origin's storage.
	if (!basePath) event.setHeaders({ 'clear-site-data': '"storage"' });
}

export const actions: Actions = {
	ask: async (event) => {
		const { email = '' } = await readForm(event);
		const { locale } = event.locals;
		const outcome = await requestSignInLink(event, customerRealm, email, (link) =>
			href('/service/account', { locale, origin: event.url.origin, query: { link } })
		);
		if (outcome === 'invalid') return fail(400, { email, error: m.address_email_invalid() });
		if (outcome === 'too-many') return fail(429, { email, notice: m.guard_too_many() });
		return { email, notice: m.account_sent({ email: isolate(email, locale) }) };
	},
	enter: async (event) => {
		const { link = '' } = await readForm(event);
		const isValid = await signIn(event, customerRealm, link).catch(unavailable);
		if (!isValid) return fail(410, { notice: m.account_link_used() });
		// The unpaid order that this browser remembers may be the previous person's.
		forgetOrder(event);
		redirect(303, href('/service/account'));
	},
	leave: async (event) => {
		const { everywhere } = await readForm(event);
		await signOut(event, customerRealm, { everywhere: everywhere !== undefined }).catch(
			unavailable
		);
		forgetPerson(event);
		redirect(303, href('/service/account'));
	},
	erase: async (event) => {
		const customer = await getSignedInUser(event, customerRealm).catch(unavailable);
		if (!customer) redirect(303, href('/service/account'));
		const list = new Intl.ListFormat(event.locals.locale.id);
		try {
			const { keptOrders } = await eraseCustomer(await database(), customer.email, {
				keepGuestOrders: true
			});
			await signOut(event, customerRealm);
			forgetPerson(event);
			if (keptOrders.length === 0) return { notice: m.account_erased() };
			return { notice: m.account_erased_except({ numbers: list.format(keptOrders.map(String)) }) };
		} catch (cause) {
			if (!(cause instanceof UnfinishedOrdersError)) throw cause;
			return fail(409, {
				notice: m.account_erase_unfinished({ numbers: list.format(cause.orders) })
			});
		}
	}
};
