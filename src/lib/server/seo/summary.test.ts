import { expect, test, vi } from 'vitest';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { summarize } from './summary.ts';

vi.mock('#messages', () => import('../../../../tests/support/plain-messages.ts'));

test.each([
	['its summary', { summary: 'Short.', body: 'Long.' }, 'Short.'],
	[
		'its first paragraph',
		{ body: '# Care\n\n![A mug](1.jpg)\n\nA **sturdy**\n[mug](/products) &amp; lid.\n\nMore.' },
		'A sturdy mug & lid.'
	],
	['whole words of a long one', { body: 'glazed '.repeat(40) }, `${'glazed '.repeat(21)}glazed…`],
	['nothing if it has no text', {}, '']
])('an entry is summed up by %s', (_, text, description) => {
	const entry = { id: 'mug', images: [], texts: { en: { title: 'Mug', ...text } } };
	expect(summarize(entry, defaultLocale)).toBe(description);
});
