import { json, type RequestEvent } from '@sveltejs/kit';
import { brand } from '#config';
import { m } from '#messages';
import { href } from '#lib/i18n/href.ts';
import { html } from '../html.ts';

/**
 * A refusal in the visitor's language. An error thrown in a hook would get SvelteKit's static
 * fallback page instead of `+error.svelte`, and that page knows no locale.
 */
export function refusal(event: RequestEvent, status: number, explanation: string): Response {
	if (event.request.headers.has('x-sveltekit-action')) {
		return json({ type: 'error', error: { message: explanation, explanation } }, { status });
	}
	const { tag, dir } = event.locals.locale;
	const page = html`<!doctype html>
		<html lang="${tag}" dir="${dir}">
			<head>
				<meta charset="utf-8" />
				<meta name="viewport" content="width=device-width, initial-scale=1" />
				<meta name="color-scheme" content="light dark" />
				<title>${brand.name}</title>
			</head>
			<body>
				<main>
					<h1>${brand.name}</h1>
					<p>${explanation}</p>
					<p><a href="${href('/')}">${m.cart_continue()}</a></p>
				</main>
			</body>
		</html>`;
	return new Response(page.markup, {
		status,
		headers: { 'content-type': 'text/html; charset=utf-8' }
	});
}
