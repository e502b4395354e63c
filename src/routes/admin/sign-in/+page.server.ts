import { fail, redirect } from '@sveltejs/kit';
import { m } from '#messages';
import { formatNumber } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { readForm } from '../../forms.server.ts';
import { requestSignInLink } from '#lib/server/platform/sign-in/sign-in.ts';
import { linkMinutes, staffRealm } from '#lib/server/platform/sign-in/tokens.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = ({ locals }) => {
	if (locals.staff) redirect(303, href('/admin'));
	return { minutes: formatNumber(linkMinutes, locals.locale) };
};

export const actions: Actions = {
	default: async (event) => {
		const { email = '' } = await readForm(event);
		const { url, locals } = event;
		const outcome = await requestSignInLink(event, staffRealm, email, (token) =>
			href('/admin/sign-in/[token]', {
				params: { token },
				origin: url.origin,
				locale: locals.locale
			})
		);
		if (outcome === 'invalid') return fail(400, { email, error: m.admin_email_invalid() });
		if (outcome === 'too-many') return fail(429, { email, error: m.admin_sign_in_too_many() });
		return { email, isSent: true };
	}
};
