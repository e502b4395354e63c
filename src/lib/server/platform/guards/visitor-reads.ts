import { AsyncLocalStorage } from 'node:async_hooks';
import type { Handle, RequestEvent } from '@sveltejs/kit';
import { allowsSharedCaching } from '#lib/runtime/shared-caching.ts';

/** The visitor's data that a page has read so far, including through endpoints that it fetched. */
const pageReads = new AsyncLocalStorage<Set<string>>();

/**
 * A hook for `npm run dev`, which has no page cache. In production a cached page is rendered without
 * the visitor's cookies, headers and IP address, so this warns of code that reads them.
 */
export const warnOfVisitorReads: Handle = async ({ event, resolve }) => {
	if (event.request.method !== 'GET') return resolve(event);
	const reads = pageReads.getStore() ?? new Set<string>();
	trackReads(event, reads);
	const response = await pageReads.run(reads, () => resolve(event));
	if (!response.ok || !allowsSharedCaching(Object.fromEntries(response.headers))) return response;

	for (const name of response.headers
		.get('vary')
		?.toLowerCase()
		.split(/\s*,\s*/) ?? []) {
		reads.delete(`the header ${name}`);
	}
	if (reads.size > 0) console.error(formatWarning(event.url.pathname, [...reads]));
	return response;
};

/** SvelteKit itself reads these headers. */
const frameworkHeaders = /^(accept|if-none-match|x-sveltekit-.*|x-request-id)$/;

function trackReads(event: RequestEvent, reads: Set<string>): void {
	let isForwarding = false;
	function track<T>(owner: T, method: keyof T, describe: (name: string) => string | false): void {
		const original = owner[method] as (...args: unknown[]) => unknown;
		owner[method] = ((...args: unknown[]) => {
			const read = describe(String(args[0]));
			if (read && !isForwarding) reads.add(read);
			return original.apply(owner, args);
		}) as T[keyof T];
	}
	const header = (name: string): string | false =>
		!frameworkHeaders.test(name.toLowerCase()) && `the header ${name.toLowerCase()}`;

	track(event.cookies, 'get', (name) => `the cookie ${name}`);
	track(event.cookies, 'getAll', () => 'all cookies');
	track(event, 'getClientAddress', () => 'the client’s IP address');
	track(event.request.headers, 'get', header);
	track(event.request.headers, 'has', header);
	for (const method of ['entries', 'forEach', 'values', Symbol.iterator] as const) {
		track(event.request.headers, method, () => 'all headers');
	}
	// `fetch` passes the visitor's headers on, which matters only if the endpoint reads them.
	const { fetch } = event;
	event.fetch = (...args) => {
		isForwarding = true;
		const response = fetch(...args);
		isForwarding = false;
		return response;
	};
}

const formatWarning = (path: string, reads: string[]): string => `
${'!'.repeat(80)}
${path} is a cached page, but a hook or load function read ${reads.join(', ')}.
In production it is rendered once for everyone, with no cookies, credentials or IP address,
so that code will find nothing. Do one of these instead:
  - for a page that is one visitor's own, call setHeaders(neverCache) in place of cacheFor(…);
  - for one personal part of a public page, fetch it in the browser from a neverCache endpoint;
  - in a hook or layout, read the visitor only on the routes that need them.
See "A cached page never sees the visitor" in docs/caching.md.
${'!'.repeat(80)}
`;
