import { expect, test } from 'vitest';
import { loadAddressRules } from './rules.ts';
import { contactAndAddressFields, parseDetails } from './details.ts';
import { formatAddress } from './format.ts';

const rulesIn = (market, language = 'en') =>
	loadAddressRules({ id: `${language}-${market}`, language, market });

async function read(market, name, typed) {
	const { details, problems } = await parseDetails({ [name]: typed }, await rulesIn(market));
	return problems.get(name) ?? details[name];
}

test.each([
	['US', 'name* organization line1* line2 level2* level1* postal-code*'],
	['GB', 'name* organization line1* line2 level2* level1 postal-code*'],
	['DE', 'name* organization line1* line2 postal-code* level2*'],
	['JP', 'postal-code* level1* level2* line1* line2 organization name*'],
	['KW', 'name* organization line1* line2 postal-code level2*'],
	['BR', 'organization name* line1* line2 level3 level2* level1* postal-code*'],
	['IL', 'name* organization line1* line2 level2* postal-code'],
	['TW', 'postal-code* level1* level2* line1* line2 organization name*'],
	['HU', 'name* organization level2* line1* line2 postal-code*'],
	['AE', 'name* organization line1* line2 level2* level1*']
])('the form for %s has that country’s fields, in its order', async (market, expected) => {
	const fields = contactAndAddressFields(await rulesIn(market)).map(
		({ name, required }) => name.replace('address-', '') + (required ? '*' : '')
	);
	expect(fields.join(' ')).toBe(`email* tel ${expected}`);
});

test.each([
	['CA', 'k1a0b1', 'K1A 0B1'],
	['GB', 'sw1a1aa', 'SW1A 1AA'],
	['GB', ' m2  5bq ', 'M2 5BQ'],
	['PL', '00950', '00-950'],
	['PL', '00 – 950', '00-950'],
	['JP', '〒１５４ー００２３', '154-0023'],
	['US', '221621010', '22162-1010'],
	['US', '02134', '02134'],
	['CH', 'ch-8001', '8001'],
	['DE', 'D-01067', '01067'],
	['FR', '75 001', '75001'],
	['KW', '٥٤٥٤١', '54541'],
	['KW', '', undefined],
	['KW', '12', 'invalid'],
	['DE', '1067', 'invalid'],
	['GB', 'SW1A 1AA and more', 'invalid'],
	['LV', '1073', 'LV-1073'],
	['LV', 'lv 1073', 'LV-1073'],
	['NL', '1012js', '1012 JS'],
	['AT', 'A-1010', '1010'],
	['DE', '10\ufe0d11\u00ad5', '10115'],
	['US', '', 'missing']
])('in %s the postcode %j is read as %j', async (market, typed, expected) => {
	expect(await read(market, 'postal-code', typed)).toBe(expected);
});

test.each([
	['name', 'Sukarno', 'Sukarno'],
	['name', ' 山田\u3000花子\n', '山田 花子'],
	['name', 'علی\u200cرضا', 'علی\u200cرضا'],
	['name', '\u202e \u0000', 'missing'],
	['name', 'x'.repeat(201), 'too long'],
	['email', 'ｈａｎａ＠ｅｘａｍｐｌｅ．ｊｐ ', 'hana@example.jp'],
	['email', "o'neil+shop@müller.example", "o'neil+shop@müller.example"],
	['email', 'a@example.com, b@example.com', 'invalid'],
	['email', 'a@example', 'invalid'],
	['tel', '(２０２) 555-0123', '+1 202 555 0123'],
	['tel', '+49 30 901820', '+49 30 901820'],
	['tel', '+1\ufe0d-202-555-0123', '+1 202 555 0123'],
	['tel', '\u3164', undefined],
	['email', 'ha\ufeffna\u00ad@exam\u2060ple.jp\ufe0f', 'hana@example.jp'],
	['name', '\u3164\ufe0d', 'missing'],
	['tel', '12', 'invalid'],
	['address-level1', 'new york', 'NY'],
	['address-level1', 'constructor', 'invalid']
])('the %s %j is read as %j', async (name, typed, expected) => {
	expect(await read('US', name, typed)).toBe(expected);
});

test('regions are named in the shopper’s language where the data has it', async () => {
	const nameOf = async (key, ...locale) =>
		(await rulesIn(...locale)).regions.find((region) => region.key === key).name;
	expect(await nameOf('BC', 'CA', 'fr')).toBe('Colombie-Britannique');
	expect(await nameOf('東京都', 'JP', 'ja')).toBe('東京都');
	expect(await nameOf('東京都', 'JP', 'de')).toBe('Tokyo');
});

const tokyo = { name: 'N', 'address-level1': '東京都', 'postal-code': '100-0001' };

test.each([
	['ja', '1-1 %N', 'Chiyoda-ku', ['N', '1-1 %N', 'Chiyoda-ku, Tokyo', '100-0001']],
	['en', '1-1 %N', 'Chiyoda-ku', ['N', '1-1 %N', 'Chiyoda-ku, Tokyo', '100-0001']],
	['ja', '1-1', '千代田区', ['〒100-0001', '東京都千代田区', '1-1', 'N']],
	['en', '1-1', '千代田区', ['〒100-0001', '東京都千代田区', '1-1', 'N']]
])(
	'in %s, a Japanese address at %s, %s follows its script',
	async (language, street, city, lines) => {
		const details = { ...tokyo, 'address-line1': street, 'address-level2': city };
		expect(formatAddress(details, await rulesIn('JP', language)).address).toEqual(lines);
	}
);

test.each([
	[
		'US',
		{ 'address-level2': 'APO', 'address-level1': 'AE', 'postal-code': '09012' },
		'APO AE 09012'
	],
	['TR', { 'address-level2': 'Kadıköy', 'postal-code': '34710' }, '34710 Kadıköy'],
	['HR', { 'address-level2': 'Split' }, 'Split']
])('in %s the last line follows the postal format', async (market, details, line) => {
	expect(formatAddress(details, await rulesIn(market)).address).toEqual([line]);
});

test.each([
	['JP', 'Tokyo', '東京都'],
	['JP', '東京都', '東京都'],
	['CA', 'québec', 'QC']
])(
	'in %s the region %s is known in either script, with or without accents',
	async (market, typed, key) => {
		expect(await read(market, 'address-level1', typed)).toBe(key);
	}
);
