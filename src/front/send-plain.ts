import { cacheStatus } from './cache/status.ts';
import type { Headers } from './reply.ts';
import { securityHeaders } from './security-headers.ts';
import type { Visit } from './visit.ts';

/** Sends an answer of the front's own: a string as text, anything else as JSON. */
export function sendPlain(
	{ response, origin, id }: Visit,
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
