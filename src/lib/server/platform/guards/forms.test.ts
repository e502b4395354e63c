import { expect, test, vi } from 'vitest';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { guardForms } from './forms.ts';

vi.mock('#messages', () => ({
	m: { guard_too_large: ({ size }) => `over ${size}`, guard_unreadable: () => 'unreadable' }
}));

/** Posts a body that does not state its length, to a route that responds with the bytes it read. */
async function postChunked(body, routeId = '/cart', locals = {}) {
	const url = new URL('http://localhost/');
	const headers = { 'x-sveltekit-action': 'true' };
	const request = new Request(url, { method: 'POST', headers, body, duplex: 'half' });
	const event = {
		url,
		request,
		route: { id: routeId },
		locals: { locale: defaultLocale, ...locals }
	};
	const resolve = async ({ request }) => Response.json((await request.text()).length);
	const response = await guardForms({ event, resolve });
	return [response.status, await response.json()];
}

const bytes = (length) => new Blob(['x'.repeat(length)]).stream();

test.each([
	['a form', 32 * 1024, '/cart', {}],
	['a webhook', 1024 * 1024, '/api/webhooks/[provider]', {}],
	['a request with a raised limit', 50_000, '/admin', { maxBodyBytes: 50_000 }]
])('the chunked body of %s may have %i bytes and no more', async (_, limit, ...target) => {
	expect(await postChunked(bytes(limit), ...target)).toEqual([200, limit]);
	expect(await postChunked(bytes(limit + 1), ...target)).toMatchObject([413, { type: 'error' }]);
});

test('a chunked body that breaks off is a 400', async () => {
	const broken = new ReadableStream({ pull: (stream) => stream.error(new Error('aborted')) });
	expect(await postChunked(broken)).toMatchObject([400, { error: { explanation: 'unreadable' } }]);
});
