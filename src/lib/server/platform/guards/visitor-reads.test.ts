import { afterEach, expect, test, vi } from 'vitest';
import { cacheFor, neverCache } from '../cache-headers.ts';
import { warnOfVisitorReads } from './visitor-reads.ts';

afterEach(() => vi.restoreAllMocks());

/** What is printed when a load does `read` and responds with these headers. */
async function warningFor(read, headers) {
	const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
	const url = new URL('https://shop.example/about');
	const event = {
		url,
		request: new Request(url),
		cookies: { get: () => 'noor', getAll: () => [] },
		getClientAddress: () => '192.0.2.1'
	};
	async function resolve(event) {
		await read(event);
		return new Response('', { headers });
	}
	await warnOfVisitorReads({ event, resolve });
	return printed.mock.calls.join('');
}

test.each([
	['the cookie user', ({ cookies }) => cookies.get('user')],
	['all cookies', ({ cookies }) => cookies.getAll()],
	['the header authorization', ({ request }) => request.headers.get('Authorization')],
	['all headers', ({ request }) => [...request.headers]],
	['the client’s IP address', (event) => event.getClientAddress()]
])(
	'a cached page that reads %s gets a warning that says what to do instead',
	async (what, read) => {
		const warning = await warningFor(read, cacheFor('1h', []));
		expect(warning).toContain(`/about is a cached page, but a hook or load function read ${what}.`);
		expect(warning).toContain('setHeaders(neverCache)');
	}
);

test.each([
	['is private', ({ cookies }) => cookies.get('user'), neverCache],
	['reads nothing', () => {}, cacheFor('1h', [])],
	[
		'varies by what it reads',
		({ request }) => request.headers.get('accept-language'),
		{ ...cacheFor('1h', []), vary: 'Accept-Language' }
	]
])('a page that %s gets no warning', async (_, read, headers) => {
	expect(await warningFor(read, headers)).toBe('');
});
