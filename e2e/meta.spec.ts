import { HtmlValidate } from 'html-validate';
import { isUnindexed } from '#lib/i18n/routes.ts';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { expect, test } from './fixtures.ts';
import { unlisted } from './support/locales.ts';

const validator = new HtmlValidate({ extends: ['html-validate:standard'] });

test.describe('the server’s HTML', { tag: '@http' }, () => {
	for (const locale of listed) {
		test(`has its own meta tags and reciprocal hreflang in ${locale.tag}`, async ({ site }) => {
			const titles = [];
			const kinds = await site.kinds(locale);
			const hasPosts = kinds.some(({ route }) => route === '/journal/[slug]');
			for (const { address, route } of kinds) {
				const page = await site.read(address);
				expect(page.titles, address).toEqual([page.meta('og:title')]);
				expect(page.meta('description')).toMatch(/\S/);
				expect(page.meta('og:description')).toBe(page.meta('description'));
				expect(page.canonical).toBe(page.response.url());
				expect(page.meta('og:url')).toBe(page.canonical);
				titles.push(page.titles[0]);

				// Only a page of the content can lack a translation.
				const isEmpty = route === '/journal' && !hasPosts;
				if (!route.includes('[')) expect(page.noindex).toBe(isUnindexed(route) || isEmpty);
				if (page.noindex) {
					expect(page.alternates).toEqual({});
					continue;
				}
				if (!route.includes('['))
					expect(Object.keys(page.alternates)).toEqual([
						...listed.map(({ tag }) => tag),
						'x-default'
					]);
				expect(page.alternates[locale.tag]).toBe(page.canonical);
				expect((await site.read(page.alternates['x-default'])).alternates).toEqual(page.alternates);
			}
			expect(titles).toEqual([...new Set(titles)]);
		});

		test(`has structured data that agrees with the page in ${locale.tag}`, async ({ site }) => {
			const types = {
				'/': ['Organization'],
				'/products': ['BreadcrumbList'],
				'/categories/[slug]': ['BreadcrumbList'],
				'/journal/[slug]': ['Article', 'BreadcrumbList']
			};
			for (const { address, route } of await site.kinds(locale)) {
				if (!types[route]) continue;
				const { structuredData, heading, canonical } = await site.read(address);
				expect(structuredData.map((data) => data['@type'])).toEqual(types[route]);
				const trail = structuredData.at(-1).itemListElement;
				if (trail) expect(trail.at(-1)).toMatchObject({ name: heading, item: canonical });
			}
		});
	}

	test('is valid', async ({ site }) => {
		for (const { address } of await site.kinds(defaultLocale)) {
			const { response } = await site.read(address);
			const { results } = await validator.validateString(await response.text());
			expect(
				results.flatMap(({ messages }) => messages.map(({ message }) => message)),
				address
			).toEqual([]);
		}
	});

	for (const locale of unlisted.slice(0, 3)) {
		test(`keeps the unlisted pair ${locale.tag} from search engines`, async ({ site }) => {
			const page = await site.read(href('/', { locale }));
			expect(page).toMatchObject({ noindex: true, alternates: {} });
		});
	}
});
