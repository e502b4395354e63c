import { fail, redirect } from '@sveltejs/kit';
import { href } from '#lib/i18n/href.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { signIn } from '#lib/server/platform/sign-in/sign-in.ts';
import { isLinkValid, staffRealm } from '#lib/server/platform/sign-in/tokens.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ params }) => ({
	isValid: await isLinkValid(await database(), staffRealm, params.token)
});

export const actions: Actions = {
	default: async (event) => {
		if (!(await signIn(event, staffRealm, event.params.token))) return fail(410);
		redirect(303, href('/admin'));
	}
};
