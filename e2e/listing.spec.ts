import { selectAll, selectOne } from 'css-select';
import { DomUtils, parseDocument } from 'htmlparser2';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed, locales } from '#lib/i18n/locale.ts';
import { entryHref } from '#lib/server/catalog/content/urls.ts';
import { expect, expectAccessible, hydrated, openUnhydrated, say, test } from './fixtures.ts';
import { onePerLanguage, sweep } from './support/locales.ts';
import { hasProducts, ownProducts } from './support/products.ts';

const cardsOn = (page) => page.getByRole('main').getByRole('listitem');

/** Opens the listing and counts its cards. */
async function openListing(page, locale) {
	await page.goto(href('/products', { locale }));
	await hydrated(page);
	await expect(cardsOn(page).first()).toBeVisible();
	return cardsOn(page).count();
}

async function sortBy(page, locale, sort) {
	await page.getByLabel(say('listing_sort', locale)).selectOption(sort);
	await expect(page).toHaveURL(new RegExp(`sort=${sort}`));
}

if (hasProducts) {
	for (const locale of onePerLanguage) {
		test(
			`the listing sorts by name and price in ${locale.tag}, with no reload`,
			sweep(locale),
			async ({ page }) => {
				const count = await openListing(page, locale);
				await page.evaluate(() => (window.sameDocument = true));

				await sortBy(page, locale, 'name');
				await expect(async () => {
					const names = (await cardsOn(page).getByRole('link').allTextContents()).map((name) =>
						name.trim()
					);
					expect(names).toHaveLength(count);
					expect(names).toEqual(
						names.toSorted(new Intl.Collator(locale.id, { numeric: true }).compare)
					);
				}).toPass({ timeout: 15_000 });

				await sortBy(page, locale, 'price-asc');
				await expect(async () => {
					const prices = await cardsOn(page).evaluateAll((cards) =>
						cards.map((card) => Number(card.querySelector('data').value))
					);
					expect(prices).toHaveLength(count);
					expect(prices).toEqual(prices.toSorted((a, b) => a - b));
				}).toPass({ timeout: 15_000 });
				expect(await page.evaluate(() => window.sameDocument)).toBe(true);
			}
		);
	}

	test('the server sorts the listing in every locale', { tag: '@http' }, async ({ request }) => {
		async function cardsIn(locale, sort) {
			const response = await request.get(href('/products', { locale, query: { sort } }));
			return selectAll('main .cards > li', parseDocument(await response.text()));
		}

		for (const locale of listed) {
			const names = (await cardsIn(locale, 'name')).map((card) =>
				DomUtils.textContent(selectOne('a', card)).trim()
			);
			const prices = (await cardsIn(locale, 'price-asc')).map((card) =>
				Number(selectOne('data', card).attribs.value)
			);
			expect([names.length > 0, prices.length], locale.tag).toEqual([true, names.length]);
			expect(names).toEqual(
				names.toSorted(new Intl.Collator(locale.id, { numeric: true }).compare)
			);
			expect(prices).toEqual(prices.toSorted((a, b) => a - b));
		}
	});

	test('the sale filter leaves only reduced products, and Back undoes it', async ({ page }) => {
		const before = await openListing(page, defaultLocale);
		const reduced = cardsOn(page).filter({ hasText: say('price_regular', defaultLocale) });
		const names = await reduced.getByRole('link').allTextContents();
		expect(before).toBeLessThanOrEqual(24);

		const filter = page.getByRole('checkbox', { name: say('listing_sale', defaultLocale) });
		await filter.check();
		await expect(page).toHaveURL(/sale=1/);
		await expect(
			cardsOn(page).filter({ hasNotText: say('price_regular', defaultLocale) })
		).toHaveCount(0);
		expect(await reduced.getByRole('link').allTextContents()).toEqual(
			expect.arrayContaining(names)
		);

		await page.goBack();
		await expect(cardsOn(page)).toHaveCount(before);
		await expect(filter).not.toBeChecked();
	});

	test('a sorting chosen before hydration applies', async ({ page }) => {
		const hydrate = await openUnhydrated(page, href('/products'));
		const sort = page.getByLabel(say('listing_sort', defaultLocale));
		await sort.selectOption('name');
		await hydrate();
		await expect(page).toHaveURL(/sort=name/);
		await expect(sort).toHaveValue('name');
	});

	test(
		'every language has the market’s prices in every market',
		{ tag: '@http' },
		async ({ site }) => {
			for (const locale of locales) {
				const { prices } = await site.read(href('/products', { locale }));
				expect(prices, `prices in ${locale.id}`).not.toEqual([]);
				const format = new Intl.NumberFormat(locale.id, {
					style: 'currency',
					currency: locale.currency
				});
				for (const { value, currency, text } of prices) {
					expect(currency).toBe(locale.currency);
					// Versions of ICU differ in their spaces, and a deployment may run another one.
					expect(text.replace(/\s/g, ' ')).toBe(format.format(value).replace(/\s/g, ' '));
				}
			}
		}
	);

	for (const locale of listed) {
		test(
			`a product’s structured data agrees with its page in ${locale.tag}`,
			{ tag: '@http' },
			async ({ site }) => {
				const [url] = await site.products(locale);
				const { structuredData, heading, prices, canonical } = await site.read(url);
				const [product, breadcrumbs] = structuredData;
				const types = structuredData.map((data) =>
					data['@type'].replace('ProductGroup', 'Product')
				);
				expect(types).toEqual(['Product', 'BreadcrumbList']);
				expect(breadcrumbs.itemListElement.at(-1)).toMatchObject({
					name: heading,
					item: canonical
				});

				const { name, hasVariant = [product] } = product;
				expect(name).toBe(heading);
				expect(hasVariant.map(({ offers }) => [offers.price, offers.priceCurrency])).toContainEqual(
					[prices[0].value, locale.currency]
				);
				expect(new Set(prices.map(({ currency }) => currency))).toEqual(new Set([locale.currency]));
			}
		);
	}
} else {
	test('an empty listing says that products are coming', async ({ page }) => {
		await page.goto(href('/products'));
		await expect(page.getByText(say('listing_soon', defaultLocale))).toBeVisible();
	});
}

const withVariants = ownProducts.find(({ variants }) => variants.length > 1);
if (withVariants) {
	test('each of a product’s variants has a URL', async ({ page }) => {
		await page.goto(entryHref('products', withVariants, defaultLocale));
		await hydrated(page);
		const choices = await page.getByRole('main').getByRole('group').getByRole('link').all();
		expect(choices.length).toBeGreaterThan(1);
		for (const choice of choices) {
			const sku = new URL(await choice.getAttribute('href'), page.url()).searchParams.get(
				'variant'
			);
			await choice.click();
			await expect(choice).toHaveAttribute('aria-current', 'true');
			await expect(page.getByText(sku, { exact: true })).toBeVisible();
		}
		await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
	});
}

const withImage = ownProducts.find(({ images }) => images.length > 0);
if (withImage) {
	test('a product’s main image loads', async ({ page }) => {
		await page.goto(entryHref('products', withImage, defaultLocale));
		await expect(page.locator('img[fetchpriority]').first()).not.toHaveJSProperty(
			'naturalWidth',
			0
		);
	});
}

test(
	'a filtered or sorted listing is kept from search engines',
	{ tag: '@http' },
	async ({ site }) => {
		for (const query of [{ sale: 1 }, { sort: 'name' }]) {
			const url = href('/products', { query });
			expect(await site.read(url), url).toMatchObject({ noindex: true, alternates: {} });
		}
	}
);

test('a phone’s menu holds every category, and closes once a link is followed', async ({
	page,
	site
}) => {
	const categories = (await site.pages(defaultLocale)).filter(
		({ route }) => route === '/categories/[slug]'
	);
	const addresses = [href('/products'), ...categories.map(({ address }) => address)];
	await page.setViewportSize({ width: 320, height: 640 });
	await page.goto(href('/'));
	await hydrated(page);

	const menu = page.getByRole('navigation', { name: say('nav_main', defaultLocale), exact: true });
	const links = menu.getByRole('link');
	await menu.locator('summary').click();
	const offered = await links.evaluateAll((all) => all.map((link) => link.getAttribute('href')));
	expect(offered).toEqual(expect.arrayContaining(addresses));
	await expectAccessible(page);

	await links.nth(offered.indexOf(addresses.at(-1))).click();
	await expect(page).toHaveURL(addresses.at(-1));
	await expect(links).toHaveCount(0);
});
