import { expect, test } from 'vitest';
import { formatDay, formatPrice } from './format.ts';
import { money } from './money.ts';

test.each([
	['de-DE', 1234.5, 'EUR', '1234.50', '1.234,50\u00a0€'],
	['ja-JP', 4200, 'JPY', '4200', '￥4,200'],
	['en-US', 8.6, 'KWD', '8.600', 'KWD\u00a08.600'],
	['en-CA', 123.45, 'USD', '123.45', 'US$123.45'],
	['en-US', 123.45, 'CAD', '123.45', 'CA$123.45']
])('%s shows %d %s', (id, major, currency, value, text) => {
	expect(formatPrice(money(major, currency), { id })).toEqual({ value, currency, text });
});

test('a Latin symbol keeps its direction in right-to-left text', () => {
	expect(formatPrice(money(28, 'USD'), { id: 'ar-KW' }).dir).toBe('ltr');
	expect(formatPrice(money(28, 'KWD'), { id: 'ar-KW' }).dir).toBeUndefined();
});

test('a day is written as the locale writes it', () => {
	expect(formatDay('2026-01-01', { id: 'en-GB' }).text).toBe('1 January 2026');
});
