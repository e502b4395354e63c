// routing/one-address.ts
import { redirect, type Handle } from '@sveltejs/kit';
import { findCanonicalRedirect } from '#lib/server/storefront/routing/canonical-url.ts';

export const redirectToOneAddress: Handle = ({ event, resolve }) => {
	const location = findCanonicalRedirect(event.url, event.locals);
	return location ? redirect(308, location) : resolve(event);
};
