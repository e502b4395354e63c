import type { Handle } from '@sveltejs/kit';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { isNegotiated, preferredLocale } from '#lib/i18n/negotiate.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';

const vary = 'Accept-Language, Cookie';

/**
 * Redirects a visitor from `/` to their preferred locale. No other URL is redirected by language.
 */
export const detectLocale: Handle = async ({ event, resolve }) => {
	const { url, request } = event;
	if (event.isDataRequest || !isNegotiated(url)) return resolve(event);

	const locale = preferredLocale(
		request.headers.get('cookie'),
		request.headers.get('accept-language')
	);
	if (locale !== defaultLocale) {
		const location = href('/', { locale, query: url.search });
		// Not SvelteKit's `redirect`, which cannot carry the headers that keep this out of caches.
		return new Response(null, { status: 307, headers: { location, vary, ...neverCache } });
	}
	const response = await resolve(event);
	response.headers.append('vary', vary);
	return response;
};
