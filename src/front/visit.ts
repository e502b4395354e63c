import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

/** One request and its response, with what the front has found out about it. */
export interface Visit {
	request: IncomingMessage;
	response: ServerResponse;
	id: string;
	/** The public origin that it is answered for. Never a `Host` that the settings do not allow. */
	origin: string;
	startedAt: number;
}

const instance = randomBytes(6).toString('hex');
let count = 0;

/** The id that a proxy gave the request, or a new one. */
export function requestId({ headers }: IncomingMessage): string {
	const given = headers['x-request-id'];
	if (typeof given === 'string' && /^[\w.-]{1,64}$/.test(given)) return given;
	return `${instance}-${(++count).toString(36)}`;
}

/** Each proxy appends its peer to `X-Forwarded-For`; whatever stands further left is hearsay. */
export function clientAddress({ headers, socket }: IncomingMessage, proxies: number): string {
	const forwarded = String(headers['x-forwarded-for'] ?? '')
		.split(',')
		.map((address) => address.trim())
		.filter(Boolean);
	const hops = [...forwarded, socket.remoteAddress ?? 'unknown'];
	return hops[Math.max(0, hops.length - 1 - proxies)] as string;
}

/**
 * Throws away the rest of a refused upload, for a few seconds at most. Closing at once would reset
 * the connection, and the browser would show that instead of the refusal.
 */
export function skipUpload(request: IncomingMessage): void {
	if (request.complete) return;
	request.removeAllListeners('data').resume();
	setTimeout(() => request.complete || request.socket.destroy(), 5000).unref();
}
