import { basePath, brand } from '#config';
import { setOrigins } from '#lib/i18n/origins.ts';
import { bridge } from '#lib/runtime/bridge.ts';
import type { Settings } from '#lib/runtime/settings.ts';
import { answerRequests } from './answer.ts';
import { appOf, type Handler } from './app.ts';
import { PageStore } from './cache/page-store.ts';
import { RedisLink } from './cache/redis-link.ts';
import { listen } from './listen.ts';
import { createMetrics } from './operator/metrics.ts';

export interface Front {
	port: number;
	stop(): Promise<void>;
}

/** Puts the page cache in front of one build's handler, and listens. */
export async function startFront(
	handler: Handler,
	buildId: string,
	settings: Settings
): Promise<Front> {
	const { REDIS_URL, ORIGIN, LOCALE_ORIGINS, origins } = settings;
	setOrigins(origins);

	// With the cache off Redis is still told of purges, for the instances that have it on.
	const link = REDIS_URL ? await RedisLink.open(REDIS_URL) : undefined;
	const store = new PageStore(
		settings.PAGE_CACHE_MEMORY_MB,
		{
			shop: [brand.name, basePath, ORIGIN, Object.entries(LOCALE_ORIGINS).sort()],
			build: [buildId, origins, settings.PROXY_CACHE_SECONDS]
		},
		link
	);
	const { redis } = store;
	bridge.invalidate = (groups) => void store.purge(groups);
	if (redis) bridge.healthChecks.set('redis', () => redis.checkHealth());
	await redis?.connect();

	const app = appOf(handler, settings.TRUSTED_PROXIES);
	// Without the token nobody could read them.
	const metrics = settings.ADMIN_TOKEN ? await createMetrics(store) : undefined;
	const listener = answerRequests({ settings, app, store, metrics });
	const { port, drain } = await listen(listener, settings.PORT, settings.HOST);

	return {
		port,
		async stop() {
			await drain();
			await redis?.close();
		}
	};
}
