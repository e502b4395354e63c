import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

/** One HTTP request, its response, and what the front server has worked out about the request. */
export interface RequestContext {
	request: IncomingMessage;
	response: ServerResponse;
	id: string;
	/** The public origin that the request is for. Never a `Host` that the settings do not allow. */
	origin: string;
	startedAt: number;
}

const instanceId = randomBytes(6).toString('hex');
let requestCount = 0;

/** The id that a proxy gave the request, or a new one. */
export function getRequestId({ headers }: IncomingMessage): string {
	const fromProxy = headers['x-request-id'];
	if (typeof fromProxy === 'string' && /^[\w.-]{1,64}$/.test(fromProxy)) return fromProxy;
	return `${instanceId}-${(++requestCount).toString(36)}`;
}

/**
 * The client's IP address. Each proxy appends its peer to `X-Forwarded-For`, so any entry left of
 * those that trusted proxies added may be forged.
 */
export function getClientIp({ headers, socket }: IncomingMessage, trustedProxies: number): string {
	const forwarded = String(headers['x-forwarded-for'] ?? '')
		.split(',')
		.map((ip) => ip.trim())
		.filter(Boolean);
	const hops = [...forwarded, socket.remoteAddress ?? 'unknown'];
	return hops[Math.max(0, hops.length - 1 - trustedProxies)] as string;
}

/**
 * Reads and discards the rest of a refused upload, for a few seconds at most. Closing at once would
 * reset the connection, and the browser would show that error instead of the response.
 */
export function discardUpload(request: IncomingMessage): void {
	if (request.complete) return;
	request.removeAllListeners('data').resume();
	setTimeout(() => request.complete || request.socket.destroy(), 5000).unref();
}
