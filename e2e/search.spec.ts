import { href } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { expect, expectAccessible, hydrated, say, test } from './fixtures.ts';
import { onePerLanguage, sweep } from './support/locales.ts';
import { listing, mayBeEmpty } from './support/site.ts';

const searchBox = (page, locale) => page.getByLabel(say('search_label', locale), { exact: true });
const suggestions = (page) => page.getByRole('search').getByRole('option');

async function findName(site, locale) {
	const [url] = await site.entries(locale);
	test.skip(mayBeEmpty && !url, 'The deployment has nothing to search for.');
	return (await site.read(url)).heading.slice(0, 100);
}

async function openListing(page, locale) {
	await page.goto(href(listing.route, { locale }));
	await hydrated(page);
	return searchBox(page, locale);
}

for (const locale of onePerLanguage) {
	test(
		`a suggestion leads to its page by keyboard in ${locale.tag}`,
		sweep(locale),
		async ({ page, site }) => {
			const name = await findName(site, locale);
			const box = await openListing(page, locale);
			await expect(box).toHaveRole('combobox');
			await page.evaluate(() => (window.sameDocument = true));

			await box.fill(name);
			await expect(suggestions(page).filter({ hasText: name }).first()).toBeVisible();
			await expect(box).toHaveAttribute('aria-expanded', 'true');
			await box.press('ArrowDown');
			const first = suggestions(page).first();
			await expect(first).toHaveAttribute('aria-selected', 'true');
			await expect(box).toHaveAttribute('aria-activedescendant', await first.getAttribute('id'));
			const address = await first.getAttribute('href');

			await box.press('Enter');
			await expect(page).toHaveURL(new URL(address, page.url()).href);
			await expect(suggestions(page)).toHaveCount(0);
			expect(await page.evaluate(() => window.sameDocument)).toBe(true);
		}
	);

	test.describe('with JavaScript off', () => {
		test.use({ javaScriptEnabled: false });

		test(`a page is found by its name in ${locale.tag}`, sweep(locale), async ({ page, site }) => {
			const name = await findName(site, locale);
			await page.goto(href(listing.route, { locale }));
			await searchBox(page, locale).fill(name);
			await searchBox(page, locale).press('Enter');

			await expect(page.getByRole('heading', { level: 1 })).toContainText(name);
			await expect(searchBox(page, locale)).toHaveValue(name);
			await expect(page.getByRole('main').getByRole('link', { name }).first()).toBeVisible();
		});
	});
}

test('the list is accessible, closes on Escape, opens on ArrowDown and takes a click', async ({
	page,
	site
}) => {
	const name = await findName(site, defaultLocale);
	const box = await openListing(page, defaultLocale);
	await box.fill(name);
	await expect(suggestions(page).first()).toBeVisible();
	await box.press('ArrowUp');
	await expect(suggestions(page).last()).toHaveAttribute('aria-selected', 'true');
	await expectAccessible(page);

	await box.press('Escape');
	await expect(box).toHaveAttribute('aria-expanded', 'false');
	await expect(box).toHaveValue(name);
	await box.press('ArrowDown');
	await suggestions(page).last().click();
	await expect(page).toHaveURL(/\?q=/);
	await expect(page.getByRole('main').getByRole('link', { name }).first()).toBeVisible();
});

test('keys that belong to an IME neither move through the list nor choose from it', async ({
	page
}) => {
	const box = await openListing(page, defaultLocale);
	await box.focus();
	const ime = await page.context().newCDPSession(page);
	await ime.send('Input.imeSetComposition', { text: 'まぐ', selectionStart: 2, selectionEnd: 2 });
	await expect(suggestions(page).first()).toBeVisible();

	const isLeftAlone = (key, state) =>
		box.evaluate(
			(input, init) =>
				input.dispatchEvent(new KeyboardEvent('keydown', { ...init, cancelable: true })),
			{ key, ...state }
		);
	expect(await isLeftAlone('ArrowDown', { isComposing: true })).toBe(true);
	expect(await isLeftAlone('Escape', { isComposing: true })).toBe(true);
	await expect(box).toHaveAttribute('aria-activedescendant', '');

	await ime.send('Input.insertText', { text: 'マグ' });
	await expect(box).toHaveValue('マグ');
	expect(await isLeftAlone('ArrowDown', {})).toBe(false);
	expect(await isLeftAlone('Enter', { keyCode: 229 })).toBe(true);
});

test('a search that finds nothing offers a link to the listing', async ({ page }) => {
	const box = await openListing(page, defaultLocale);
	await box.fill('qxzjwvkq');
	await box.press('Enter');
	await expect(page.getByText(say('search_empty_hint', defaultLocale))).toBeVisible();
	await expectAccessible(page);

	await page
		.getByRole('main')
		.getByRole('link', { name: say('search_all_products', defaultLocale) })
		.click();
	await expect(page).toHaveURL(new URL(href(listing.route), page.url()).href);
	await expect(box).toHaveValue('');
});
