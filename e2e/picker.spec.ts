import { languages } from '#config';
import { formatCountry } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed, localeNamed } from '#lib/i18n/locale.ts';
import { expect, expectLocale, hydrated, say, test } from './fixtures.ts';
import { foreign } from './support/locales.ts';

async function pick(page, from, name) {
	await page.locator('summary', { hasText: say('picker_title', from) }).click();
	await page.getByRole('banner').getByRole('button', { name }).click();
}

/** The page in the browser says what the server says at its address. */
async function expectAgreement(page, site, locale) {
	await expectLocale(page, locale);
	const served = await site.read(page.url());
	expect(served.lang).toBe(locale.tag);
	await expect(page).toHaveTitle(served.titles[0]);
	await expect(page.getByRole('heading', { level: 1 })).toHaveText(served.heading);
	await expect(page.locator('data')).toHaveText(served.prices.map(({ text }) => text));
	await expect(page.getByRole('contentinfo')).toContainText(say('footer_tagline', locale));
	await expect(page.locator('[data-picker] [aria-current]')).toHaveCount(2);
	for (const button of await page.locator('[data-picker] [aria-current]').all()) {
		await expect(button).toHaveAttribute('value', locale.tag);
	}
}

const abroad = listed.findLast(({ market }) => market !== defaultLocale.market);
const other = foreign.at(-1);

for (const javaScriptEnabled of [true, false]) {
	test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
		test.use({ javaScriptEnabled });

		if (other) {
			test('picking a language and a country keeps the page and its query, and Back returns', async ({
				page,
				site
			}) => {
				const start = await site.deepLink(defaultLocale);
				const { alternates } = await site.read(start);
				await page.goto(`${start}?ref=a%26b`);

				const halfway = localeNamed(`${other.language}-${defaultLocale.market}`);
				await pick(page, defaultLocale, languages[other.language].name);
				await expectAgreement(page, site, halfway);
				await pick(page, halfway, formatCountry(other.market, halfway));
				await expectAgreement(page, site, other);
				await expect(page).toHaveURL(
					`${alternates[other.tag] ?? page.url().split('?')[0]}?ref=a%26b`
				);

				if (halfway !== other) await page.goBack();
				await page.goBack();
				await expectAgreement(page, site, defaultLocale);
			});

			test.describe('in a browser that prefers another language', () => {
				test.use({ locale: other.id });

				test('picking the default language keeps it, at the root too', async ({ page }) => {
					await page.goto(href('/'));
					await expectLocale(page, other);
					const halfway = localeNamed(`${defaultLocale.language}-${other.market}`);
					await pick(page, other, languages[defaultLocale.language].name);
					await expectLocale(page, halfway);
					await pick(page, halfway, formatCountry(defaultLocale.market, halfway));
					await expectLocale(page, defaultLocale);

					await page.goto(href('/'));
					await expect(page).toHaveURL(href('/'));
					await expectLocale(page, defaultLocale);
				});
			});
		}

		if (abroad) {
			test('picking a country keeps the language and reprices the listing', async ({
				page,
				site
			}) => {
				await page.goto(href('/products', { query: { sort: 'name' } }));
				await pick(page, defaultLocale, formatCountry(abroad.market, defaultLocale));
				const locale = localeNamed(`${defaultLocale.language}-${abroad.market}`);
				await expect(page).toHaveURL(href('/products', { locale, query: { sort: 'name' } }));
				await expectAgreement(page, site, locale);
				await expect(page.locator(`data:not([data-currency="${abroad.currency}"])`)).toHaveCount(0);
			});
		}
	});
}

for (const locale of foreign.slice(-2)) {
	test(`a link into ${locale.tag} changes everything in one frame, and saves nothing`, async ({
		page,
		context,
		site
	}) => {
		await page.goto(href('/products'));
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
			href('/products', { locale })
		);

		await page.getByRole('link', { name: 'Elsewhere' }).hover();
		await page.getByRole('link', { name: 'Elsewhere' }).click();
		await expectAgreement(page, site, locale);
		await page.goBack();
		await expectAgreement(page, site, defaultLocale);

		expect(await page.evaluate(() => window.frameStates?.size ?? 0)).toBeLessThanOrEqual(2);
		expect(await context.cookies()).toEqual([]);
	});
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
		const unknown = await post({ locale: 'nonsense', from: '/' });
		expect(unknown.status()).toBe(400);
		expect(unknown.headers()['set-cookie']).toBeUndefined();
	}
);
