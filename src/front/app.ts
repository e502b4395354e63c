import { IncomingMessage, type ServerResponse } from 'node:http';
import { Recorder, type Reply } from './reply.ts';
import { clientAddress, type Visit } from './visit.ts';

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

/** Asks SvelteKit. With `url`, it asks for all of that page, whatever the visitor's method. */
export type App = (visit: Visit, url?: string) => Promise<Reply>;

const protocolHeader = 'x-meridian-protocol';
const hostHeader = 'x-meridian-host';
const addressHeader = 'x-meridian-address';

/** Loads adapter-node's handler, which runs the app's `init` hook. */
export async function loadHandler(file: URL): Promise<Handler> {
	// The prefix is `envPrefix` in svelte.config.js.
	Object.assign(process.env, {
		MERIDIAN_ADAPTER_PROTOCOL_HEADER: protocolHeader,
		MERIDIAN_ADAPTER_HOST_HEADER: hostHeader,
		MERIDIAN_ADAPTER_ADDRESS_HEADER: addressHeader,
		// Only a backstop: forms have a lower limit, which `guardForms` explains in their language.
		MERIDIAN_ADAPTER_BODY_SIZE_LIMIT: '1M'
	});
	const { handler }: { handler: Handler } = await import(/* @vite-ignore */ file.href);
	return handler;
}

export function appOf(handler: Handler, trustedProxies: number): App {
	return (visit, url) =>
		new Promise((resolve, reject) => {
			const request = url === undefined ? visit.request : unconditionalGet(visit.request, url);
			const [protocol, host] = visit.origin.split('://');
			request.headers[protocolHeader] = protocol;
			request.headers[hostHeader] = request.headers.host = host;
			request.headers[addressHeader] = clientAddress(visit.request, trustedProxies);
			request.headers['x-request-id'] = visit.id;

			const recorder = new Recorder(resolve).on('error', reject);
			Promise.resolve(handler(request, recorder as unknown as ServerResponse)).catch((error) =>
				recorder.destroy(error)
			);
		});
}

/** A request of its own, so that the render outlives a visitor who leaves. Others may be waiting. */
function unconditionalGet({ socket, headers }: IncomingMessage, url: string): IncomingMessage {
	const request = Object.assign(new IncomingMessage(socket), { method: 'GET', url });
	request.headers = { ...headers };
	delete request.headers['if-none-match'];
	return request;
}
