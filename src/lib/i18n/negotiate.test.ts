import fc from 'fast-check';
import { expect, test } from 'vitest';
import { locales } from './locale.ts';
import { browserLocale, negotiateLocale, preferredLocale } from './negotiate.ts';

test.each([
	['de-AT', 'de'],
	['en-CA', 'en-CA'],
	['fr-CH', 'fr-CH'],
	['FR_ch', 'fr-CH'],
	['pt-BR,de;q=0.1', 'de'],
	['en;q=0.8, es', 'es'],
	['es-419', 'es'],
	['ja-Jpan-JP', 'ja'],
	['de;q=0, fr;q=0.2', 'fr'],
	['de-AT, de;q=0', 'en'],
	['*, en;q=0', 'de'],
	['*', 'en'],
	['zh-TW', 'en'],
	['', 'en'],
	[';;;, q=, 12', 'en'],
	[null, 'en']
])('Accept-Language: %s leads to %s', (header, tag) => {
	expect(negotiateLocale(header).tag).toBe(tag);
});

test('a saved choice beats the browser, and a damaged one is ignored', () => {
	expect(preferredLocale('cart=x; locale=de-CH', 'ja').tag).toBe('de-CH');
	expect(preferredLocale('locale=en', 'ja').tag).toBe('en');
	expect(preferredLocale('locale=%ff; otherlocale=de', 'ja').tag).toBe('ja');
});

test('no header makes an error', () => {
	const piece = fc.oneof(
		fc.string(),
		fc.constantFrom('de', '-', ',', ';q=', '0', '*', '_', 'u-nu')
	);
	fc.assert(
		fc.property(fc.array(piece), (pieces) => {
			expect(locales).toContain(negotiateLocale(pieces.join('')));
			expect(() => browserLocale(pieces.join(''))).not.toThrow();
		}),
		{ seed: 1 }
	);
});

test('made-up tags all resolve to a few real formatting locales', () => {
	const headers = Array.from({ length: 300 }, (_, n) => [
		`en-IN-x-${n}`,
		`de-${100 + n * 2}x${n}`,
		`q${n}`
	]).flat();
	expect(new Set([...headers, 'en-IN-u-nu-deva'].map(browserLocale))).toEqual(
		new Set(['en-IN', 'de', undefined])
	);
});
