// People share browsers: nothing of one customer may be left for the next.
import { href } from '#lib/i18n/href.ts';
import { defaultLocale as locale } from '#lib/i18n/locale.ts';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { createLink } from '#lib/server/platform/sign-in/tokens.ts';
import { expect, hydrated, say, test } from './fixtures.ts';
import { field, openProduct } from './support/shopping.ts';

const press = (page, key) =>
	page.getByRole('button', { name: say(key, locale), exact: true }).click();
const storage = (page) => page.evaluate(() => JSON.stringify([sessionStorage, localStorage]));

async function open(page, route) {
	await page.goto(href(route));
	await hydrated(page);
}

/** The link is made directly, because the suite shares one client's limit on sign-in mail. */
async function signIn(page, email) {
	const db = await openDatabase({ DATA_DIR: process.env.SHOP_DATA_DIR });
	const link = await createLink(db, { purpose: 'customer' }, email);
	await db.destroy();
	await page.goto(href('/service/account', { query: { link } }));
	await press(page, 'account_sign_in');
	await page.getByText(email).waitFor();
}

async function signOut(page) {
	await open(page, '/service/account');
	await press(page, 'account_sign_out');
	await page.getByLabel(say('address_email', locale)).waitFor();
}

async function erase(page) {
	await open(page, '/service/account');
	await page.getByText(say('account_erase', locale), { exact: true }).click();
	await press(page, 'account_erase_confirm');
	await expect(page.getByRole('alert')).toHaveText(say('account_erased', locale));
}

async function typeStreet(page) {
	await open(page, '/checkout');
	await field(page, 'address-line1').fill('Private Lane 1');
	await expect.poll(() => storage(page)).toContain('Private Lane');
}

async function expectForm(page, email) {
	await hydrated(page);
	await expect(field(page, 'email')).toHaveValue(email);
	await expect(field(page, 'address-line1')).toHaveValue('');
}

let first;

test.beforeEach(async ({ page, site }, { testId }) => {
	first = `${testId}@example.com`;
	const add = await openProduct(page, site, locale);
	await Promise.all([page.waitForResponse(/\?\/add$/), add.click()]);
});

test("the next customer in a tab gets none of the last one's details @order", async ({ page }) => {
	await signIn(page, first);
	await typeStreet(page);
	await signOut(page);
	await signIn(page, 'second@example.com');
	await open(page, '/checkout');
	await expectForm(page, 'second@example.com');
});

test('a customer does not get what a guest typed in the tab @order', async ({ page }) => {
	await typeStreet(page);
	await signIn(page, first);
	await open(page, '/checkout');
	await expectForm(page, first);
});

for (const [name, leave] of Object.entries({ 'signing out': signOut, erasure: erase })) {
	test(`after ${name}, neither storage nor Back has the details @order`, async ({ page }) => {
		await signIn(page, first);
		await typeStreet(page);
		await leave(page);
		await expect.poll(() => storage(page)).not.toMatch(/Private Lane|@example/);

		while (!page.url().endsWith(href('/checkout'))) await page.goBack();
		await page.waitForLoadState('networkidle');
		await expectForm(page, '');
	});
}

test('signing out in one tab empties the checkout in another @order', async ({ page, context }) => {
	await signIn(page, first);
	await typeStreet(page);
	await signOut(await context.newPage());
	await expectForm(page, '');
	expect(await storage(page)).not.toMatch(/Private Lane|@example/);
});

test('a page that returns from the back/forward cache is loaded anew @order', async ({
	page,
	context
}) => {
	await signIn(page, first);
	await hydrated(page);
	await context.clearCookies();
	// Playwright turns that cache off, so the test sends the event that a browser would.
	await page.evaluate(() =>
		dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
	);
	await expect(page.getByText(first)).toHaveCount(0);
});

test('jumping back to a checkout that was left by a link shows no details @order', async ({
	page
}) => {
	await signIn(page, first);
	await typeStreet(page);
	await page.getByRole('link', { name: say('account_title', locale) }).click();
	await press(page, 'account_sign_out');
	await page.getByLabel(say('address_email', locale)).waitFor();

	await page.evaluate((path) => {
		navigation.traverseTo(navigation.entries().findLast(({ url }) => url.endsWith(path)).key);
	}, href('/checkout'));
	await page.waitForURL(href('/checkout'), { waitUntil: 'networkidle' });
	await expectForm(page, '');
});
