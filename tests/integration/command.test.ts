import { expect, test } from 'vitest';
import { root, succeed } from '../support/project.ts';

// The list of commands loads each of them, so this fails if `src` has lost something that one needs.
test('every command loads', async () => {
	const help = await succeed(process.execPath, ['bin/meridian.js', '--help'], { cwd: root });
	expect(help).toMatch(/^ {2}check /m);
});
