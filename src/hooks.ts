import type { Reroute } from '@sveltejs/kit';
import { basePath } from '#config';
import { parseUrl } from '#lib/i18n/parse-url.ts';
import { fillParams } from '#lib/i18n/routes.ts';

/** Turns `/de/produkte` into `/de/products`, which the folders in `src/routes` match. */
export const reroute: Reroute = ({ url }) => {
	const { locale, prefixed, page } = parseUrl(url);
	if (!page) return undefined;
	return basePath + (prefixed ? `/${locale.tag}` : '') + fillParams(page.route, page.params);
};
