// Saves the language that a staff member picks in the header, and returns to their page.
import { error, redirect } from '@sveltejs/kit';
import { href } from '#lib/i18n/href.ts';
import { findLocale } from '#lib/i18n/locale.ts';
import { readForm } from '../../forms.server.ts';
import { cookieOptions } from '#lib/server/platform/sign-in/sign-in.ts';
import { staffRealm } from '#lib/server/platform/sign-in/tokens.ts';
import type { RequestHandler } from './$types';
import { languageCookie } from './choice.server.ts';

const oneYearSeconds = 365 * 86_400;

export const POST: RequestHandler = async (event) => {
	const { language = '', back = '' } = await readForm(event);
	const locale = findLocale(language) ?? error(400);
	event.cookies.set(languageCookie, locale.tag, {
		...cookieOptions(event, staffRealm),
		maxAge: oneYearSeconds
	});

	const home = href('/admin');
	redirect(303, back.startsWith(home) && /^[!-~]+$/.test(back) ? back : home);
};
