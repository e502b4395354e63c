import { expect, test, vi } from 'vitest';
import { settings } from '#lib/runtime/settings.ts';
import { clientKey, rateLimits, uncountRequest, isOverLimit } from './rate-limit.ts';

const { times, seconds } = rateLimits(settings()).discount;
const from = (ip) => ({ getClientAddress: () => ip, setHeaders: vi.fn() });

test('requests count for each client and activity, unless they are taken back', async () => {
	const event = from('192.0.2.1');
	for (let guess = 0; guess < times; guess++) {
		expect(await isOverLimit(event, 'discount')).toBe(false);
		await uncountRequest(event, 'discount');
		expect(await isOverLimit(event, 'discount')).toBe(false);
	}
	expect(await isOverLimit(event, 'discount')).toBe(true);
	const [[headers]] = event.setHeaders.mock.calls;
	expect(Number(headers['retry-after'])).toBeGreaterThan(seconds / 2);

	expect(await isOverLimit(event, 'search')).toBe(false);
	expect(await isOverLimit(from('192.0.2.2'), 'discount')).toBe(false);
});

test('one subscriber counts as one client, whichever of their IP addresses they use', () => {
	expect(clientKey('::ffff:192.0.2.1')).toBe(clientKey('192.0.2.1'));
	expect(clientKey('2001:db8::1')).toBe(clientKey('2001:0DB8:0:0:a:b:c:d'));
});

test('neighbours are separate clients', () => {
	expect(clientKey('::ffff:192.0.2.1')).not.toBe(clientKey('::ffff:192.0.2.2'));
	expect(clientKey('2001:db8::1')).not.toBe(clientKey('2001:db8:0:1::1'));
});
