import { readFile } from 'node:fs/promises';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed, locales, marketOf } from '#lib/i18n/locale.ts';
import { shippingOptions } from '#lib/server/selling/bill/shipping.ts';
import { isTaxedByRegion } from '#lib/server/selling/bill/tax.ts';
import {
	expect,
	expectAccessible,
	expectLocale,
	hydrated,
	openUnhydrated,
	say,
	test
} from './fixtures.ts';
import { onePerLanguage, sweep } from './support/locales.ts';
import {
	expectConfirmed,
	field,
	fillAddress,
	openProduct,
	summaryPrices
} from './support/shopping.ts';

async function expectMail(page, locale) {
	const [number] = (await page.title()).match(/\d+/);
	const file = `${process.env.SHOP_DATA_DIR}/mail/${number}-confirmation.eml`;
	await expect
		.poll(() => readFile(file, 'utf8').catch(() => ''))
		.toContain(`Content-Language: ${locale.tag}\r\n`);
}

for (const [turn, locale] of listed.entries()) {
	test(
		`a shopper buys in ${locale.tag} without a reload @order`,
		sweep(locale),
		async ({ page, site }) => {
			const press = (role, key) => page.getByRole(role, { name: say(key, locale) }).click();
			const check = async () => {
				await expectLocale(page, locale);
				if (onePerLanguage.includes(locale)) await expectAccessible(page);
			};
			const add = await openProduct(page, site, locale, turn);
			await hydrated(page);
			let reloads = 0;
			page.on('load', () => reloads++);

			await add.click();
			await press('link', 'cart_view');
			await expect(page.getByRole('heading', { level: 1 })).toHaveText(say('cart_title', locale));
			await check();

			await press('link', 'cart_checkout');
			await page.getByRole('group', { name: say('address_title', locale) }).waitFor();
			await page
				.getByRole('region', { name: say('order_summary', locale) })
				.getByRole('button')
				.click();
			await expect(page.getByRole('alert')).toHaveText(say('checkout_invalid', locale));
			await check();

			await fillAddress(page, locale);
			const seen = await summaryPrices(page, locale);
			await press('button', 'checkout_place');
			await expectConfirmed(page, locale);
			expect(await summaryPrices(page, locale)).toEqual(seen);
			await check();
			await expectMail(page, locale);
			expect(reloads).toBe(0);

			await page.goBack();
			await expect(page).toHaveURL(href('/cart', { locale }));
			await expect(page.getByText(say('cart_empty', locale))).toBeVisible();
		}
	);
}

test.describe('without JavaScript', () => {
	test.use({ javaScriptEnabled: false });

	for (const [turn, locale] of onePerLanguage.entries()) {
		test(`a shopper buys in ${locale.tag} @order`, sweep(locale), async ({ page, site }) => {
			const press = (role, key) => page.getByRole(role, { name: say(key, locale) }).click();
			await (await openProduct(page, site, locale, listed.length + turn)).click();
			await press('link', 'cart_checkout');
			await fillAddress(page, locale);
			if (isTaxedByRegion(marketOf(locale))) await press('button', 'checkout_review');

			const seen = await summaryPrices(page, locale);
			await press('button', 'checkout_place');
			await expectConfirmed(page, locale);
			await expectLocale(page, locale);
			expect(await summaryPrices(page, locale)).toEqual(seen);
			await expectMail(page, locale);
		});
	}
});

async function openCheckout(page, site, locale) {
	const add = await openProduct(page, site, locale);
	await hydrated(page);
	await add.click();
	await page.getByRole('link', { name: say('cart_view', locale) }).waitFor();
	await page.goto(href('/checkout', { locale }));
	await hydrated(page);
}

const typed = { email: 'noor@example.com', name: 'Noor', 'address-line1': 'Harbour 1' };

async function type(page) {
	for (const [name, value] of Object.entries(typed)) await field(page, name).fill(value);
}

async function expectTyped(page) {
	for (const [name, value] of Object.entries(typed)) {
		await expect(field(page, name)).toHaveValue(value);
	}
}

const { language, market } = defaultLocale;
const abroad = locales.findLast((other) => other.language === language && other.market !== market);
const translated = locales.find((other) => other.language !== language && other.market === market);

test('what is typed outlives a reload, Back and another language, but not the order @order', async ({
	page,
	site
}) => {
	const locale = translated ?? defaultLocale;
	await openCheckout(page, site, defaultLocale);
	await type(page);
	await page.reload();
	await expectTyped(page);

	await page.getByRole('link', { name: say('checkout_edit_cart', defaultLocale) }).click();
	await expect(page).toHaveURL(href('/cart', { locale: defaultLocale }));
	await page.goBack();
	await expectTyped(page);

	await page.goto(href('/checkout', { locale }));
	await expectTyped(page);
	await fillAddress(page, locale);
	await page.getByRole('button', { name: say('checkout_place', locale) }).click();
	await expectConfirmed(page, locale);
	expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain('Noor');
});

if (abroad) {
	test('another country keeps the cart and what is typed @order', async ({ page, site }) => {
		await openCheckout(page, site, defaultLocale);
		await type(page);
		await field(page, 'country').selectOption(abroad.market);
		await expect(page).toHaveURL(href('/checkout', { locale: abroad }));
		await expectLocale(page, abroad);
		await expectTyped(page);

		await fillAddress(page, abroad);
		const seen = await summaryPrices(page, abroad);
		await page.getByRole('button', { name: say('checkout_place', abroad) }).click();
		await expectConfirmed(page, abroad);
		expect(await summaryPrices(page, abroad)).toEqual(seen);
	});

	test.describe('without JavaScript', () => {
		test.use({ javaScriptEnabled: false });

		test('another country keeps the cart and what is typed @order', async ({ page, site }) => {
			const locale = defaultLocale;
			await (await openProduct(page, site, locale)).click();
			await page.getByRole('link', { name: say('cart_checkout', locale) }).click();
			await type(page);
			await field(page, 'country').selectOption(abroad.market);
			await page.getByRole('button', { name: say('checkout_update', locale) }).click();
			await expect(page).toHaveURL(href('/checkout', { locale: abroad }));
			await expectTyped(page);
		});
	});
}

const withChoice = listed.find((locale) => shippingOptions(marketOf(locale)).length > 1);

if (withChoice) {
	test('the total follows a shipping method chosen before hydration', async ({ page, site }) => {
		const locale = withChoice;
		await openCheckout(page, site, locale);
		const standard = await summaryPrices(page, locale);
		const hydrate = await openUnhydrated(page, href('/checkout', { locale }));
		const methods = page.getByRole('group', { name: say('checkout_shipping', locale) });
		await methods.getByRole('radio').last().check();
		await hydrate();
		await expect.poll(() => summaryPrices(page, locale)).not.toEqual(standard);
		await expect(methods.getByRole('radio').last()).toBeChecked();
	});

	test('the total follows the shipping method, and is the one ordered @order', async ({
		page,
		site
	}) => {
		const locale = withChoice;
		await openCheckout(page, site, locale);
		await fillAddress(page, locale);
		const standard = await summaryPrices(page, locale);
		const methods = page.getByRole('group', { name: say('checkout_shipping', locale) });
		await methods.getByRole('radio').last().check();
		await expect.poll(() => summaryPrices(page, locale)).not.toEqual(standard);

		const seen = await summaryPrices(page, locale);
		await page.getByRole('button', { name: say('checkout_place', locale) }).click();
		await expectConfirmed(page, locale);
		expect(await summaryPrices(page, locale)).toEqual(seen);
	});
}
