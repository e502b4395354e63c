import { basePath } from '#config';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed, locales } from '#lib/i18n/locale.ts';
import { originOf, prefixOf } from '#lib/i18n/origins.ts';
import { expect, say, test } from './fixtures.ts';
import { onePerLanguage } from './support/locales.ts';
import { listing } from './support/site.ts';

test.describe('URLs', { tag: '@http' }, () => {
	test('every language works in every market, from the first byte', async ({ site }) => {
		for (const locale of locales) {
			const { response, lang, dir, noindex } = await site.read(href(listing.route, { locale }));
			expect(response.status(), locale.id).toBe(200);
			expect(response.headers()['content-language']).toBe(locale.tag);
			expect({ lang, dir, noindex }).toEqual({
				lang: locale.tag,
				dir: locale.dir,
				noindex: !locale.listed
			});
		}
	});

	for (const locale of listed) {
		test(`every other spelling in ${locale.tag} takes one permanent redirect`, async ({
			request,
			site,
			baseURL
		}) => {
			const query = '?a=1&b=%C3%BC';
			const origin = originOf(locale) ?? new URL(baseURL).origin;
			const pathIn = (address, own) =>
				new URL(address, origin).pathname.slice((basePath + prefixOf(own)).length);

			for (const { address } of await site.kinds(locale)) {
				const wanted = new URL(address + query, origin).href;
				const path = pathIn(address, locale);
				const { alternates } = await site.read(address);
				const translations = onePerLanguage
					.filter(({ tag }) => alternates[tag])
					.map((other) => pathIn(alternates[other.tag], other));
				const spellings = [
					`/${locale.id.toLowerCase()}${path}`,
					`/${locale.tag.toUpperCase()}${path}`,
					`${prefixOf(locale)}${path}/`.replace('//', '/'),
					...translations.map((words) => `/${locale.tag.toLowerCase()}${words}`)
				].map((spelling) => origin + basePath + spelling + query);

				for (const spelling of new Set(spellings.filter((url) => url !== wanted))) {
					const response = await request.get(spelling, { maxRedirects: 0 });
					expect(response.status(), spelling).toBe(308);
					expect(response.headers().location).toMatch(/^[!-~]+$/);
					expect(new URL(response.headers().location, spelling).href).toBe(wanted);
				}
			}
		});

		test(`an unknown URL under ${locale.tag} is a 404 in its language`, async ({ site }) => {
			const home = href('/', { locale }).replace(/\/$/, '');
			const list = href(listing.route, { locale });
			for (const address of [
				`${home}/nonsense`,
				`${list}/nonsense`,
				`${list}?page=99999`,
				site.missing(locale)
			]) {
				const { response, lang, heading, titles, noindex } = await site.read(address);
				expect(response.status(), address).toBe(404);
				expect(response.headers()['cache-control']).toContain('no-store');
				expect({ lang, heading, noindex }).toEqual({
					lang: locale.tag,
					heading: say('error_missing_title', locale),
					noindex: true
				});
				expect(titles).toEqual([expect.stringContaining(heading)]);
			}
		});
	}

	test('no spelling leads off the site or fails', async ({ request, baseURL }) => {
		const { origin } = new URL(baseURL);
		for (const tail of [
			'//example.org',
			'/%5Cexample.org',
			'/%2F%2Fexample.org/',
			'/%09/example.org',
			'/%E0%A4%A'
		]) {
			for (const prefix of ['', `/${defaultLocale.tag}`]) {
				const response = await request.get(origin + basePath + prefix + tail, { maxRedirects: 0 });
				expect([400, 404], prefix + tail).toContain(response.status());
			}
		}
	});
});
