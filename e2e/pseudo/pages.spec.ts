import { href, hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale, locales } from '#lib/i18n/locale.ts';
import { isLocalized, pageRoutes } from '#lib/i18n/routes.ts';
import { addressIn } from '../../tests/support/address.ts';
import { expect, hydrated, say, test } from '../fixtures.ts';
import { foreign } from '../support/locales.ts';
import { fillAddress } from '../support/shopping.ts';
import { listing } from '../support/site.ts';
import { hardCodedText, overflow } from './faults.ts';
import { grow } from './pseudo-text.js';

async function expectTranslatedAndFitting(page, typed) {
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
		await expectTranslatedAndFitting(page);
	}
});

test('an open menu has no hard-coded text, and does not overflow', async ({ page }) => {
	await page.goto(href('/'));
	await hydrated(page);
	const openers = await page.locator('summary, [popovertarget]').filter({ visible: true }).all();
	// A shop in one locale has no picker.
	if (locales.length > 1) expect(openers).not.toEqual([]);
	for (const opener of openers) {
		await opener.click();
		await expectTranslatedAndFitting(page);
		await page.reload();
	}
	await expectTranslatedAndFitting(page);
});

test('no step from the search to the order has hard-coded text, or overflows', async ({
	page,
	site
}) => {
	const words = (key) => grow(say(key, defaultLocale));
	const press = (role, key) => page.getByRole(role, { name: words(key) }).click();
	const heading = page.getByRole('heading', { level: 1 });
	const typed = Object.values(await addressIn(defaultLocale));

	const add = page.getByRole('button', { name: words('cart_add') });
	for (const address of [href('/products'), ...(await site.products(defaultLocale))]) {
		if (!(await add.isVisible())) await page.goto(address);
	}
	await hydrated(page);
	await page
		.getByRole('search')
		.getByRole('combobox')
		.first()
		.fill((await heading.innerText()).slice(0, 4));
	await expect(page.getByRole('combobox', { expanded: true })).toBeVisible();
	await expectTranslatedAndFitting(page);
	await page.keyboard.press('Escape');

	await add.click();
	await page.getByRole('link', { name: words('cart_view') }).waitFor();
	await expectTranslatedAndFitting(page);

	await press('link', 'cart_view');
	await expect(heading).toHaveText(words('cart_title'));
	await expectTranslatedAndFitting(page);

	await press('link', 'cart_checkout');
	await page.getByRole('group', { name: words('address_title') }).waitFor();
	await page.getByRole('main').getByRole('button').click();
	await expect(page.getByRole('alert')).toHaveText(words('checkout_invalid'));
	await expectTranslatedAndFitting(page);

	await fillAddress(page, defaultLocale);
	await press('button', 'checkout_place');
	await expect(heading).toHaveText(words('order_confirmed'));
	// An invoice's number is the same in every language.
	await expectTranslatedAndFitting(page, [...typed, 'INV-']);
});

for (const locale of foreign.slice(0, 1)) {
	test.describe(() => {
		test.use({ locale: locale.id });

		test('the offer of another language has no hard-coded text, and does not overflow', async ({
			page
		}) => {
			await page.goto(href(listing.route));
			await expect(
				page
					.locator(`body [lang="${locale.tag}"]:not([translate=no])`)
					.filter({ visible: true })
					.first()
			).toBeVisible();
			await expectTranslatedAndFitting(page);
		});
	});
}
