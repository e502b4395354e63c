import { expect, test } from 'vitest';
import { plural, sampleShop } from '../../tests/support/sample-shop.ts';
import { checkMessages } from './message-findings.ts';

const valid = { hello: '{name}!', terms: '{#link}…{/link}' };
const every = (...forms) => plural(Object.fromEntries(forms.map((form) => [form, '{number}'])));
const german = { ...valid, items: every('one', 'other') };

function check(messages, { used = ['hello', 'terms', 'items'], change } = {}) {
	const shop = sampleShop();
	Object.assign(shop.messages, messages);
	change?.(shop);
	return [...checkMessages(shop, new Map(used.map((key) => [key, ['src/page.svelte']])))].map(
		({ warning, file, field, message }) =>
			`${warning ? 'warning' : 'error'} ${file} ${field}: ${message}`
	);
}

const only = (pattern) => [expect.stringMatching(pattern)];

test.each([
	['a complete language', { de: german }],
	['a regional file with only its overrides', { de: german, 'de-CH': { hello: 'Grüezi {name}' } }],
	['plain text where a language has one form', { ja: { ...valid, items: '{number}点' } }],
	['* for "other" and for the French millions', { fr: { ...valid, items: every('one', '*') } }],
	[
		'Arabic forms that say the number in words',
		{
			ar: {
				...valid,
				items: plural({
					zero: 'لا',
					one: 'واحد',
					two: 'اثنان',
					few: '{number}',
					many: '{number}',
					other: '{number}'
				})
			}
		}
	],
	['escaped braces', { de: { ...german, hello: '\\{x\\} {name}' } }]
])('the check accepts %s', (_, messages) => {
	expect(check(messages)).toEqual([]);
});

test.each([
	['a missing message', { de: { ...valid } }, /^error messages\/de.json items: It is missing/],
	[
		'a key that the default language lacks',
		{ de: { ...german, old: 'Alt' } },
		/de.json old: It is unused/
	],
	['an empty message', { de: { ...german, hello: ' ' } }, /^error .* hello: It is empty/],
	['a dropped placeholder', { de: { ...german, hello: 'Hallo' } }, /hello: It lacks {name}/],
	[
		'an invented placeholder',
		{ 'de-CH': { hello: '{name} {ort}' } },
		/de-CH.json hello: It has {ort}/
	],
	['a stray brace', { de: { ...german, hello: '{name} }' } }, /hello: A brace has no partner/],
	[
		'markup in the wrong order',
		{ de: { ...german, terms: '{/link}…{#link}' } },
		/terms: Its markup/
	],
	[
		'a Polish plural without "few"',
		{ pl: { ...valid, items: every('one', 'many', 'other') } },
		/pl.json items: .*"n=few"/
	],
	[
		'* in place of Polish forms',
		{ pl: { ...valid, items: every('one', '*') } },
		/"n=few", "n=many"/
	],
	['plain text in place of a plural', { de: { ...valid, items: '{number}' } }, /"n=one"/],
	[
		'a form for many numbers that names none',
		{ de: { ...valid, items: plural({ one: 'Eins', other: 'Viele' }) } },
		/"n=other": It lacks {number}/
	],
	[
		'an English ordinal without "two"',
		{
			en: {
				...valid,
				items: plural(
					{ one: '{number}st', few: '{number}rd', other: '{number}th' },
					' type=ordinal'
				)
			}
		},
		/"n=two"/
	]
])('the check fails on %s, naming file and key', (_, messages, finding) => {
	expect(check(messages)).toEqual(only(finding));
});

test('Russian "one" must name the number, as it is also for 21', () => {
	const items = plural({ one: 'один', few: '{number}', many: '{number}', other: '{number}' });
	const change = ({ config }) => (config.languages.ru = { name: 'Русский', market: 'US' });
	expect(check({ ru: { ...valid, items } }, { change })).toEqual(
		only(/"n=one": It lacks {number}/)
	);
});

test('a message that no code uses, or that code uses and no file has, is an error', () => {
	expect(check({}, { used: ['hello', 'terms'] })).toEqual(
		only(/^error messages\/en.json items: It is unused/)
	);
	expect(check({}, { used: ['hello', 'terms', 'items', 'bye'] })).toEqual(
		only(/^error .* bye: It is missing, and src\/page.svelte/)
	);
});

test('a message missing from a draft is a warning, and a malformed one is still an error', () => {
	const change = ({ config }) => (config.languages.pl.draft = true);
	expect(
		check({ pl: { hello: '{imię} {name}', items: every('one', 'other') } }, { change })
	).toEqual([
		expect.stringMatching(/^warning .*Missing from this draft: terms/),
		expect.stringMatching(/^error .* hello: It has {imię}/),
		expect.stringMatching(/^warning .* items: It lacks a form/)
	]);
});

test("the reference page's messages are only a warning once its path is removed from the config", () => {
	const add = ({ messages }) => (messages.en.reference_title = 'Reference');
	expect(check({}, { change: add })).toEqual(only(/^error .* reference_title/));
	const change = (shop) => (add(shop), delete shop.config.paths['/reference']);
	expect(check({}, { change })).toEqual(only(/^warning .* reference_\*/));
});
