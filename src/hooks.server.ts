import { building, dev } from '$app/environment';
import { getRequestEvent } from '$app/server';
import {
	error,
	redirect,
	type Handle,
	type HandleServerError,
	type ServerInit
} from '@sveltejs/kit';
import { sequence } from '@sveltejs/kit/hooks';
import { provideLocale } from '#lib/i18n/current.ts';
import { connectMessages } from '#lib/i18n/messages.ts';
import { setOrigins } from '#lib/i18n/origins.ts';
import { log } from '#lib/runtime/log.ts';
import { settings } from '#lib/runtime/settings.ts';
import { startContent } from '#lib/server/catalog/content/index.ts';
import { guardForms } from '#lib/server/platform/guards/forms.ts';
import { warnOfVisitorReads } from '#lib/server/platform/guards/visitor-reads.ts';
import { startSelling } from '#lib/server/selling/background/jobs.ts';
import { provideNotFound } from '#lib/server/seo/meta.ts';
import { findCanonicalRedirect } from '#lib/server/storefront/routing/canonical-url.ts';
import { defaultPostsToHtml } from '#lib/server/storefront/routing/default-accept.ts';
import { detectLocale } from '#lib/server/storefront/routing/detect-locale.ts';
import { localizeRequest } from '#lib/server/storefront/routing/localize-request.ts';
import { guardAdmin } from './routes/admin/guard.server.ts';
import { startPlatform } from '#lib/server/platform/start.ts';

export const init: ServerInit = async () => {
	if (building) return;
	setOrigins(settings().origins);
	provideLocale(() => getRequestEvent().locals.locale);
	connectMessages();
	// lib/server throws no HTTP errors of its own, so it is handed the two that every page can meet.
	provideNotFound(() => error(404));
	await startContent(() => error(503));
	await startSelling();
	startPlatform();
};

const redirectToCanonicalUrl: Handle = ({ event, resolve }) => {
	const location = findCanonicalRedirect(event.url, event.locals);
	if (location) redirect(308, location);
	return resolve(event);
};

export const handle: Handle = sequence(
	...(dev ? [warnOfVisitorReads] : []),
	localizeRequest,
	guardAdmin,
	guardForms,
	defaultPostsToHtml,
	redirectToCanonicalUrl,
	detectLocale
);

/** Logs the route and not the URL, because an order's URL holds its secret token. */
export const handleError: HandleServerError = ({ error: err, event, status }) => {
	if (status < 500) return;
	const requestId = event.request.headers.get('x-request-id');
	log().error({ err, requestId, route: event.route.id }, 'A request failed');
};
