import { createHash, timingSafeEqual } from 'node:crypto';
import { basePath } from '#config';
import type { PageStore } from '../cache/page-store.ts';
import { sendPlain } from '../send-plain.ts';
import type { Visit } from '../visit.ts';
import { answerHealth } from './health.ts';
import type { Metrics } from './metrics.ts';
import { answerPurge } from './purge.ts';

type Answer = (visit: Visit) => Promise<void>;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

function only(methods: string[], answer: Answer): Answer {
	return async (visit) => {
		if (methods.includes(visit.request.method ?? '')) return answer(visit);
		sendPlain(visit, 405, { error: `Use ${methods[0]}.` }, { allow: methods.join(', ') });
	};
}

function guarded(token: string | undefined, answer: Answer): Answer {
	return async (visit) => {
		if (!token) return sendPlain(visit, 403, { error: 'Closed: the server has no ADMIN_TOKEN.' });
		const [, given = ''] = /^Bearer +(.+)$/i.exec(visit.request.headers.authorization ?? '') ?? [];
		if (timingSafeEqual(digest(given), digest(token))) return answer(visit);
		const error = 'Send the ADMIN_TOKEN of the server as a Bearer token.';
		sendPlain(visit, 401, { error }, { 'www-authenticate': 'Bearer' });
	};
}

/** The addresses that the front answers itself: on any host, with or without the base path. */
export function operatorRoutes(
	token: string | undefined,
	store: PageStore,
	metrics: Metrics | undefined
): Map<string, Answer> {
	const answerMetrics: Answer = async (visit) =>
		sendPlain(visit, 200, (await metrics?.text()) ?? '', { 'content-type': metrics?.contentType });
	const purge: Answer = (visit) => answerPurge(visit, store);

	const routes = Object.entries({
		'/healthz': only(['GET', 'HEAD'], answerHealth),
		'/metrics': guarded(token, only(['GET', 'HEAD'], answerMetrics)),
		'/api/cache/purge': guarded(token, only(['POST'], purge))
	});
	return new Map(
		routes.flatMap(([path, answer]) => [path, basePath + path].map((at) => [at, answer]))
	);
}
