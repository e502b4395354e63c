import { addressIn } from '../../tests/support/address.ts';
import { expect, say, test } from '../fixtures.ts';
import { mayBeEmpty } from './site.ts';

/** Opens a product that is in stock. Each `turn` starts at another, so that several get bought. */
export async function openProduct(page, site, locale, turn = 0) {
	const products = await site.products(locale);
	const start = turn % products.length;
	const add = page.getByRole('button', { name: say('cart_add', locale) });
	for (const path of [...products.slice(start), ...products.slice(0, start)]) {
		await page.goto(path);
		if (await add.isVisible()) return add;
	}
	test.skip(mayBeEmpty, 'The shop has nothing in stock to buy.');
	throw new Error('No product can be added to the cart, although one is in stock.');
}

export const field = (page, name) => page.locator(`main [autocomplete="${name}"]`);

export async function fillAddress(page, locale, changes = {}) {
	for (const [name, value] of Object.entries({ ...(await addressIn(locale)), ...changes })) {
		const control = field(page, name);
		const isList = (await control.and(page.getByRole('combobox')).count()) > 0;
		await (isList ? control.selectOption(value) : control.fill(value));
	}
	// The total follows the address.
	await expect(page.locator('main button[aria-disabled=true]')).toHaveCount(0);
}

/** The amounts in the order summary. */
export async function summaryPrices(page, locale) {
	const prices = page.getByRole('region', { name: say('order_summary', locale) }).locator('data');
	await expect(prices.first()).toHaveAttribute('data-currency', locale.currency);
	return prices.allTextContents();
}

export async function expectConfirmed(page, locale) {
	await expect(page.getByRole('heading', { level: 1 })).toHaveText(say('order_confirmed', locale));
}
