import type { Handle } from '@sveltejs/kit';
import { languages } from '#config';
import { parseUrl } from '#lib/i18n/parse-url.ts';
import { settings } from '#lib/runtime/settings.ts';

/** Takes the locale from the URL, and puts it in `locals`, the `<html>` tag and the headers. */
export const localizeRequest: Handle = async ({ event, resolve }) => {
	const { locale, page } = parseUrl(event.url);
	event.locals.locale = locale;
	event.locals.page = event.route.id?.startsWith('/[[locale=locale]]') ? page : undefined;

	const origins = encodeURIComponent(JSON.stringify(settings().origins));
	const response = await resolve(event, {
		async transformPageChunk({ html }) {
			// Read again, because a later hook may choose the locale of a route that has none in its URL.
			const { locale } = event.locals;
			const attributes = `lang="${locale.tag}" dir="${locale.dir}" data-origins="${origins}"`;
			const page = html.replace('%html.attributes%', attributes);
			if (!languages[locale.language]?.draft) return page;
			// Imported on demand, so that a shop without draft languages never loads the HTML parser.
			return (await import('./fallback-messages.ts')).markFallbackMessages(page, locale);
		}
	});

	if (event.isDataRequest || response.headers.get('content-type')?.startsWith('text/html')) {
		response.headers.set('content-language', event.locals.locale.tag);
		// The preload list can outgrow the 4 KB that nginx allows for headers.
		response.headers.delete('link');
	}
	if (response.status >= 400) response.headers.set('cache-control', 'no-store');
	return response;
};
