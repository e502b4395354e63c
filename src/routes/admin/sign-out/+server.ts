import { redirect } from '@sveltejs/kit';
import { href } from '#lib/i18n/href.ts';
import { readForm } from '../../forms.server.ts';
import { signOut } from '#lib/server/platform/sign-in/sign-in.ts';
import { staffRealm } from '#lib/server/platform/sign-in/tokens.ts';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = async (event) => {
	const { everywhere } = await readForm(event);
	await signOut(event, staffRealm, { everywhere: !!everywhere });
	redirect(303, href('/admin/sign-in'));
};
