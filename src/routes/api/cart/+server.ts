import { error, redirect } from '@sveltejs/kit';
import { settings } from '#lib/runtime/settings.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { handOver } from '#lib/server/selling/cart/hand-over.ts';
import { isOwnUrl } from '#lib/server/platform/guards/cross-site.ts';
import type { RequestHandler } from './$types';

/** Sends or receives the cart when a shopper moves to another of the shop's domains. */
export const GET: RequestHandler = (event) => {
	const to = event.url.searchParams.get('to') ?? '';
	if (!isOwnUrl(to, event.url, settings().origins)) error(400, '"to" must be in this shop.');
	event.setHeaders(neverCache);
	redirect(303, handOver(event, new URL(to)));
};
