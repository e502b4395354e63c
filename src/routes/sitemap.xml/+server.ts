import { getCatalog } from '#lib/server/content/index.ts';
import { sitemap } from '#lib/server/sitemap/sitemap.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = ({ url }) => sitemap(getCatalog(), url.origin);
