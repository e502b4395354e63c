// Rate limits. They are counted in Redis for all instances, or in memory where Redis is unavailable.
import { createHash } from 'node:crypto';
import { isIPv6 } from 'node:net';
import type { RequestEvent } from '@sveltejs/kit';
import type { RateLimiterMemory } from 'rate-limiter-flexible';
import { bridge, type Count } from '#lib/runtime/bridge.ts';
import { settings, type Settings } from '#lib/runtime/settings.ts';

export type Activity = 'checkout' | 'search' | 'discount' | 'withdrawal' | 'sign-in';

/** How many `times` each activity is allowed within `seconds`, for one client. */
export function rateLimits(
	settings: Settings
): Record<Activity, { times: number; seconds: number }> {
	return {
		checkout: { times: settings.CHECKOUT_RATE_LIMIT, seconds: 60 },
		search: { times: settings.SEARCH_RATE_LIMIT, seconds: 60 },
		discount: { times: 10, seconds: 600 },
		withdrawal: { times: 10, seconds: 600 },
		'sign-in': { times: 10, seconds: 600 }
	};
}

/** What counts as one client: an IPv4 address, or the /64 network that one IPv6 subscriber gets. */
export function clientKey(ip: string): string {
	const plain = ip.replace(/^::ffff:(?=\d+\.)/i, '');
	if (!isIPv6(plain)) return plain;

	const [head = [], tail = []] = plain.split('::').map((half) => half.split(':').filter(Boolean));
	const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
	return groups
		.slice(0, 4)
		.map((group) => parseInt(group, 16).toString(16))
		.join(':');
}

const memoryLimiters: Partial<Record<Activity, RateLimiterMemory>> = {};

/** Adds to a client's count, and returns the new count. */
async function countActivity(activity: Activity, key: string, amount: 1 | -1): Promise<Count> {
	const { times, seconds } = rateLimits(settings())[activity];
	// The key is hashed, so that Redis holds no IP address.
	const name = `${activity}:${createHash('sha256').update(key).digest('base64url')}`;
	const shared = await bridge.count?.(name, amount, seconds);
	if (shared) return shared;

	const library = await import('rate-limiter-flexible');
	const limiter = (memoryLimiters[activity] ??= new library.RateLimiterMemory({
		points: times,
		duration: seconds
	}));
	const { consumedPoints, msBeforeNext } = await limiter.penalty(name, amount);
	return { total: consumedPoints, msLeft: msBeforeNext };
}

/** Counts this request, and sets `Retry-After` if the client has now made too many. */
export async function isOverLimit(event: RequestEvent, activity: Activity): Promise<boolean> {
	const { total, msLeft } = await countActivity(activity, clientKey(event.getClientAddress()), 1);
	if (total <= rateLimits(settings())[activity].times) return false;
	event.setHeaders({ 'retry-after': String(Math.max(1, Math.ceil(msLeft / 1000))) });
	return true;
}

/** Takes back the count of a request that succeeded, so that only wrong guesses add up. */
export async function uncountRequest(event: RequestEvent, activity: Activity): Promise<void> {
	await countActivity(activity, clientKey(event.getClientAddress()), -1);
}
