import { json } from '@sveltejs/kit';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { requestedLocale } from '../content/content-api.server.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { limitRate } from '../../forms.server.ts';
import { getSuggestions } from '#lib/server/storefront/search/suggestions.ts';
import { readSearchQuery } from '../../search-query.server.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async (event) => {
	const { url, locals } = event;
	// This URL has no locale prefix, so `?lang=` gives the locale of the messages and links.
	locals.locale = requestedLocale(url) ?? locals.locale;
	await limitRate(event, 'search');
	const suggestions = await getSuggestions(
		getCatalog(),
		readSearchQuery(url, locals.locale),
		locals.locale
	);
	return json(suggestions, { headers: { ...neverCache, 'content-language': locals.locale.tag } });
};
