import { href } from '#lib/i18n/href.ts';
import { characterClass } from '#lib/server/seo/share/unicode-range.ts';
import { expect, hydrated, test } from './fixtures.ts';
import { listing } from './support/site.ts';

async function fetchedFonts() {
	return [...(await document.fonts.ready)]
		.filter(({ status }) => status !== 'unloaded')
		.map(({ family, unicodeRange }) => ({ family, unicodeRange }));
}

test('a page fetches no font for the languages in its closed picker', async ({ page }) => {
	await page.goto(href(listing.route));
	await hydrated(page);
	// Only some builds of Chromium lay out a closed menu unasked, but all do once it is measured.
	const boxes = await page
		.locator('header details > :not(summary)')
		.evaluateAll((menus) => menus.map((menu) => menu.getClientRects().length));
	expect(Math.max(...boxes)).toBe(0);

	const fonts = await page.evaluate(fetchedFonts);
	const shown = await page.locator('body').innerText();
	expect(fonts.filter(({ unicodeRange }) => !characterClass(unicodeRange).test(shown))).toEqual([]);
});
