import {
	listEntries,
	presentEntry,
	apiResponse,
	requestedCollection,
	requestedLocale,
	requestedPage
} from '../content-api.server.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import type { RequestHandler } from './$types';

const pageSize = 100;

export const GET: RequestHandler = ({ params, url }) => {
	const catalog = getCatalog();
	const locale = requestedLocale(url);
	const entries = listEntries(catalog, requestedCollection(params.collection));
	const pageCount = Math.max(1, Math.ceil(entries.length / pageSize));
	const page = requestedPage(url, pageCount);

	const items = entries
		.slice((page - 1) * pageSize, page * pageSize)
		.map((entry) => presentEntry(entry, locale));
	return apiResponse(
		{ version: catalog.version, page, pageCount, total: entries.length, items },
		locale
	);
};
