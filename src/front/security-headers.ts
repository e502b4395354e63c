import type { Headers } from './reply.ts';

const always: Headers = {
	'x-content-type-options': 'nosniff',
	'x-frame-options': 'DENY',
	'referrer-policy': 'strict-origin-when-cross-origin',
	'cross-origin-opener-policy': 'same-origin',
	'permissions-policy': 'camera=(), microphone=(), geolocation=()'
};

/** Pages get their policy from svelte.config.js. This one is for documents that are plain files. */
const filePolicy =
	"default-src 'self'; script-src 'none'; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

export function securityHeaders(origin: string, contentType: unknown): Headers {
	const headers = { ...always };
	if (origin.startsWith('https:')) headers['strict-transport-security'] = 'max-age=31536000';
	if (/html|svg/.test(String(contentType))) headers['content-security-policy'] = filePolicy;
	return headers;
}
