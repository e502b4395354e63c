import { expect, test } from 'vitest';
import { sampleShop } from '../../tests/support/sample-shop.ts';
import { checkConfig } from '../check/config-findings.ts';
import { addLocale } from './add-locale.ts';
import { parseLocale } from '../../src/lib/server/catalog/project/parse-locale.ts';
import { removeLocale } from './remove-locale.ts';

const add = (shop, name, options) => addLocale(shop, parseLocale(shop.config, name), options);
const remove = (shop, name) => removeLocale(shop, parseLocale(shop.config, name));

test.each([
	['pt-BR', 'pt', { name: 'Português', market: 'BR', draft: true }, 'BRL', 2],
	['he', 'he', { name: 'עברית', market: 'IL', dir: 'rtl', draft: true }, 'ILS', 2],
	['zh-Hant-TW', 'zh-Hant', { name: '繁體中文', market: 'TW', draft: true }, 'TWD', 2],
	['zh_tw', 'zh-Hant', { name: '繁體中文', market: 'TW', draft: true }, 'TWD', 2],
	['hu-HU', 'hu', { name: 'Magyar', market: 'HU', draft: true }, 'HUF', 2],
	['is', 'is', { name: 'Íslenska', market: 'IS', draft: true }, 'ISK', 0],
	['ar-IQ', 'ar', { name: 'العربية', market: 'KW' }, 'IQD', 3],
	['en-AE', 'en', { name: 'English', market: 'US' }, 'AED', 2]
])(
	'%s is added with its ISO 4217 decimals, and removing it undoes that',
	(name, code, language, currency, decimals) => {
		const shop = sampleShop();
		expect(add(shop, name).join()).toMatch(/rate.*tax.*shipping/);
		expect(shop.config.languages[code]).toEqual(language);
		expect(shop.config.currencies[currency].decimals).toBe(decimals);
		expect(checkConfig(shop.config)).toEqual([]);

		remove(shop, name);
		expect(shop).toEqual(sampleShop());
	}
);

test('a given rate and tax are used, and shipping follows the rate', () => {
	const shop = sampleShop();
	add(shop, 'sv', { rate: 20, tax: 25 });
	expect(shop.config.markets.SE).toMatchObject({ tax: { percent: 25 }, shipping: { rate: 180 } });
});

test('removing a language keeps the markets and currencies that others use', () => {
	const shop = sampleShop();
	expect(remove(shop, 'fr')).toEqual(['fr-FR', 'fr-CA']);
	expect(shop.config.markets).toHaveProperty('CA');
	expect(shop.config.markets).not.toHaveProperty('FR');
	expect(shop.config.currencies).toHaveProperty('EUR');
	expect(shop.config.paths['/cart']).not.toHaveProperty('fr');
});

test.each([
	[add, 'de-CH', 'has de-CH already'],
	[add, 'portuguese', 'is not a locale'],
	[add, 'xx-BR', 'not a known language'],
	[add, 'pt-QQ', 'no known country'],
	[remove, 'en', 'is the default locale'],
	[remove, 'it', 'has no it-IT'],
	[remove, 'de-DE', 'de-CH would be left without de-DE']
])('an error names its cause: %$', (action, name, cause) => {
	expect(() => action(sampleShop(), name)).toThrow(cause);
});

test("a prefix cannot take a page's slug", () => {
	const shop = sampleShop();
	shop.content.pages[0].texts.en.slug = 'it';
	expect(() => add(shop, 'it')).toThrow('the page about');
});
