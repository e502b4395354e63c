import { expect, test } from 'vitest';
import { localeNamed } from '#lib/i18n/locale.ts';
import { localizedText } from './localize.ts';

test.each([
	['A mug for every day.', 'ltr'],
	['كوب من Meridian.', undefined],
	['Meridian', undefined]
])('in a right-to-left language’s own file, "%s" has the direction %s', (summary, dir) => {
	const entry = { texts: { ar: { title: 'كوب', summary } } };
	expect(localizedText(entry, 'summary', localeNamed('ar'))).toEqual({ text: summary, dir });
});
