import { languages } from '#config';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed, localeNamed } from '#lib/i18n/locale.ts';
import { expect, expectLocale, hydrated, say, test } from './fixtures.ts';
import { foreign, sweep } from './support/locales.ts';
import { listing } from './support/site.ts';

async function pick(page, from, { language, market }) {
	const banner = page.getByRole('banner');
	await banner.locator('summary', { hasText: say('picker_title', from) }).click();
	if (language !== from.language)
		await banner.getByRole('radio', { name: languages[language].name, exact: true }).check();
	if (market !== from.market)
		await banner.getByLabel(say('picker_country', from), { exact: true }).selectOption(market);
	await banner.getByRole('button', { name: say('picker_save', from), exact: true }).click();
}

/** The page in the browser says what the server says at its URL. */
async function expectAgreement(page, site, locale) {
	await expectLocale(page, locale);
	const served = await site.read(page.url());
	expect(served.lang).toBe(locale.tag);
	await expect(page).toHaveTitle(served.titles[0]);
	await expect(page.getByRole('heading', { level: 1 })).toHaveText(served.heading);
	await expect(page.locator('data')).toHaveText(served.prices.map(({ text }) => text));
	await expect(page.getByRole('contentinfo')).toContainText(say('footer_tagline', locale));
	if (foreign.length > 0)
		await expect(page.locator('[data-picker] input:checked')).toHaveValue(locale.language);
	if (abroad) await expect(page.locator('[data-picker] select')).toHaveValue(locale.market);
}

const abroad = listed.findLast(({ market }) => market !== defaultLocale.market);
const other = foreign.at(-1);

for (const javaScriptEnabled of [true, false]) {
	test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
		test.use({ javaScriptEnabled });

		if (other) {
			test('picking a language and a country in one step keeps the page and its query, and Back returns', async ({
				page,
				site
			}) => {
				const start = await site.deepLink(defaultLocale);
				const { alternates } = await site.read(start);
				await page.goto(`${start}?ref=a%26b`);

				await pick(page, defaultLocale, other);
				await expectAgreement(page, site, other);
				await expect(page).toHaveURL(
					`${alternates[other.tag] ?? page.url().split('?')[0]}?ref=a%26b`
				);

				await page.goBack();
				await expectAgreement(page, site, defaultLocale);
			});

			test.describe('in a browser that prefers another language', () => {
				test.use({ locale: other.id });

				test('picking the default language keeps it, at the root too', async ({ page }) => {
					await page.goto(href('/'));
					await expectLocale(page, other);
					await pick(page, other, defaultLocale);
					await expectLocale(page, defaultLocale);

					await page.goto(href('/'));
					await expect(page).toHaveURL(href('/'));
					await expectLocale(page, defaultLocale);
				});
			});
		}

		if (abroad) {
			test('picking a country keeps the language, the page and its query', async ({
				page,
				site
			}) => {
				await page.goto(href(listing.route, { query: { sort: 'name' } }));
				const locale = localeNamed(`${defaultLocale.language}-${abroad.market}`);
				await pick(page, defaultLocale, locale);
				await expect(page).toHaveURL(href(listing.route, { locale, query: { sort: 'name' } }));
				await expectAgreement(page, site, locale);
			});
		}
	});
}

for (const locale of foreign.slice(-2)) {
	test(
		`a link into ${locale.tag} changes everything in one frame, and saves nothing`,
		sweep(locale),
		async ({ page, context, site }) => {
			await page.goto(href(listing.route));
			await hydrated(page);
			await page.evaluate(
				(address) => {
					const link = Object.assign(document.createElement('a'), {
						href: address,
						text: 'Elsewhere'
					});
					document.querySelector('main').prepend(link);
					window.frameStates = new Set();
					(function watch() {
						const { lang, dir } = document.documentElement;
						const texts = ['h1', 'footer', 'data'].map(
							(name) => document.querySelector(name)?.textContent
						);
						window.frameStates.add([lang, dir, document.title, ...texts].join());
						requestAnimationFrame(watch);
					})();
				},
				href(listing.route, { locale })
			);

			await page.getByRole('link', { name: 'Elsewhere' }).hover();
			await page.getByRole('link', { name: 'Elsewhere' }).click();
			await expectAgreement(page, site, locale);
			await page.goBack();
			await expectAgreement(page, site, defaultLocale);

			expect(await page.evaluate(() => window.frameStates?.size ?? 0)).toBeLessThanOrEqual(2);
			expect(await context.cookies()).toEqual([]);
		}
	);
}

test(
	'a made-up choice cannot lead off the site',
	{ tag: '@http' },
	async ({ request, baseURL }) => {
		const post = (form) =>
			request.post(href('/api/locale'), {
				form,
				headers: { origin: new URL(baseURL).origin },
				maxRedirects: 0
			});
		for (const from of [
			'//example.org/a/b/c',
			'/\\example.org',
			'javascript:alert(1)',
			'http://[',
			''
		]) {
			const response = await post({ locale: defaultLocale.tag, from });
			expect(response.headers().location, from).toBe(href('/'));
		}
		for (const choice of [{ locale: 'nonsense' }, { language: 'tlh' }, { market: 'ZZ' }, {}]) {
			const unknown = await post({ ...choice, from: '/' });
			expect(unknown.status()).toBe(400);
			expect(unknown.headers()['set-cookie']).toBeUndefined();
		}
	}
);
