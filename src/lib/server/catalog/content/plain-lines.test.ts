import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readPlainLines } from './plain-lines.ts';

test('whatever the fast path reads, YAML reads the same', () => {
	const unit = fc.constantFrom(...'aaaéマ1   :#-\'"[]{},&*!|>%\\\t\u00a0\u3000\u2028');
	const line = fc.tuple(
		fc.constantFrom('title: ', 'slug: a', 'summary:  é', '  ', 'a:'),
		fc.string({ unit, maxLength: 6 })
	);
	const sources = fc
		.sample(fc.array(line, { minLength: 1, maxLength: 2 }), { seed: 6, numRuns: 2000 })
		.map((lines) => lines.map((parts) => parts.join('')).join('\n'));
	const plain = sources.filter(readPlainLines);
	expect(plain.length).toBeGreaterThan(200);
	for (const source of plain)
		expect(readPlainLines(source)).toEqual(parse(source, { schema: 'failsafe' }));
});
