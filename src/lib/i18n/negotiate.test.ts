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

test.each([
	['en-JE,en-GB;q=0.9', 'en-GB'],
	['en-GG', 'en-GB'],
	['en-IM', 'en-GB'],
	['en-AU', 'en-GB'],
	['en-IN,en;q=0.9', 'en-GB'],
	['en-150', 'en-GB'],
	['en-PR', 'en'],
	['en-PH', 'en'],
	['en', 'en'],
	['en-PH,en-CA;q=0.9', 'en-CA'],
	['de-LI', 'de'],
	['de-LI,de-CH;q=0.9', 'de-CH'],
	['es-MX,es-ES;q=0.9,es-US;q=0.8', 'es-US'],
	['en-JE,de;q=0.9', 'en-GB'],
	['en-JE,en-GB;q=0', 'en']
])('a country that is not a market gets the nearest one: %s leads to %s', (header, tag) => {
	expect(negotiateLocale(header).tag).toBe(tag);
});

test.each([
	['gl-ES', 'es'],
	['ca', 'es'],
	['eu', 'es'],
	['ca-FR', 'es-FR'],
	['br', 'fr'],
	['rm', 'de-CH'],
	['cy', 'en-GB'],
	['arz', 'ar'],
	['ja-Latn', 'ja'],
	['gl,*;q=0.5', 'es'],
	['pt-BR,gl;q=0.5', 'es'],
	['gl-ES,fr;q=0.1', 'fr'],
	['gl-ES,es;q=0', 'en'],
	['ckb-Latn', 'en'],
	['constructor', 'en']
])('a missing language falls back to one that its readers know: %s leads to %s', (header, tag) => {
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
