// The endpoints for whoever operates the shop: /healthz, /metrics and /api/cache/purge.
import { createHash, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { basePath } from '#config';
import { findLocale } from '#lib/i18n/locale.ts';
import { bridge } from '#lib/runtime/bridge.ts';
import { log } from '#lib/runtime/log.ts';
import { withTimeout } from '#lib/runtime/timeout.ts';
import type { PageStore } from '../cache/page-store.ts';
import { allPagesGroup } from '../cache/policy.ts';
import { readBody } from '../app-response.ts';
import { sendPlain } from '../send-response.ts';
import { type RequestContext, discardUpload } from '../request-context.ts';
import type { Metrics } from './metrics.ts';

type Handler = (visit: RequestContext) => Promise<void>;

/** `timingSafeEqual` needs inputs of the same length. */
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

function allowMethods(methods: string[], handler: Handler): Handler {
	return async (visit) => {
		if (methods.includes(visit.request.method ?? '')) return handler(visit);
		sendPlain(visit, 405, { error: `Use ${methods[0]}.` }, { allow: methods.join(', ') });
	};
}

function requireToken(token: string | undefined, handler: Handler): Handler {
	return async (visit) => {
		if (!token) return sendPlain(visit, 403, { error: 'Closed: the server has no ADMIN_TOKEN.' });
		const [, given = ''] = /^Bearer +(.+)$/i.exec(visit.request.headers.authorization ?? '') ?? [];
		if (timingSafeEqual(digest(given), digest(token))) return handler(visit);
		const error = 'Send the ADMIN_TOKEN of the server as a Bearer token.';
		sendPlain(visit, 401, { error }, { 'www-authenticate': 'Bearer' });
	};
}

/** The handlers by path. They respond on any host, with or without the base path. */
export function operatorRoutes(
	token: string | undefined,
	store: PageStore,
	metrics: Metrics | undefined
): Map<string, Handler> {
	const handleMetrics: Handler = async (visit) =>
		sendPlain(visit, 200, (await metrics?.text()) ?? '', { 'content-type': metrics?.contentType });
	const purge: Handler = (visit) => handlePurge(visit, store);

	const routes = Object.entries({
		'/healthz': allowMethods(['GET', 'HEAD'], handleHealth),
		'/metrics': requireToken(token, allowMethods(['GET', 'HEAD'], handleMetrics)),
		'/api/cache/purge': requireToken(token, allowMethods(['POST'], purge))
	});
	return new Map(
		routes.flatMap(([path, handler]) => [path, basePath + path].map((at) => [at, handler]))
	);
}

const checkTimeoutMs = 1000;

interface CheckResult {
	name: string;
	state: 'up' | 'down';
	cause?: string;
}

/** Requests that arrive together share one run of the checks. */
let checking: Promise<CheckResult[]> | undefined;

/** `/healthz` is public, so an error's message is left to the log. Only a `publicCause` is shown. */
function runChecks(): Promise<CheckResult[]> {
	return Promise.all(
		[...bridge.healthChecks].map(([name, check]) => {
			const down: CheckResult = { name, state: 'down' };
			const result = check().then(
				(): CheckResult => ({ name, state: 'up' }),
				(error?: { publicCause?: string }) => ({ ...down, cause: error?.publicCause })
			);
			return withTimeout(checkTimeoutMs, result, down);
		})
	);
}

/**
 * 200 for as long as pages can be served. Every instance shares the same Redis and database, so a
 * 503 for those would have a load balancer take the whole shop away.
 */
async function handleHealth(visit: RequestContext): Promise<void> {
	const results = await (checking ??= runChecks().finally(() => (checking = undefined)));
	const checks = Object.fromEntries(results.map(({ name, state }) => [name, state]));
	if (!bridge.contentVersion) return sendPlain(visit, 503, { status: 'down', checks });
	const status = results.every(({ state }) => state === 'up') ? 'ok' : 'degraded';
	// The counts are private, so only the metrics have them.
	const stuck = [...bridge.stuck].filter(([, count]) => count > 0).map(([kind]) => kind);
	const causes = results.flatMap(({ name, cause }) => (cause ? [[name, cause]] : []));
	sendPlain(visit, 200, {
		status,
		checks,
		...(causes.length > 0 && { causes: Object.fromEntries(causes) }),
		...(stuck.length > 0 && { stuck })
	});
}

const maxPurgeBytes = 256 * 1024;

const purgeSchema = z.union([
	z.strictObject({ all: z.literal(true) }).transform(() => [allPagesGroup]),
	z
		.strictObject({ groups: z.array(z.string().trim().min(1).max(200)).min(1).max(1000) })
		.transform(({ groups }) => groups)
]);

const purgeUsage =
	'Send {"all": true}, or {"groups": ["product:ID", …]} with 1 to 1,000 groups of up to 200 characters.';

/** `locale:de-DE` and `locale:DE` mean `locale:de`. */
function normalizeGroup(group: string): string {
	const [, name] = /^locale:(.*)/.exec(group) ?? [];
	if (name === undefined) return group;
	const locale = findLocale(name);
	if (!locale) throw new RangeError(`"${name}" is not a locale of this shop.`);
	return `locale:${locale.tag}`;
}

async function handlePurge(visit: RequestContext, store: PageStore): Promise<void> {
	const body = await readBody(visit.request, maxPurgeBytes);
	if (!Buffer.isBuffer(body)) {
		discardUpload(visit.request);
		return sendPlain(visit, 413, { error: 'The body is over 256 KB.' });
	}
	let groups: string[];
	try {
		groups = purgeSchema.parse(JSON.parse(new TextDecoder().decode(body))).map(normalizeGroup);
	} catch (error) {
		return sendPlain(visit, 400, {
			error: error instanceof RangeError ? error.message : purgeUsage
		});
	}
	await store.purge(groups);
	// This waits longer for Redis than a page does, to report whether all instances got the purge.
	const everywhere = !store.redis || (await withTimeout(500, store.redis.purges.catchUp(), false));
	log().info({ requestId: visit.id, groups, everywhere }, 'Purged');
	sendPlain(visit, everywhere ? 200 : 202, { purged: groups, everywhere });
}
