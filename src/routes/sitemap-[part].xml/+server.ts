import { getCatalog } from '#lib/server/content/index.ts';
import { sitemapPart } from '#lib/server/sitemap/sitemap.ts';
import type { RequestHandler } from './$types';

// Not in a folder: a sitemap may only list addresses below its own.
export const GET: RequestHandler = ({ url, params }) =>
	sitemapPart(getCatalog(), url.origin, params.part);
