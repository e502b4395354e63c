import { baseCurrency } from '#config';
import { listed } from '#lib/i18n/locale.ts';
import { reply } from '#lib/server/content/api/request.ts';
import { getCatalog } from '#lib/server/content/index.ts';
import { collections } from '#lib/server/content/model.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = () =>
	reply({ version: getCatalog().version, baseCurrency, collections, locales: listed.map(({ tag }) => tag) });
