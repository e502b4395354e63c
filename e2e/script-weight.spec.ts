import { href } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { expect, test } from './fixtures.ts';
import { scriptWeight } from './support/script-weight.ts';
import { listing } from './support/site.ts';

const maxKilobytes = 55;

test(`the listing loads at most ${maxKilobytes} KB of JavaScript`, async ({ page }) => {
	expect(await scriptWeight(page, href(listing.route))).toBeLessThanOrEqual(maxKilobytes);
});

test(`a page from the listing loads at most ${maxKilobytes} KB of JavaScript`, async ({
	page,
	site
}) => {
	const address = await site.deepLink(defaultLocale);
	expect(await scriptWeight(page, address)).toBeLessThanOrEqual(maxKilobytes);
});
