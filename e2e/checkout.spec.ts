// Whatever a shopper changes at checkout, and in whatever order, the page shows one total and the
// button places that order. These tests have a shop of their own, with codes and card payment.
import fc from 'fast-check';
import { basePath, currencies } from '#config';
import { formatCountry, formatNumber } from '#lib/i18n/format.ts';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, locales, marketOf } from '#lib/i18n/locale.ts';
import { loadAddressRules } from '#lib/server/selling/address/rules.ts';
import { shippingOptions } from '#lib/server/selling/bill/shipping.ts';
import { addressIn } from '../tests/support/address.ts';
import { sellingShop } from '../tests/support/selling-shop.ts';
import { startStripe } from '../tests/support/stripe.ts';
import {
	expect,
	expectAccessible,
	hydrated,
	openUnhydrated,
	say,
	test as base
} from './fixtures.ts';
import { expectConfirmed, field, fillAddress, summaryPrices } from './support/shopping.ts';

const home = defaultLocale;
const inOwnLanguage = locales.filter(({ language }) => language === home.language);
const abroad = inOwnLanguage.filter((locale) => locale !== home);
const otherCurrency = abroad.find(({ currency }) => currency !== home.currency);

const setCart = (page, value) =>
	page.context().addCookies([{ name: 'cart', value, domain: 'localhost', path: basePath || '/' }]);

const test = base.extend({
	shop: [
		async ({}, use) => {
			const [fixture, stripe] = [sellingShop({ cup: undefined, jug: 5 }), await startStripe()];
			const shop = await fixture.start(stripe.settings);
			const addCode = (...args) => fixture.meridian('discounts', 'add', ...args);
			const small = String(currencies[home.currency].roundTo);
			await addCode('HOME', '--amount', `${home.currency}=${small}`);
			await addCode('TEN', '--percent', '10');
			await addCode('SHIP', '--free-shipping');
			await addCode('ALL', '--percent', '100', '--free-shipping');
			await addCode('LARGE', '--percent', '10', '--minimum', '999999999');
			await use({ ...shop, stripe });
			await fixture.remove();
			stripe.stop();
		},
		{ scope: 'worker' }
	],
	baseURL: ({ shop }, use) => use(shop.url),
	page: async ({ page, shop }, use) => {
		await setCart(page, 'cup=2');
		await page.route(`${shop.stripe.settings.STRIPE_API_URL}/**`, (route) =>
			route.fulfill({ contentType: 'text/html', body: '<h1>Payment page</h1>' })
		);
		await use(page);
	}
});

const named = (page, name) => page.locator(`main [name="${name}"]`);
const orderButton = (page) => page.getByRole('button', { name: say('checkout_place', home) });
const settled = (page) => expect(page.locator('main button[aria-disabled=true]')).toHaveCount(0);

async function open(page, route, locale = home) {
	await page.goto(href(route, { locale }));
	await hydrated(page);
}

async function chooseCountry(page, locale) {
	await field(page, 'country').selectOption(locale.market);
	await expect(named(page, 'shown-country')).toHaveValue(locale.market);
}

async function applyCode(page, code) {
	const input = named(page, 'discount');
	if (!(await input.isVisible())) await page.getByText(say('checkout_discount', home)).click();
	await input.fill(code);
	await input.press('Enter');
}

/** Picks among the methods on offer. Where there is only one, the page shows no choice. */
async function chooseMethod(page, name, index) {
	const radios = await named(page, name).all();
	if (radios.length > 0) await radios[index % radios.length].check();
}

/** Presses the order button once, and compares the order with what the page showed. */
async function expectOrderAsShown(page, shop, locale) {
	await settled(page);
	const shown = await summaryPrices(page, locale);
	await expect(page.getByRole('alert')).toHaveText('');
	await orderButton(page).click();

	await page.waitForURL((url) => url.origin !== shop.url || /[\da-f]{32}$/.test(url.pathname));
	const session = shop.stripe.sessions.find(({ url }) => url === page.url());
	if (session) await page.goto(session.params.success_url);
	else await expectConfirmed(page, locale);
	expect(await summaryPrices(page, locale)).toEqual(shown);
}

const countries = [
	home,
	...abroad.filter((locale) => shippingOptions(marketOf(locale)).length > 1).slice(0, 2),
	...abroad.slice(0, 3)
];
const change = fc.record({
	what: fc.constantFrom(
		'country',
		'country',
		'code',
		'code',
		'shipping',
		'payment',
		'address',
		'reload'
	),
	choice: fc.nat(59),
	// A shopper does not always wait for the new total before the next change.
	waits: fc.boolean()
});
const codes = ['HOME', 'ten', 'SHIP', 'ALL', 'LARGE', ''];

for (let seed = 1; seed <= 24; seed++) {
	const details = { tag: seed > 6 ? ['@release'] : [] };
	test(
		`random changes end in one total and an order, seed ${seed} @order`,
		details,
		async ({ page, shop }) => {
			let locale = home;
			const steps = {
				country: async (choice) => {
					if (abroad.length > 0)
						await chooseCountry(page, (locale = countries[choice % countries.length]));
				},
				code: (choice) => applyCode(page, codes[choice % codes.length]),
				shipping: (choice) => chooseMethod(page, 'shipping', choice),
				payment: (choice) => settled(page).then(() => chooseMethod(page, 'payment', choice)),
				address: () => fillAddress(page, locale),
				reload: () => page.reload().then(() => hydrated(page))
			};

			await open(page, '/checkout');
			for (const { what, choice, waits } of fc.sample(change, {
				seed,
				numRuns: 14,
				unbiased: true
			})) {
				await test.step(`${what} ${choice}`, () => steps[what](choice));
				if (waits) await settled(page);
			}
			await fillAddress(page, locale);
			await expectOrderAsShown(page, shop, locale);
		}
	);
}

test('a wrong code that is typed just before ordering stops the order @order', async ({
	page,
	shop
}) => {
	await open(page, '/checkout');
	await fillAddress(page, home);
	await applyCode(page, '');
	await named(page, 'discount').fill('LARGE');
	await orderButton(page).click({ delay: 400 });
	await expect(named(page, 'discount')).toHaveAttribute('aria-invalid', 'true');
	await expect(page).toHaveURL(shop.url + href('/checkout'));
});

test('a total to confirm is gone once the total changes again @order', async ({ page, shop }) => {
	await open(page, '/checkout');
	await fillAddress(page, home);
	await applyCode(page, '');
	await named(page, 'discount').fill('TEN');
	await orderButton(page).click();
	await expect(page.getByRole('alert')).not.toHaveText('');
	await applyCode(page, 'SHIP');
	await expectOrderAsShown(page, shop, home);
});

if (otherCurrency) {
	test('a code applies again after a detour to another currency @order', async ({ page, shop }) => {
		await open(page, '/checkout');
		await applyCode(page, 'HOME');
		await chooseCountry(page, otherCurrency);
		await expect(named(page, 'discount')).toHaveAttribute('aria-invalid', 'true');
		await chooseCountry(page, home);
		await fillAddress(page, home);
		await expect(page.getByRole('region', { name: say('order_summary', home) })).toContainText(
			'HOME'
		);
		await expectOrderAsShown(page, shop, home);
	});
}

for (const locale of abroad.slice(-1)) {
	test('a billing address keeps its country when the delivery country changes @order', async ({
		page,
		shop
	}) => {
		await open(page, '/checkout');
		await page.getByText(say('checkout_billing', home)).click();
		for (const [name, value] of Object.entries(await addressIn(home))) {
			if (name === 'email') continue;
			const control = named(page, `billing-${name}`);
			const isList = await control.evaluate(({ tagName }) => tagName === 'SELECT');
			await (isList ? control.selectOption(value) : control.fill(value));
		}
		await chooseCountry(page, locale);
		await expect(named(page, 'billing-country')).toHaveValue(home.market);
		await fillAddress(page, locale);
		await expectOrderAsShown(page, shop, locale);
		await expect(page.getByRole('main')).toContainText(formatCountry(home.market, locale));
	});

	test('a country that is chosen before hydration applies @order', async ({ page }) => {
		const hydrate = await openUnhydrated(page, href('/checkout'));
		await field(page, 'country').selectOption(locale.market);
		await hydrate();
		await expect(page).toHaveURL(href('/checkout', { locale }));
	});
}

test('a section that is opened before hydration stays open @order', async ({ page }) => {
	const hydrate = await openUnhydrated(page, href('/checkout'));
	await page.locator('details:has([name="discount"]) summary').click();
	await hydrate();
	await expect(named(page, 'discount')).toBeVisible();
});

const rules = await Promise.all(inOwnLanguage.map((locale) => loadAddressRules(locale)));
const withRegion = (matches) =>
	inOwnLanguage.find(
		(_, index) => rules[index].formatCodes.includes('S') && matches(rules[index].regions)
	);
const regionFromList = withRegion((regions) => regions.length > 0);
const regionAsText = withRegion((regions) => regions.length === 0);

if (regionFromList && regionAsText) {
	const ways = {
		'a new page': (page) => open(page, '/checkout', regionAsText),
		'the country field': (page) => chooseCountry(page, regionAsText)
	};
	for (const [way, move] of Object.entries(ways)) {
		test(`a region does not follow to another country by ${way} @order`, async ({ page }) => {
			await open(page, '/checkout', regionFromList);
			await fillAddress(page, regionFromList);
			await move(page);
			await expect(field(page, 'name')).toHaveValue('Noor');
			await expect(field(page, 'address-level1')).toHaveValue('');
		});
	}
}

const { regions = [] } = rules[inOwnLanguage.indexOf(regionFromList)] ?? {};
const { 'address-level1': ownRegion } = regionFromList ? await addressIn(regionFromList) : {};
const otherRegion = regions.findLast(({ key, postcodes }) => postcodes && key !== ownRegion);

if (otherRegion) {
	test('a postcode warning is confirmed by ordering again @order', async ({ page, shop }) => {
		await open(page, '/checkout', regionFromList);
		await fillAddress(page, regionFromList, { 'address-level1': otherRegion.key });
		await orderButton(page).click();
		await expect(field(page, 'postal-code')).toHaveAttribute('aria-invalid', 'true');
		await orderButton(page).click();
		await page.waitForURL((url) => url.origin !== shop.url);
	});
}

test('typed cart quantities count without pressing Update @order', async ({ page }) => {
	await setCart(page, 'cup=1&jug=1');
	await open(page, '/cart');
	const quantity = (name) => page.getByLabel(say('cart_line_quantity', home, { name }));
	const toCheckout = page.getByRole('link', { name: say('cart_checkout', home) });

	await quantity('jug').fill('9');
	await toCheckout.click();
	await expect(page.getByRole('alert')).toContainText(formatNumber(5, home));
	await expect(page).toHaveURL(href('/cart'));

	await quantity('cup').fill('3');
	await quantity('jug').fill('2');
	await toCheckout.click();
	await expect(page.getByRole('main').getByRole('listitem')).toContainText([
		`${formatNumber(3, home)} ×`,
		`${formatNumber(2, home)} ×`
	]);
	await expect(page).toHaveURL(href('/checkout'));
});

test('Back from the payment page offers to pay another way, with the form filled in @order', async ({
	page,
	shop
}) => {
	await open(page, '/checkout');
	await applyCode(page, 'TEN');
	await fillAddress(page, home);
	const shown = await summaryPrices(page, home);
	await orderButton(page).click();
	await page.getByText('Payment page').waitFor();

	await page.goBack();
	const payOtherwise = page.getByRole('button', { name: say('order_pay_otherwise', home) });
	await payOtherwise.waitFor();
	await expectAccessible(page);
	await payOtherwise.click();
	await expect(page).toHaveURL(href('/checkout'));
	await hydrated(page);
	expect(await summaryPrices(page, home)).toEqual(shown);
	await chooseMethod(page, 'payment', 1);
	await expectOrderAsShown(page, shop, home);
});
