import { onTestFinished } from 'vitest';
import { bridge } from '#lib/runtime/bridge.ts';
import { log } from '#lib/runtime/log.ts';
import { readSettings } from '#lib/runtime/settings.ts';
import { cacheFor } from '#lib/server/platform/cache-headers.ts';
import { startFront } from '../../src/front/start.ts';
import { adminToken, sendRequest } from './http.ts';

/**
 * Starts the front server around a stub app, until the test ends. `app.respond` makes each
 * response. The default is a public page that shows its URL and `app.edition`, in a cache group
 * named for its path.
 */
export async function startStubFront(env = {}, { build = 'build-1', respond, init } = {}) {
	log().level = 'silent';
	bridge.contentVersion ||= 'content-1';
	const app = { edition: 1, sharedRenders: [], respond };

	async function handler(request, response) {
		if (isAnonymous(request)) app.sharedRenders.push(request);
		const page = {
			status: 200,
			body: `${request.url} edition ${app.edition}`,
			headers: { 'content-type': 'text/html', ...cacheFor('1m', [request.url.split('?')[0]]) }
		};
		const { status, headers, body } = { ...page, ...(await app.respond?.(request)) };
		response.writeHead(status, { ...page.headers, ...headers }).end(body);
	}

	const settings = readSettings({
		PORT: '0',
		HOST: '127.0.0.1',
		ORIGIN: 'https://shop.example',
		ADMIN_TOKEN: adminToken,
		...env
	});
	async function loadApp() {
		init?.();
		return handler;
	}
	const { port, stop } = await startFront(loadApp, build, settings);
	let stopping;
	const front = {
		port,
		app,
		get: (path, headers) => sendRequest(front, path, { headers }),
		stop: () => (stopping ??= stop())
	};
	onTestFinished(front.stop);
	return front;
}

/** Whether the front server made this request itself, to render a page that it can share. */
export const isAnonymous = ({ headers }) => headers['x-meridian-address'] === '0.0.0.0';

/** Keeps the next render of a shared page from finishing until `release` is called. */
export function holdNextRender({ app }) {
	let release;
	const released = new Promise((resolve) => (release = resolve));
	const started = new Promise((resolve) => {
		const before = app.respond;
		app.respond = async (request) => {
			if (!isAnonymous(request)) return before?.(request);
			app.respond = before;
			resolve();
			await released;
			return before?.(request);
		};
	});
	return { started, release };
}

export const times = (count, task) => Promise.all(Array.from({ length: count }, (_, i) => task(i)));
