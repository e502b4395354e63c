import type { SharedCounter } from '#lib/runtime/bridge.ts';
import type { FailSafeRedis } from './fail-safe.ts';

const incrementScript = `
local total = redis.call('INCRBY', KEYS[1], ARGV[1])
if redis.call('PTTL', KEYS[1]) < 0 then redis.call('EXPIRE', KEYS[1], ARGV[2]) end
return {total, redis.call('PTTL', KEYS[1])}`;

/** The counter behind the app's rate limits. It shares the page cache's connection and timeout. */
export function createSharedCounter(redis: FailSafeRedis, prefix: string): SharedCounter {
	return (name, amount, seconds) =>
		redis.attempt(async (client) => {
			const result = await client.eval(
				incrementScript,
				1,
				`${prefix}:count:${name}`,
				amount,
				seconds
			);
			const [total, msLeft] = result as [number, number];
			return { total, msLeft };
		});
}
