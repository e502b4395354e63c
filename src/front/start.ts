import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { basePath, brand } from '#config';
import { setOrigins } from '#lib/i18n/origins.ts';
import { bridge } from '#lib/runtime/bridge.ts';
import type { Settings } from '#lib/runtime/settings.ts';
import { wrapHandler, type Handler } from './app.ts';
import { PageStore } from './cache/page-store.ts';
import { createMetrics } from './operator/metrics.ts';
import { createSharedCounter } from './redis/counter.ts';
import { FailSafeRedis } from './redis/fail-safe.ts';
import { createRequestListener } from './request-listener.ts';

export interface Front {
	port: number;
	stop(): Promise<void>;
}

/** Loads one build of the app, puts the page cache in front of it, and listens. */
export async function startFront(
	loadApp: () => Promise<Handler>,
	buildId: string,
	settings: Settings
): Promise<Front> {
	const { REDIS_URL, ORIGIN, LOCALE_ORIGINS, origins } = settings;
	setOrigins(origins);

	// The app may purge pages as it starts, before the store exists, so those purges are queued.
	const startupPurges: string[][] = [];
	bridge.invalidate = (groups) => startupPurges.push(groups);
	const app = wrapHandler(await loadApp(), settings.TRUSTED_PROXIES);

	// Even with the cache off, purges go to Redis, for the instances that have the cache on.
	const redisClient = REDIS_URL
		? await FailSafeRedis.open(REDIS_URL, settings.REDIS_TIMEOUT_MS)
		: undefined;
	const prefix = redisKeyPrefix([
		brand.name,
		basePath,
		ORIGIN,
		Object.entries(LOCALE_ORIGINS).sort()
	]);
	const build = shortHash([buildId, origins, settings.PROXY_CACHE_SECONDS]);
	const store = new PageStore(settings.PAGE_CACHE_MEMORY_MB, { prefix, build }, redisClient);
	bridge.count = redisClient && createSharedCounter(redisClient, prefix);
	const { redis } = store;
	bridge.invalidate = (groups) => void store.purge(groups);
	if (redis) bridge.healthChecks.set('redis', () => redis.checkHealth());
	await store.purge(startupPurges.flat());
	await redis?.connect();

	// Metrics can only be read with the token, so without a token none are collected.
	const metrics = settings.ADMIN_TOKEN ? await createMetrics(store) : undefined;
	const listener = createRequestListener({ settings, app, store, metrics });
	const { port, drain } = await listen(listener, settings.PORT, settings.HOST);

	return {
		port,
		async stop() {
			await drain();
			await redis?.close();
		}
	};
}

const shortHash = (value: unknown): string =>
	createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);

/** The braces keep a shop's keys on one node of a cluster, where one command can reach them all. */
const redisKeyPrefix = (shop: unknown): string => `meridian:{${shortHash(shop)}}`;

/** Docker kills a container ten seconds after SIGTERM. */
const drainTimeoutMs = 8000;

interface Listening {
	port: number;
	/** Refuses new connections, and resolves when the running requests have finished. */
	drain(): Promise<void>;
}

async function listen(listener: RequestListener, port: number, host: string): Promise<Listening> {
	// Load balancers reuse a connection for a minute. A longer timeout lets them close it first.
	const server = createServer({ keepAliveTimeout: 65_000 }, listener);
	const sockets = new Set<Socket>();
	server.on('connection', (socket) => {
		sockets.add(socket.on('close', () => sockets.delete(socket)));
	});
	await once(server.listen(port, host), 'listening').catch((error) => {
		throw new Error(describeListenError(error, port, host));
	});

	async function drain(): Promise<void> {
		server.prependListener('request', (_, response) => (response.shouldKeepAlive = false));
		const closeIdleTimer = setInterval(() => {
			server.closeIdleConnections();
			// Browsers open connections ahead of need, and Node does not count those as idle.
			for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
		}, 100);
		const deadline = setTimeout(() => server.closeAllConnections(), drainTimeoutMs);
		await once(server.close(), 'close');
		clearInterval(closeIdleTimer);
		clearTimeout(deadline);
	}

	return { port: (server.address() as AddressInfo).port, drain };
}

function describeListenError({ code }: NodeJS.ErrnoException, port: number, host: string): string {
	if (code === 'EADDRINUSE') return `Port ${port} is already in use. Set PORT to a free one.`;
	if (code === 'EACCES') return `This user may not listen on port ${port}. Set PORT above 1023.`;
	return `Cannot listen on ${host}, port ${port} (${code}). Check HOST and PORT.`;
}
