import type { IncomingMessage } from 'node:http';
import type { Origins } from '#lib/i18n/origins.ts';

const loopback = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::([1-9]\d{0,4}))?$/;

/**
 * Creates the function that finds a request's public origin. That function returns `undefined` only
 * when the shop has several domains and `Host` names none of them.
 */
export function originFinder({
	main,
	own
}: Origins): (request: IncomingMessage) => string | undefined {
	const domains = Object.values(own);
	if (!main) return localOrigin;
	if (domains.length === 0) return () => main;

	const byHost = new Map<string, string>();
	for (const origin of [main, ...domains]) {
		const { host, port, protocol } = new URL(origin);
		byHost.set(host, origin);
		if (!port) byHost.set(`${host}:${protocol === 'https:' ? 443 : 80}`, origin);
	}
	return ({ headers }) => byHost.get(headers.host?.toLowerCase() ?? '');
}

/** Without `ORIGIN` the shop runs locally, on any port that a container or a proxy maps to it. */
function localOrigin({ headers: { host = '' }, socket }: IncomingMessage): string {
	const [matches, port = 80] = loopback.exec(host) ?? [];
	return matches && Number(port) <= 65_535
		? `http://${host}`
		: `http://localhost:${socket.localPort}`;
}
