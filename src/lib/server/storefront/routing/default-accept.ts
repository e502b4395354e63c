import type { Handle } from '@sveltejs/kit';

/**
 * Treats a form post with no specific `Accept` header, as curl sends it, like a browser's.
 * SvelteKit would otherwise respond with 200 and JSON, even when the form was refused.
 */
export const defaultPostsToHtml: Handle = ({ event, resolve }) => {
	const { method, headers } = event.request;
	const acceptsAnything = (headers.get('accept') ?? '*/*') === '*/*';
	if (method === 'POST' && event.locals.page && acceptsAnything) headers.set('accept', 'text/html');
	return resolve(event);
};
