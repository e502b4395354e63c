import { json, type Handle, type RequestEvent } from '@sveltejs/kit';
import type { RouteId } from '$app/types';
import { href } from '#lib/i18n/href.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { getSignedInUser } from '#lib/server/platform/sign-in/sign-in.ts';
import { staffRealm } from '#lib/server/platform/sign-in/tokens.ts';
import { adminLocale } from './language/choice.server.ts';

/** Every other route in this folder needs a session, without any code of its own. */
const publicRoutes: RouteId[] = ['/admin/sign-in', '/admin/sign-in/[token]', '/admin/language'];

/** docs/nginx.conf must allow more than this. */
const maxUploadBytes = 32 * 2 ** 20;

const privateHeaders = { ...neverCache, 'x-robots-tag': 'noindex, nofollow' };

/**
 * Guards every page, action, download and `__data.json` of the back office. It goes by the route
 * that SvelteKit matched, so no other spelling of a URL bypasses it.
 */
export const guardAdmin: Handle = async ({ event, resolve }) => {
	const { route, locals } = event;
	if (!route.id || !`${route.id}/`.startsWith('/admin/')) return resolve(event);

	locals.locale = adminLocale(event);
	// `/admin` looks like the path of a content page, but is not one.
	locals.page = undefined;
	locals.staff = await getSignedInUser(event, staffRealm);
	if (locals.staff) locals.maxBodyBytes = maxUploadBytes;

	// A script that asks for no particular type gets what a browser gets, with the true status.
	const { headers } = event.request;
	if ((headers.get('accept') ?? '*/*') === '*/*') headers.set('accept', 'text/html');

	const response =
		locals.staff || publicRoutes.includes(route.id)
			? await resolve(event)
			: redirectToSignIn(event);
	for (const [name, value] of Object.entries(privateHeaders)) response.headers.set(name, value);
	return response;
};

/** SvelteKit's own requests take a redirect as JSON. A thrown one would skip the headers above. */
function redirectToSignIn({ isDataRequest, request }: RequestEvent): Response {
	const location = href('/admin/sign-in');
	return isDataRequest || request.headers.has('x-sveltekit-action')
		? json({ type: 'redirect', status: 303, location })
		: new Response(null, { status: 303, headers: { location } });
}
