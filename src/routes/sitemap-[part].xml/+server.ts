import { error } from '@sveltejs/kit';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { sitemapPart } from '#lib/server/seo/sitemap/sitemap.ts';
import type { RequestHandler } from './$types';

// The parts are at the root, because a sitemap may only list URLs below its own folder.
export const GET: RequestHandler = async ({ url, params }) =>
	(await sitemapPart(getCatalog(), url.origin, params.part)) ?? error(404);
