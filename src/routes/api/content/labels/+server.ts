import { presentLabels, apiResponse, requestedLocale } from '../content-api.server.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = ({ url }) => {
	const catalog = getCatalog();
	const locale = requestedLocale(url);
	return apiResponse({ version: catalog.version, labels: presentLabels(catalog, locale) }, locale);
};
