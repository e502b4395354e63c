import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { findUsage } from './usage.ts';

test('a message counts as used whether `m` is imported or a parameter, but not in a comment', () => {
	const { path, remove } = scratchFolder();
	onTestFinished(remove);
	mkdirSync(join(path, 'src'));
	writeFileSync(
		join(path, 'src/page.ts'),
		"import { m } from '#messages';\nm.title(); form.other;"
	);
	writeFileSync(join(path, 'src/card.ts'), '// m.old()\nconst card = { label: (m) => m.card() };');
	expect(Object.fromEntries(findUsage(path))).toEqual({
		title: ['src/page.ts'],
		card: ['src/card.ts']
	});
});
