import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadAddressRules, listCountries } from './rules.ts';
import { contactAndAddressFields, parseDetails, parseTaxNumber } from './details.ts';
import { parsePostcode } from './postcode.ts';
import { formatAddress } from './format.ts';

const seed = 3166;
const rulesByCountry = await Promise.all(
	(await listCountries()).map((market) =>
		loadAddressRules({ id: `en-${market}`, language: 'en', market })
	)
);

const invisible = fc.constantFrom(
	...'\u00ad\u034f\u061c\u200b\u200d\u202e\u2060\u3164\ufe0d\ufeff'
);
const piece = fc.oneof(
	invisible,
	fc.constantFrom('@', '.', '+', '-', ' ', '\r\n', '\0', '%n', '$&', '〒', '٣', 'ﷺ', '__proto__'),
	fc.stringMatching(/^[A-Za-z0-9]{1,5}$/),
	fc.string({ unit: 'binary', maxLength: 3 })
);
const anyText = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));

test('whatever is typed anywhere is refused, or becomes clean lines that read back the same', async () => {
	const texts = fc.array(anyText, { minLength: 10, maxLength: 10 });
	await fc.assert(
		fc.asyncProperty(fc.constantFrom(...rulesByCountry), texts, async (rules, typed) => {
			const fields = contactAndAddressFields(rules);
			const form = Object.fromEntries(fields.map(({ name }, index) => [name, typed[index]]));
			const { details, problems } = await parseDetails(form, rules);

			const skipped = fields.filter(({ name }) => !details[name] && !problems.has(name));
			expect(skipped.filter(({ required }) => required)).toEqual([]);
			const { address } = formatAddress(details, rules);
			expect([...Object.values(details), ...address].join()).not.toMatch(/[\p{Cc}\u202a-\u202e]/u);
			expect((await parseDetails(details, rules)).details).toEqual(details);
			expect(parseTaxNumber(typed[0]) ?? '').toMatch(/^[\p{L}\d &./-]{0,40}$/u);
		}),
		{ seed, numRuns: 600 }
	);
});

test('an invisible character never matters in an e-mail address, phone number or postcode', async () => {
	const rules = rulesByCountry.find(({ country }) => country === 'GB');
	const clean = { email: 'noor@example.com', tel: '+44 20 7946 0958', 'postal-code': 'SW1A 1AA' };
	await fc.assert(
		fc.asyncProperty(invisible, fc.nat(16), async (mark, at) => {
			const marked = Object.entries(clean).map(([name, text]) => [
				name,
				text.slice(0, at) + mark + text.slice(at)
			]);
			expect((await parseDetails(Object.fromEntries(marked), rules)).details).toEqual(clean);
		}),
		{ seed, numRuns: 200 }
	);
});

test('every country’s own example postcodes are taken, also in lower case', () => {
	const refused = rulesByCountry.flatMap(({ postcode: rule }) =>
		(rule?.examples ?? []).filter((code) => code && !parsePostcode(code.toLowerCase(), rule))
	);
	expect(refused).toEqual([]);
});
