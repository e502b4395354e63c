import { presentLabels } from '#lib/server/content/api/present.ts';
import { reply, requestedLocale } from '#lib/server/content/api/request.ts';
import { getCatalog } from '#lib/server/content/index.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = ({ url }) => {
	const catalog = getCatalog();
	const locale = requestedLocale(url);
	return reply({ version: catalog.version, labels: presentLabels(catalog, locale) }, locale);
};
