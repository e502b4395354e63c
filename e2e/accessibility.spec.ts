import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { expect, expectAccessible, hydrated, say, test } from './fixtures.ts';
import { onePerLanguage, sweep } from './support/locales.ts';

for (const locale of onePerLanguage) {
	test(
		`every kind of page passes axe and fits 320 px in ${locale.tag} @phone`,
		sweep(locale),
		async ({ page, site }) => {
			test.slow();
			const viewport = page.viewportSize();
			const kinds = await site.kinds(locale);
			for (const address of [...kinds.map(({ address }) => address), site.missing(locale)]) {
				await page.setViewportSize(viewport);
				await page.goto(address);
				await hydrated(page);
				await expectAccessible(page);

				await page.setViewportSize({ width: 320, height: 640 });
				const width = await page.locator('html').evaluate((html) => html.scrollWidth);
				expect(width, address).toBeLessThanOrEqual(320);
			}
		}
	);
}

test('the skip link comes first', async ({ page }) => {
	await page.goto(href('/'));
	await page.keyboard.press('Tab');
	const skip = page.getByRole('link', { name: say('nav_skip', defaultLocale) });
	await expect(skip).toBeFocused();
	await expect(skip).toBeInViewport();
});

if (listed.length > 1) {
	test('the picker works by keyboard @phone', async ({ page }) => {
		await page.goto(href('/'));
		await hydrated(page);
		for (const key of ['Tab', 'Tab', 'Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
		const picker = page.locator('[data-picker]');
		await expect(picker.locator(':is(input:checked, select):focus')).toBeVisible();
		await expectAccessible(page);

		await page.keyboard.press('Escape');
		await expect(picker.getByRole('button')).toBeHidden();
		await expect(picker.locator('summary')).toBeFocused();
	});
}
