import { join } from 'node:path';
import { scratchFolder } from '../support/processes.ts';
import { linkModules, openProject, root, succeed } from '../support/project.ts';

export const bin = join(root, 'bin/meridian.js');

/** A shop that `meridian create` has made with these flags, and that passes its check. */
export async function createShop(...flags) {
	const { path, remove } = scratchFolder();
	const cwd = join(path, 'my-shop');
	const meridian = (...args) => succeed('node', ['bin/meridian.js', ...args], { cwd });
	try {
		await succeed('node', [bin, 'create', cwd, ...flags]);
		const files = (await succeed('find', ['.', '-type', 'f'], { cwd })).trim().split('\n');
		linkModules(cwd);
		return {
			...openProject(cwd),
			cwd,
			files,
			remove,
			meridian,
			checked: await meridian('check'),
			npm: (...args) => succeed('npm', args, { cwd })
		};
	} catch (error) {
		remove();
		throw error;
	}
}
