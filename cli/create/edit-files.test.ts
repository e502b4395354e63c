import { expect, test } from 'vitest';
import { removeUnusedDeclarations } from './declarations.ts';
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
	[{ replace: 'basket', with: '', all: true }, 'lacks "basket"'],
	[{ replace: 'cart', with: '' }, 'has more than one "cart"']
])('the edit %j is refused, with the file and the cause', (edit, cause) => {
	expect(() => applyEdit(text, edit, 'hooks.ts')).toThrow(`hooks.ts has changed: it ${cause}`);
});

const code = `// About this file.
import { money, number } from './format.ts';

const cents = 100;

/** A price. */
export const price = () => money(cents);

export const count = ({ items }) => number(items.cents);
`;

test('a removed function takes its comment along, and what only it used', () => {
	const edited = applyEdit(code, { remove: ['price'] }, 'show.ts');
	expect(removeUnusedDeclarations(code, edited).split('\n').filter(Boolean)).toEqual([
		'// About this file.',
		"import { number } from './format.ts';",
		'export const count = ({ items }) => number(items.cents);'
	]);
	expect(() => applyEdit(code, { remove: ['total'] }, 'show.ts')).toThrow('it lacks "total"');
});

test('a component loses the import of what its markup no longer shows', () => {
	const imports = ['Cart', 'Menu'].map((name) => `\timport ${name} from './${name}.svelte';\n`);
	const component = (names, markup) => `<script lang="ts">\n${names.join('')}</script>\n${markup}`;
	expect(
		removeUnusedDeclarations(component(imports, '<Cart /><Menu />'), component(imports, '<Menu />'))
	).toBe(component(imports.slice(1), '<Menu />'));
});
