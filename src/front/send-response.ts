import { discardBody, type AppResponse, type Headers } from './app-response.ts';
import { cacheStatus, getCacheSeconds, parseVary } from './cache/policy.ts';
import { compress, compressor, encodingFor, isCompressible, type Encoding } from './encoding.ts';
import { discardUpload, type RequestContext } from './request-context.ts';
import { securityHeaders } from './security-headers.ts';

// Writes responses to the client, with their security, caching and compression headers.

/** Sends a response that the front server makes itself: a string as text, anything else as JSON. */
export function sendPlain(
	{ response, origin, id }: RequestContext,
	status: number,
	content: string | object,
	headers: Headers = {}
): void {
	const isText = typeof content === 'string';
	const body = isText ? content : JSON.stringify(content);
	const type = isText ? 'text/plain; charset=utf-8' : 'application/json';
	response
		.writeHead(status, {
			...securityHeaders(origin, type),
			'content-type': type,
			'content-length': Buffer.byteLength(body),
			'cache-control': 'no-store',
			'cache-status': cacheStatus.bypass,
			'x-request-id': id,
			...headers
		})
		.end(body);
}

/** Below this many bytes, compressing saves no packet. */
const minBytesToCompress = 1024;

/** Sends an app response that does not come from the page cache. */
export async function sendAppResponse(
	context: RequestContext,
	appResponse: AppResponse,
	proxySeconds: number
): Promise<void> {
	const { request, response } = context;
	const { status, body } = appResponse;
	const headers = clientHeaders(appResponse, context.origin, proxySeconds);
	headers['cache-status'] = cacheStatus.bypass;
	headers['x-request-id'] = context.id;
	if (status >= 400) discardUpload(request);

	const isRead = request.method === 'GET' || request.method === 'HEAD';
	if (isRead && status === 200 && isUnchanged(request.headers['if-none-match'], headers.etag)) {
		discardBody(appResponse);
		response.writeHead(304, withoutBodyHeaders(headers)).end();
		return;
	}

	const encoding = chooseEncoding(context, appResponse);
	if (encoding !== 'identity') {
		headers['content-encoding'] = encoding;
		delete headers['content-length'];
	}
	if (Buffer.isBuffer(body)) {
		const bytes = encoding === 'identity' ? body : await compress(body, encoding);
		response.writeHead(status, { ...headers, 'content-length': bytes.length }).end(bytes);
		return;
	}

	if (body.errored) throw body.errored;
	response.writeHead(status, headers);
	if (request.method === 'HEAD' || response.destroyed) {
		discardBody(appResponse);
		response.end();
		return;
	}
	const output = encoding === 'identity' ? body : body.pipe(compressor(encoding));
	body.on('error', () => response.destroy());
	output.pipe(response).on('close', () => {
		body.destroy();
		output.destroy();
	});
}

function chooseEncoding({ request }: RequestContext, { status, headers }: AppResponse): Encoding {
	const skipCompression =
		[204, 206, 304].includes(status) ||
		headers['content-encoding'] ||
		!isCompressible(headers['content-type']) ||
		Number(headers['content-length']) < minBytesToCompress ||
		/no-transform/.test(String(headers['cache-control']));
	return skipCompression ? 'identity' : encodingFor(request.headers['accept-encoding']);
}

/** The headers that the client gets. They are the same for a cached and an uncached response. */
export function clientHeaders(
	appResponse: AppResponse,
	origin: string,
	proxySeconds: number
): Headers {
	const type = appResponse.headers['content-type'];
	const headers = { ...securityHeaders(origin, type), ...appResponse.headers };
	// Only the page cache reads these two, and a long list would exceed a proxy's header size limit.
	delete headers['cache-groups'];
	delete headers['cache-group-invalidation'];

	const vary = parseVary(appResponse);
	const lifetime = getCacheSeconds(appResponse);
	if (lifetime > 0) {
		// Purges do not reach proxies, so they may keep a page only briefly. Some CDNs ignore `Vary`.
		const seconds = vary.length > 0 ? 0 : Math.min(lifetime, proxySeconds);
		headers['cache-control'] = `public, max-age=0, s-maxage=${seconds}, must-revalidate`;
	} else if (headers['set-cookie']) {
		headers['cache-control'] = 'private, no-store';
	}
	// Without this, a browser caches a permanent redirect for ever, and an old slug cannot be reused.
	headers['cache-control'] ??= 'no-cache';
	if (type === 'text/html') headers['content-type'] = 'text/html; charset=utf-8';

	if (isCompressible(type)) {
		if (!/accept-encoding/i.test(String(headers.vary))) {
			headers.vary = headers.vary ? `${headers.vary}, Accept-Encoding` : 'Accept-Encoding';
		}
		// An ETag that several encodings share has to be weak.
		if (String(headers.etag).startsWith('"')) headers.etag = `W/${headers.etag}`;
	}
	return headers;
}

export function isUnchanged(ifNoneMatch: string | undefined, etag: unknown): boolean {
	if (!ifNoneMatch || typeof etag !== 'string') return false;
	return ifNoneMatch === '*' || ifNoneMatch.includes(etag.slice(etag.indexOf('"')));
}

/** The headers of a 304, which has no body to describe. */
export function withoutBodyHeaders(headers: Headers): Headers {
	const bodyHeader = /^content-(length|type|encoding)$/;
	return Object.fromEntries(Object.entries(headers).filter(([name]) => !bodyHeader.test(name)));
}
