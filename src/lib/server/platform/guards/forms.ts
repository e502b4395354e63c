import { json, type Handle, type RequestEvent } from '@sveltejs/kit';
import { basePath, brand } from '#config';
import { m } from '#messages';
import { href } from '#lib/i18n/href.ts';
import { log } from '#lib/runtime/log.ts';
import { settings } from '#lib/runtime/settings.ts';
import styles from '../../../../styles/app.css?inline';
import { html } from '../html.ts';
import { findUnconfiguredOrigin, isCrossSite } from './cross-site.ts';

/** The text fields of a submitted form, as `readForm` in src/routes/forms.server.ts returns them. */
export type FormValues = Record<string, string | undefined>;

const kilobyte = 1024;
const megabyte = kilobyte * kilobyte;

/** The hook that refuses posts from other sites, and bodies that are too large. */
export const guardForms: Handle = async ({ event, resolve }) => {
	const { request, route, locals } = event;
	if (['GET', 'HEAD', 'OPTIONS'].includes(request.method)) return resolve(event);

	// A webhook comes from another site, and is verified by its own route.
	const isWebhook = !!route.id?.startsWith('/api/webhooks/');
	const refused = !isWebhook && checkOrigin(event);
	if (refused) return refused;

	const maxBytes = locals.maxBodyBytes ?? (isWebhook ? megabyte : 32 * kilobyte);
	const length = request.headers.get('content-length');
	if (Number(length) > maxBytes) return tooLargeResponse(event, maxBytes);
	if (length !== null || !request.body) return resolve(event);

	// A chunked body does not state its length, so it is measured by reading it.
	const body = await readUpTo(request.body, maxBytes);
	if (body === 'too-large') return tooLargeResponse(event, maxBytes);
	if (body === 'broken') return errorResponse(event, 400, m.guard_unreadable());
	return resolve({ ...event, request: new Request(request, { body }) });
};

/**
 * Replaces SvelteKit's own origin check, whose trusted origins are fixed at build time while the
 * locales' domains are a setting, and whose refusal is not localized.
 */
function checkOrigin(event: RequestEvent): Response | undefined {
	const { headers } = event.request;
	const origin = findUnconfiguredOrigin(headers, event.url, settings().origins);
	if (origin) {
		log().warn({ origin }, 'A form was refused: set ORIGIN to the URL that shoppers use');
		return errorResponse(event, 403, m.guard_no_origin({ origin }));
	}
	if (isCrossSite(headers, event.url, settings().origins)) {
		return errorResponse(event, 403, m.guard_cross_site());
	}
	return undefined;
}

async function readUpTo(
	body: ReadableStream<Uint8Array>,
	maxBytes: number
): Promise<Uint8Array<ArrayBuffer> | 'too-large' | 'broken'> {
	// The stream is never cancelled, which would close the connection before the response is sent.
	const reader = body.getReader();
	const chunks: Uint8Array[] = [];
	for (let bytes = 0; bytes <= maxBytes;) {
		const chunk = await reader.read().catch(() => undefined);
		if (!chunk) return 'broken';
		if (chunk.done) return Buffer.concat(chunks);
		chunks.push(chunk.value);
		bytes += chunk.value.length;
	}
	return 'too-large';
}

function tooLargeResponse(event: RequestEvent, maxBytes: number): Response {
	const [unit, bytes] = maxBytes < megabyte ? ['kilobyte', kilobyte] : ['megabyte', megabyte];
	const format = new Intl.NumberFormat(event.locals.locale.id, { style: 'unit', unit });
	return errorResponse(event, 413, m.guard_too_large({ size: format.format(maxBytes / bytes) }));
}

/**
 * An error page in the visitor's language. An error thrown in a hook would get SvelteKit's static
 * fallback page instead of `+error.svelte`, and that page knows no locale. The styles are inline,
 * since only SvelteKit's own pages know the URL of the built style sheet.
 */
function errorResponse(event: RequestEvent, status: number, explanation: string): Response {
	if (event.request.headers.has('x-sveltekit-action')) {
		return json({ type: 'error', error: { message: explanation, explanation } }, { status });
	}
	const { tag, dir } = event.locals.locale;
	const page = html`<!doctype html>
		<html lang="${tag}" dir="${dir}">
			<head>
				<meta charset="utf-8" />
				<meta name="viewport" content="width=device-width, initial-scale=1" />
				<title>${m.error_title()} · ${brand.name}</title>
				<link rel="icon" href="${basePath}/favicon.svg" type="image/svg+xml" />
				${{ markup: `<style>${styles}</style>` }}
			</head>
			<body>
				<header class="border-b border-line">
					<div class="column py-3 font-display text-3xl sm:py-5 sm:text-4xl">
						<a href="${href('/')}" translate="no">${brand.name}</a>
					</div>
				</header>
				<main class="column py-section text-center">
					<p class="text-accent">${String(status)}</p>
					<h1 class="mt-3 text-title">${m.error_title()}</h1>
					<p class="mx-auto mt-5 max-w-md text-lg text-balance text-muted">${explanation}</p>
					<a class="button mt-8" href="${href('/products')}">${m.cart_continue()}</a>
				</main>
			</body>
		</html>`;
	return new Response(page.markup, {
		status,
		headers: { 'content-type': 'text/html; charset=utf-8' }
	});
}
