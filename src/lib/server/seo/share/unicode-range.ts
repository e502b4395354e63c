/** Turns a CSS `unicode-range`, such as `U+0100-02BA, U+0304, U+4??`, into a regular expression. */
export function characterClass(unicodeRange: string): RegExp {
	const ranges = unicodeRange.split(',').map((range) => {
		const [from = '', to = from] = range.trim().replace(/^U\+/i, '').split('-');
		return String.raw`\u{${from.replaceAll('?', '0')}}-\u{${to.replaceAll('?', 'f')}}`;
	});
	return new RegExp(`[${ranges.join('')}]`, 'u');
}
