// The only file that knows how to call the request handler that adapter-node builds.
import { IncomingMessage, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { ResponseRecorder, type AppResponse } from './app-response.ts';
import { getClientIp, type RequestContext } from './request-context.ts';

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

/** The two ways in which the front server calls the SvelteKit app. */
export interface App {
	/**
	 * Forwards the visitor's request. With `url`, sends an unconditional GET for that URL instead.
	 */
	renderForVisitor(context: RequestContext, url?: string): Promise<AppResponse>;
	/**
	 * The app gets these headers and no others, and neither the client's IP address nor its socket.
	 */
	renderAnonymously(
		origin: string,
		url: string,
		headers: IncomingHttpHeaders
	): Promise<AppResponse>;
}

const protocolHeader = 'x-meridian-protocol';
const hostHeader = 'x-meridian-host';
const ipHeader = 'x-meridian-address';

/** Loads adapter-node's handler, which runs the app's `init` hook. */
export async function loadHandler(file: URL): Promise<Handler> {
	// The prefix is `envPrefix` in svelte.config.js.
	Object.assign(process.env, {
		MERIDIAN_ADAPTER_PROTOCOL_HEADER: protocolHeader,
		MERIDIAN_ADAPTER_HOST_HEADER: hostHeader,
		MERIDIAN_ADAPTER_ADDRESS_HEADER: ipHeader,
		// Only a backstop: a hook sets each request's limit, and explains it in the visitor's language.
		MERIDIAN_ADAPTER_BODY_SIZE_LIMIT: '64M'
	});
	const { handler }: { handler: Handler } = await import(/* @vite-ignore */ file.href);
	return handler;
}

export function wrapHandler(handler: Handler, trustedProxies: number): App {
	const unconnectedSocket = new Socket();

	function callHandler(request: IncomingMessage, origin: string, ip: string): Promise<AppResponse> {
		const [protocol, host] = origin.split('://');
		request.headers[protocolHeader] = protocol;
		request.headers[hostHeader] = request.headers.host = host;
		request.headers[ipHeader] = ip;
		return new Promise((resolve, reject) => {
			const recorder = new ResponseRecorder(resolve).on('error', reject);
			Promise.resolve(handler(request, recorder as unknown as ServerResponse)).catch((error) =>
				recorder.destroy(error)
			);
		});
	}

	return {
		renderForVisitor({ request, origin, id }, url) {
			const { 'if-none-match': _, ...unconditional } = request.headers;
			const forwarded =
				url === undefined ? request : createGetRequest(request.socket, url, unconditional);
			forwarded.headers['x-request-id'] = id;
			forwarded.headers['x-forwarded-host'] ??= request.headers.host ?? '';
			return callHandler(forwarded, origin, getClientIp(request, trustedProxies));
		},
		renderAnonymously: (origin, url, headers) =>
			callHandler(
				createGetRequest(unconnectedSocket, url, { accept: '*/*', ...headers }),
				origin,
				'0.0.0.0'
			)
	};
}

/** A separate request, so that a render that others wait for goes on if its visitor disconnects. */
function createGetRequest(
	socket: Socket,
	url: string,
	headers: IncomingHttpHeaders
): IncomingMessage {
	return Object.assign(new IncomingMessage(socket), { method: 'GET', url, headers });
}
