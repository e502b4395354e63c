import { afterAll, beforeAll, expect, test } from 'vitest';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { loadAddressRules } from '#lib/server/selling/address/rules.ts';
import { addressIn } from '../support/address.ts';
import { sellingShop } from '../support/selling-shop.ts';
import { newShopper } from '../support/shopper.ts';

const fixture = sellingShop({ cup: undefined });
let shop;
beforeAll(async () => (shop = await fixture.start()));
afterAll(fixture.remove);

test('a post that accepts any type learns from the status whether it worked', async () => {
	const path = href('/cart', { locale: defaultLocale, query: '?/add' });
	const add = (quantity) =>
		newShopper(shop).post(path, { sku: 'cup', quantity }, { accept: '*/*' });
	expect([(await add('1')).status, (await add('none')).status]).toEqual([303, 400]);
});

test.each(listed)('an order in $tag may name its region instead of the code', async (locale) => {
	const { 'address-level1': key } = await addressIn(locale);
	const region = (await loadAddressRules(locale)).regions.find((region) => region.key === key);
	const named = region ? { 'address-level1': region.name.toLowerCase() } : {};
	expect((await newShopper(shop, locale).buy('cup', 1, named)).status).toBe(303);
});
