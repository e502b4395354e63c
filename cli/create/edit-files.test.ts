import { expect, test } from 'vitest';
import { applyEdit } from './edit-files.ts';

const text = ['import cart;', 'start(', '\tcart,', '\tsearch', ');', 'stop();'].join('\n');

test.each([
	['cart', 'start(\n\tsearch\n);\nstop();'],
	[{ from: 'start(', to: ');' }, 'import cart;\nstop();'],
	[{ replace: 'search', with: '$&' }, text.replace('search', () => '$&')]
])('the edit %j changes only what it names', (edit, edited) => {
	expect(applyEdit(text, edit, 'hooks.ts')).toBe(edited);
});

test.each([
	['basket', 'lacks "basket"'],
	[{ from: 'basket', to: ');' }, 'lacks "basket"'],
	[{ from: 'stop', to: 'import' }, 'lacks "import"'],
	[{ from: 'cart', to: ');' }, 'has more than one "cart"'],
	[{ replace: 'basket', with: '' }, 'lacks "basket"'],
	[{ replace: 'cart', with: '' }, 'has more than one "cart"']
])('the edit %j is refused, with the file and the cause', (edit, cause) => {
	expect(() => applyEdit(text, edit, 'hooks.ts')).toThrow(`hooks.ts has changed: it ${cause}`);
});
