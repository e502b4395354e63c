import { error } from '@sveltejs/kit';
import {
	listEntries,
	presentEntry,
	apiResponse,
	requestedCollection,
	requestedLocale
} from '../../content-api.server.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = ({ params, url }) => {
	const catalog = getCatalog();
	const locale = requestedLocale(url);
	const entries = listEntries(catalog, requestedCollection(params.collection));
	const entry = entries.find(({ id }) => id === params.id) ?? error(404, 'No entry has this id.');
	return apiResponse({ version: catalog.version, item: presentEntry(entry, locale) }, locale);
};
