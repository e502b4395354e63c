import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { htmlToMarkdown, htmlToText, addLineBreakTags } from './html-to-markdown.ts';

const shown = (html) => new MarkdownIt().render(htmlToMarkdown(html)).replaceAll('\n', '');

test.each([
	[
		'<h1>Care</h1>\n<p style="color:red">Wash\n <em> by hand </em></p>',
		'<h2>Care</h2><p>Wash <em>by hand</em></p>'
	],
	['One\ntwo\n\nThree', '<p>One<br>two</p><p>Three</p>'],
	['<p>One<br>\ntwo<br></p><p>&nbsp;</p>', '<p>One<br>two</p>'],
	['<b>Size:</b>Large <b>a</b><b>b</b>', '<p><strong>Size</strong>:Large <strong>ab</strong></p>'],
	[
		'<ol>\n<li>a<ul><li>b</li></ul></li>\n<li>c</li></ol>',
		'<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>'
	],
	['<table><tr><th>Size</th><td>8 cm</td></tr></table>', '<ul><li>Size: 8 cm</li></ul>'],
	['<b>Sale!</b>', '<p><strong>Sale</strong>!</p>'],
	[
		'<b><a href="https://a.example/">c</a></b>',
		'<p><strong><a href="https://a.example/">c</a></strong></p>'
	],
	['New!<a href="https://a.example/(b)">c</a>', '<p>New!<a href="https://a.example/(b)">c</a></p>'],
	[
		'<a href=" java\tscript:alert(1)" onclick="x()">a</a><img src=x onerror=y()><iframe>b</iframe><style>c</style>',
		'<p>a</p>'
	],
	['1. 2 * 3 * 4 &lt;b&gt; [a](b)', '<p>1. 2 * 3 * 4 &lt;b&gt; [a](b)</p>']
])('%j is shown as %j', (html, expected) => {
	expect(shown(html)).toBe(expected);
});

test('text stays the same text, whatever punctuation it has', () => {
	const signs = fc.string({ unit: fc.constantFrom(...'ab1 .)(*_-+=#>[]!\\`~|&;:') });
	const property = fc.property(signs, (text) => {
		const html = `<p>${text.replaceAll('&', '&amp;')}</p>`;
		expect(htmlToText(shown(html))).toBe(htmlToText(html));
	});
	fc.assert(property, { seed: 6, numRuns: 2000 });
});

test("WordPress's line breaks stay, except around blocks and inside tags", () => {
	const html = 'a\n<b\n>b</b>\n\n<ul>\n<li>c</li>\n</ul>\nd<br>\ne\n\nf';
	expect(shown(addLineBreakTags(html))).toBe(
		'<p>a<br><strong>b</strong></p><ul><li>c</li></ul><p>d<br>e</p><p>f</p>'
	);
});

test('any nesting of tags keeps its words in order, and gives only harmless markup', () => {
	const names = 'p b i ul ol li h1 table tr td blockquote br span'.split(' ');
	const piece = fc.constantFrom(
		...names.flatMap((name) => [`<${name}>`, `</${name}>`]),
		...['<a href="https://a.example/">', '<a href="javascript:x">', '</a>', '<img src=x>'],
		...['one', 'two', 'één', ' ', '\n', '*', '`', '&lt;', '#', '    ']
	);
	const letters = (html) => htmlToText(html).replace(/\P{L}/gu, '');
	const property = fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
		const html = shown(addLineBreakTags(pieces.join('')));
		expect(letters(html)).toBe(letters(pieces.join('')));
		expect(html).not.toMatch(/<(?!\/?(p|strong|em|[ou]l|li|h2|blockquote|br|a)\b)|javascript/);
	});
	fc.assert(property, { seed: 6, numRuns: 600 });
});

test('tags that are never closed lose no words', () => {
	expect(htmlToMarkdown(`${'<span>'.repeat(10_000)}deep`)).toBe('deep');
});
