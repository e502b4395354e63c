import { defaultLocale } from '#lib/i18n/locale.ts';
import { newShopper } from '../../tests/support/shopper.ts';
import { sayToStaff as say } from '../../tests/support/staff.ts';
import { productFiles, productPath } from '../../tests/support/written-content.ts';
import { adminPath, expect, expectAccessible, hydrated, test } from './fixtures.ts';

/** Sends a form, and waits for the page that answers. */
async function press(page, key) {
	const answered = page.waitForEvent('framenavigated');
	await page.getByRole('button', { name: say(key), exact: true }).click();
	await answered;
	await hydrated(page);
}

const follow = (page, key) => page.getByRole('link', { name: say(key) }).click();

test('an owner goes from signing in to a refunded order', async ({ page, shop }) => {
	shop.content.write(productFiles('jug'));
	const shopper = newShopper(shop);
	await expect.poll(async () => (await shopper.request(productPath('jug'))).status).toBe(200);
	const { location } = await shopper.buy('SKU-jug', 2, { name: 'Zoë Müller' });
	const main = page.getByRole('main');
	const done = main.getByRole('status');

	await hydrated(page);
	await page.getByLabel(say('admin_orders_search')).fill('muller');
	await press(page, 'admin_orders_find');
	const row = page.getByRole('row', { name: 'Zoë Müller' });
	await expect(row).toContainText(say('admin_orders_unpaid'));
	await expectAccessible(page);
	await row.getByRole('link').click();

	await press(page, 'admin_order_mark_paid');
	await expect(done).toHaveText(say('admin_done_paid'));
	await page.getByLabel(say('admin_order_tracking')).fill('JJD0001');
	await press(page, 'admin_order_ship');
	await expect(done).toHaveText(say('admin_done_shipped'));
	expect((await shopper.request(location)).text).toContain('JJD0001');

	const amount = page.getByLabel(say('admin_order_refund_amount', defaultLocale));
	await page.getByText(say('admin_order_refund'), { exact: true }).click();
	await amount.fill('99999999');
	await press(page, 'admin_order_refund_confirm');
	await expect(amount).toHaveAccessibleDescription(new RegExp(say('admin_refused_bad_amount')));
	await expectAccessible(page);
	await amount.fill('5');
	await press(page, 'admin_order_refund_confirm');
	await expect(main).toContainText(say('admin_orders_partly_refunded'));

	await page.getByText(say('admin_order_refund_lines'), { exact: true }).click();
	await page.getByRole('spinbutton', { name: 'SKU-jug' }).fill('1');
	await expectAccessible(page);
	await press(page, 'admin_order_refund_confirm');

	await page.getByText(say('admin_order_refund'), { exact: true }).click();
	await press(page, 'admin_order_refund_confirm');
	await expect(page.getByRole('link', { name: /CN-\d+/ })).toHaveCount(3);
	await expect(main).not.toContainText(say('admin_order_refund'));
	await page.getByRole('link', { name: /INV-\d+/ }).click();
	await expect(page.getByRole('heading', { level: 1 })).toContainText('INV-');
	await expectAccessible(page);
});

test('an owner adds a discount code on a phone, and removes it', async ({ page }) => {
	await page.setViewportSize({ width: 360, height: 740 });
	await page.goto(adminPath('/discounts'));
	await hydrated(page);
	await follow(page, 'admin_code_new');
	const percent = page.getByLabel(say('admin_code_percent'));
	await page.getByLabel(say('admin_code'), { exact: true }).fill('spring');
	await percent.fill('110');
	await press(page, 'admin_code_add');
	await expect(percent).toHaveAccessibleDescription(say('admin_code_fault_percent'));
	await expectAccessible(page);

	await percent.fill('10');
	await press(page, 'admin_code_add');
	const row = page.getByRole('row', { name: 'SPRING' });
	await expect(row).toBeVisible();
	await expectAccessible(page);
	await row.getByRole('button', { name: say('admin_code_remove') }).click();
	await expect(page.getByText(say('admin_code_none'))).toBeVisible();
});
