import { error } from '@sveltejs/kit';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { sitemap } from '#lib/server/seo/sitemap/sitemap.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async ({ url }) =>
	(await sitemap(getCatalog(), url.origin)) ?? error(404);
