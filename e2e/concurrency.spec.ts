import { randomUUID } from 'node:crypto';
import { href } from '#lib/i18n/href.ts';
import { listed } from '#lib/i18n/locale.ts';
import { expect, say, test } from './fixtures.ts';
import { hasProducts } from './support/products.ts';
import { readHtml } from './support/html.ts';
import { listing } from './support/site.ts';

test(
	'200 concurrent requests on a cold cache each get their own locale',
	{ tag: '@http' },
	async ({ baseURL }) => {
		// A query that the cache has never seen makes it cold, with no need to purge a live site.
		const run = randomUUID();
		const titles = new Map(listed.map((locale) => [locale, say(listing.title, locale)]));

		// Plain `fetch` and one assertion: Playwright's bookkeeping for each would outlast the requests.
		async function visit(_, index) {
			const locale = listed[index % listed.length];
			const misleading = listed[(index + 1) % listed.length];
			const isData = index % 3 === 0;
			const page = new URL(href(listing.route, { locale }), baseURL);
			const address = `${page}${isData ? '/__data.json' : ''}?run=${run}-${index % 7}`;
			const response = await fetch(address, {
				headers: { 'accept-language': misleading.id, cookie: `locale=${misleading.tag}` }
			});
			const body = await response.text();
			const html = isData ? undefined : readHtml(body);
			const checks = {
				header: response.headers.get('content-language') === locale.tag,
				lang: html ? html.lang === locale.tag : body.includes(`"${page.pathname}"`),
				words: (html?.heading ?? body).includes(titles.get(locale))
			};
			const currencies = html && [...new Set(html.prices.map(({ currency }) => currency))];
			const inCurrency = currencies?.join() === locale.currency;
			if (hasProducts) checks.currency = html ? inCurrency : body.includes(`"${locale.currency}"`);
			const problems = Object.keys(checks)
				.filter((name) => !checks[name])
				.map((name) => `${name}: ${address}`);
			return { problems, cache: response.headers.get('cache-status') };
		}

		const cold = await Promise.all(Array.from({ length: 200 }, visit));
		// Whatever the first round stored is checked too.
		const warm = await Promise.all(Array.from({ length: 200 }, visit));
		expect([...cold, ...warm].flatMap(({ problems }) => problems)).toEqual([]);
		expect(cold.map(({ cache }) => cache)).toContainEqual(
			expect.stringContaining('meridian; fwd=')
		);
	}
);
