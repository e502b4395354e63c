import type { Headers } from './app-response.ts';

const commonHeaders: Headers = {
	'x-content-type-options': 'nosniff',
	'x-frame-options': 'DENY',
	'referrer-policy': 'strict-origin-when-cross-origin',
	'cross-origin-opener-policy': 'same-origin',
	'permissions-policy': 'camera=(), microphone=(), geolocation=()'
};

/**
 * The Content Security Policy of static HTML and SVG files. Pages get theirs from svelte.config.js.
 */
const filePolicy =
	"default-src 'self'; script-src 'none'; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

export function securityHeaders(origin: string, contentType: unknown): Headers {
	const headers = { ...commonHeaders };
	if (origin.startsWith('https:')) headers['strict-transport-security'] = 'max-age=31536000';
	if (/html|svg/.test(String(contentType))) headers['content-security-policy'] = filePolicy;
	return headers;
}
