import MarkdownIt from 'markdown-it';
import { expect, test, vi } from 'vitest';
import { findLocale } from '#lib/i18n/locale.ts';
import { fillPlaceholders } from './article.ts';

vi.mock('./seller-lines.ts', () => ({ sellerLines: () => ['*Star* & <Co>', '1. Street'] }));

const html = (text, locale = 'en') =>
	new MarkdownIt().render(fillPlaceholders(text, findLocale(locale)));

test("the seller's details stay plain text, each on its own line", () => {
	expect(html('{{seller}}')).toBe('<p>*Star* &amp; &lt;Co&gt;<br>\n1. Street</p>\n');
});

test('the e-mail address works as a link, and a number has the digits of the locale', () => {
	expect(html('[{{email}}](mailto:{{email}})')).toContain('href="mailto:hello@shop.example"');
	expect(html('{{returnDays}}', 'ar')).toBe('<p>١٤</p>\n');
});

test('other words in braces are left alone', () => {
	expect(html('{{constructor}}')).toBe('<p>{{constructor}}</p>\n');
});
