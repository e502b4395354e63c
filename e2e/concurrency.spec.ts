import { randomUUID } from 'node:crypto';
import { href } from '#lib/i18n/href.ts';
import { listed } from '#lib/i18n/locale.ts';
import { expect, say, test } from './fixtures.ts';
import { readHtml } from './support/html.ts';

test(
	'200 concurrent requests on a cold cache each get their own locale',
	{ tag: '@http' },
	async ({ request }) => {
		// A query that the cache has never seen makes it cold, with no need to purge a live shop.
		const run = randomUUID();
		const ask = async (_, index) => {
			const locale = listed[index % listed.length];
			const misleading = listed[(index + 1) % listed.length];
			const isData = index % 3 === 0;
			const address = `${href('/products', { locale })}${isData ? '/__data.json' : ''}?run=${run}-${index % 7}`;
			const response = await request.get(address, {
				headers: { 'accept-language': misleading.id, cookie: `locale=${misleading.tag}` }
			});
			const body = await response.text();

			expect(response.headers()['content-language']).toBe(locale.tag);
			expect(body).toContain(
				isData
					? JSON.stringify(href('/products', { locale }).replace(/^https?:\/\/[^/]+/, ''))
					: `lang="${locale.tag}"`
			);
			expect(body).toContain(say('nav_products', locale));
			if (!isData) {
				const { heading, prices } = readHtml(body);
				expect(heading).toBe(say('nav_products', locale));
				expect(prices.filter(({ currency }) => currency !== locale.currency)).toEqual([]);
			}
			return response.headers()['cache-status'];
		};

		const cold = await Promise.all(Array.from({ length: 200 }, ask));
		expect(cold).toContainEqual(expect.stringContaining('meridian; fwd='));
		// Whatever the first round stored is checked too.
		await Promise.all(Array.from({ length: 200 }, ask));
	}
);
