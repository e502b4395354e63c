import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { sendRequest } from '../support/http.ts';
import { startRedis } from '../support/redis.ts';
import { say, sellingShop } from '../support/selling-shop.ts';
import { newShopper } from '../support/shopper.ts';

const place = sellingShop({ cup: 50 });
let shop;
beforeAll(async () => (shop = await place.start()));
afterAll(place.remove);

const addPath = (locale = defaultLocale) => href('/cart', { locale, query: '?/add' });

test.each(listed)('a form from another site is refused in $tag', async (locale) => {
	const shopper = newShopper(shop, locale);
	for (const origin of ['https://other.example', 'null']) {
		const page = await shopper.post(addPath(locale), { sku: 'cup' }, { origin });
		expect(page.status).toBe(403);
		expect(page.html).toContain(`lang="${locale.tag}"`);
		expect(page.text).toContain(say('guard_cross_site', locale));
	}
	expect(shopper.cookie).toBe('');
});

test.each([
	{ origin: 'https://shop.example', 'sec-fetch-site': 'same-origin' },
	{ origin: 'https://shop.example', host: 'shop.example' },
	{ 'x-forwarded-proto': 'https', host: 'shop.example' }
])('with HTTPS in front and no ORIGIN, a form is refused with the cause: %j', async (sent) => {
	const headers = { ...sent, 'content-type': 'application/x-www-form-urlencoded' };
	const page = await sendRequest(shop, addPath(), { method: 'POST', headers, body: 'sku=cup' });
	expect([page.status, page.headers['set-cookie']]).toEqual([403, undefined]);
	expect(page.text).toContain('ORIGIN');
	expect(page.text).toContain('https://shop.example');
	await expect.poll(shop.output).toContain('set ORIGIN');
});

test('the page of a refused form has the shop’s styles', async () => {
	const { html } = await newShopper(shop).post(addPath(), {}, { origin: 'null' });
	expect(html).toMatch(/<style>[^]*--color-paper/);
});

test('an oversized form is refused, whether or not it announces its size', async () => {
	const body = `sku=cup&padding=${'x'.repeat(40_000)}`;
	const headers = { 'content-type': 'application/x-www-form-urlencoded' };
	const [wording] = say('guard_too_large', defaultLocale, { size: '\n' }).split('\n');
	for (const sent of [body, new Blob([body]).stream()]) {
		const init = { method: 'POST', headers, body: sent, duplex: 'half' };
		const page = await newShopper(shop).request(addPath(), init);
		expect(page.status).toBe(413);
		expect(page.text).toContain(wording);
	}
});

test('a body that is no form gets a message, not a 500', async () => {
	const headers = { 'content-type': 'multipart/form-data; boundary=x' };
	const page = await newShopper(shop).request(addPath(), { method: 'POST', headers, body: '?' });
	expect(page.status).toBe(400);
	expect(page.text).toContain(say('guard_unreadable', defaultLocale));
});

test('checkout is limited per client across instances, and goes on when Redis is silent', async () => {
	const redis = await startRedis();
	onTestFinished(() => redis.stop());
	const settings = { REDIS_URL: redis.url, CHECKOUT_RATE_LIMIT: '3', TRUSTED_PROXIES: '1' };
	const instances = await Promise.all([place.start(settings), place.start(settings)]);
	const submit = (turn, client) => {
		const shopper = Object.assign(newShopper(instances[turn % 2]), { cookie: 'cup=1' });
		// Only the last IP address was written by the proxy.
		const forwarded = `198.51.100.${turn}, ${client}`;
		return shopper.submit({ name: 'Noor' }, { 'x-forwarded-for': forwarded });
	};
	const statuses = async (client, turns) => {
		const found = [];
		for (const turn of turns) found.push((await submit(turn, client)).status);
		return found;
	};

	// A count that Redis is slow to answer is kept by one instance, so a busy machine needs tries.
	let client = 0;
	await expect
		.poll(() => statuses(`192.0.2.${++client}`, [0, 1, 2, 3]))
		.toEqual([400, 400, 400, 429]);

	redis.child.kill('SIGSTOP');
	expect(await statuses('203.0.113.1', [0, 2, 4])).toEqual([400, 400, 400]);
	const refused = await submit(6, '203.0.113.1');
	expect([refused.status, refused.alert]).toEqual([429, say('guard_too_many', defaultLocale)]);
	expect(refused.inputs.name).toBe('Noor');
	expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
});
