import { href, hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { isLocalized, pageRoutes } from '#lib/i18n/routes.ts';
import { expect, hydrated, test } from '../fixtures.ts';
import { foreign } from '../support/locales.ts';
import { hardCodedText, overflow } from './faults.ts';
import { grow } from './pseudo-text.js';

async function expectSound(page, typed) {
	await hydrated(page);
	expect.soft(await hardCodedText(page, typed), `hard-coded on ${page.url()}`).toEqual([]);
	expect.soft(await overflow(page), `overflow on ${page.url()}`).toEqual([]);
}

test('no page has hard-coded text, or overflows with 40% more', async ({ page, site }) => {
	const pages = await site.pages(defaultLocale);
	const unlocalized = pageRoutes.filter((route) => !isLocalized(route) && !route.includes('['));
	const addresses = [
		...pages.map(({ address }) => address),
		...unlocalized.map((route) => hrefOf(route)),
		href('/search', { query: { q: grow('qqqq') } }),
		site.missing(defaultLocale)
	];
	expect(pages.length).toBeGreaterThan(0);
	for (const address of addresses) {
		await page.goto(address);
		await expectSound(page);
	}
});

test('nor do the menus, once they are open', async ({ page }) => {
	await page.goto(href('/'));
	await hydrated(page);
	for (const opener of await page
		.locator('summary, [popovertarget]')
		.filter({ visible: true })
		.all()) {
		await opener.click();
		await expectSound(page);
		await page.reload();
	}
	await expectSound(page);
});

for (const locale of foreign.slice(0, 1)) {
	test.describe(() => {
		test.use({ locale: locale.id });

		test('nor does the offer of another language', async ({ page }) => {
			await page.goto(href('/products'));
			await expect(
				page
					.locator(`body [lang="${locale.tag}"]:not([translate=no])`)
					.filter({ visible: true })
					.first()
			).toBeVisible();
			await expectSound(page);
		});
	});
}
