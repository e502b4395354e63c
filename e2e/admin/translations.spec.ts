import { defaultLocale } from '#lib/i18n/locale.ts';
import { textFiles } from '../../tests/support/written-content.ts';
import { expectLocale } from '../fixtures.ts';
import { foreign } from '../support/locales.ts';
import { adminPath, expect, expectAccessible, hydrated, say, test } from './fixtures.ts';

// A shop with one language has only its source to edit.
const target = foreign.find(({ language }) => language === 'ar') ?? foreign[0] ?? defaultLocale;

/** Adds a page to the shop, and opens its source in the editor. Returns the back office's words. */
async function editSource(page, shop, id) {
	shop.content.write(textFiles('pages', id));
	const url = adminPath(`/translations/${defaultLocale.language}/edit?text=content:pages/${id}`);
	await expect.poll(async () => (await page.request.get(url)).status()).toBe(200);
	await page.goto(url);
	await hydrated(page);
	const chain = [await page.locator('html').getAttribute('lang'), ...defaultLocale.chain];
	return (key, inputs) =>
		say(key, { chain: chain.flatMap((tag) => [tag, tag.split('-')[0]]) }, inputs);
}

test('a translator goes from an outdated text to the live page', async ({ page, shop }) => {
	const words = await editSource(page, shop, 'care');
	const summary = page.getByLabel(words('admin_field_summary'), { exact: true });
	const saved = page.getByRole('status').filter({ hasText: words('admin_text_saved') });
	await summary.fill('About daily care');
	await page.getByRole('button', { name: words('admin_text_save'), exact: true }).click();
	await expect(saved).toBeVisible();

	await page.getByRole('link', { name: words('admin_translations') }).click();
	await expect(page.getByRole('heading', { level: 1 })).toHaveText(words('admin_translations'));
	await expectAccessible(page);
	const filter = target === defaultLocale ? '?kind=pages' : '?kind=pages&status=outdated';
	await page.locator(`a[href$="/${target.language}${filter}"]`).click();
	const listed = page.getByRole('link', { name: `care ${defaultLocale.language}` });
	await expect(listed).toBeVisible();
	await expectAccessible(page);
	await listed.click();

	await expect(summary).toHaveAttribute('lang', target.language);
	await expect(summary).toHaveAttribute('dir', target.dir);
	if (target !== defaultLocale) {
		await expect(page.getByRole('insertion')).toHaveText('daily');
		await expect(summary).toBeFocused();
	}
	await expectAccessible(page);
	const live = await page
		.getByRole('link', { name: words('admin_text_live') })
		.getAttribute('href');
	await summary.fill('عن العناية اليومية');
	await summary.press('ControlOrMeta+Enter');
	await expect(saved).toBeVisible();
	await expect(page).not.toHaveURL(/care/);

	await page.goto(live);
	await expectLocale(page, target);
	await expect(page.getByRole('main')).toContainText('عن العناية اليومية');
});

test('typed text outlasts a refusal, and the end of the session', async ({ page, shop }) => {
	const words = await editSource(page, shop, 'repairs');
	const [title, slug] = ['admin_field_title', 'admin_field_slug'].map((key) =>
		page.getByLabel(words(key), { exact: true })
	);
	await title.fill('Mending');
	await slug.fill('Not a slug');
	await title.press('ControlOrMeta+Enter');
	await expect(slug).toHaveAccessibleDescription(words('admin_fault_slug'));
	await expect(slug).toBeFocused();
	await expect(title).toHaveValue('Mending');

	await slug.fill('mending');
	await page.context().clearCookies();
	await slug.press('ControlOrMeta+Enter');
	await expect(page.getByText(words('admin_text_cut_off'))).toBeVisible();
	await expect(slug).toHaveValue('mending');
});
