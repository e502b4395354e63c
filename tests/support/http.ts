import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';

const decoders = { br: brotliDecompressSync, gzip: gunzipSync };

/**
 * Sends one request to a local port, exactly as given. Unlike `fetch`, this adds no header,
 * normalizes no path and lets a test set `Host`. `cache` is memory, redis, miss or bypass.
 */
export async function sendRequest({ port }, path, { method = 'GET', headers = {}, body } = {}) {
	const sent = request({ host: '127.0.0.1', port, path, method, headers }).end(body);
	const [response] = await once(sent, 'response');
	const bytes = await buffer(response);
	const decode = bytes.length > 0 && decoders[response.headers['content-encoding']];
	return {
		status: response.statusCode,
		headers: response.headers,
		headerBytes: response.rawHeaders.join(': ').length,
		cache: response.headers['cache-status']?.split('=').at(-1),
		text: (decode ? decode(bytes) : bytes).toString()
	};
}

/** Requests a URL on any of a shop's domains, as `fetch` would, but follows no redirect. */
export function requestUrl(shop, url, { headers, ...options } = {}) {
	const { host, pathname, search } = new URL(url, shop.url);
	return sendRequest(shop, pathname + search, {
		...options,
		headers: { host, accept: '*/*', ...headers }
	});
}

export const adminToken = 'a-token-for-tests';

export const asAdmin = { authorization: `Bearer ${adminToken}` };

export function purge(server, payload) {
	const body = JSON.stringify(payload);
	return sendRequest(server, '/api/cache/purge', { method: 'POST', headers: asAdmin, body });
}
