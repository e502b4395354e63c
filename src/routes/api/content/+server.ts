import { baseCurrency } from '#config';
import { listed } from '#lib/i18n/locale.ts';
import { apiResponse } from './content-api.server.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { collections } from '#lib/server/catalog/content/model.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = () =>
	apiResponse({
		version: getCatalog().version,
		baseCurrency,
		collections,
		locales: listed.map(({ tag }) => tag)
	});
