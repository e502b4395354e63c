import { href } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { expect, openUnhydrated, say, test } from './fixtures.ts';
import { onePerLanguage, sweep } from './support/locales.ts';
import { listing } from './support/site.ts';

// No locale of the site formats as this browser does, so text formatted in the browser will differ.
test.use({ locale: 'mr-IN', timezoneId: 'Pacific/Kiritimati' });

const visibleText = (page) =>
	page.evaluate(() => ({
		lang: document.documentElement.lang,
		dir: document.documentElement.dir,
		title: document.title,
		text: document.body.innerText
	}));

for (const locale of onePerLanguage) {
	test(`hydration changes no text in ${locale.tag}`, sweep(locale), async ({ page, site }) => {
		for (const { address } of await site.kinds(locale)) {
			const hydrate = await openUnhydrated(page, address);
			const before = await visibleText(page);
			await hydrate();
			expect(await visibleText(page), address).toEqual(before);
		}
	});
}

test('what is typed or chosen before hydration stays', async ({ page }) => {
	const hydrate = await openUnhydrated(page, href(listing.route));
	const search = page.getByLabel(say('search_label', defaultLocale), { exact: true });
	await search.fill('blue');
	const picker = page.locator('[data-picker]');
	for (const summary of await picker.locator('summary').all()) await summary.click();
	for (const radio of await picker.getByRole('radio').last().all()) await radio.check();
	for (const list of await picker.getByRole('combobox').all())
		await list.selectOption(await list.getByRole('option').last().getAttribute('value'));
	const choice = () =>
		picker.locator('form').evaluateAll((forms) => forms.map((form) => [...new FormData(form)]));
	const chosen = await choice();

	await hydrate();
	await expect(search).toHaveValue('blue');
	expect(await choice()).toEqual(chosen);
});
