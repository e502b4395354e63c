import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

// `content` is not among them: the shop reads it at run time.
const inputs = [
	'src',
	'compat',
	'static',
	'messages',
	'project.inlang/settings.json',
	'shop.config.ts',
	'svelte.config.js',
	'scripts/highlight.ts',
	'scripts/native-hash.ts',
	'vite.config.ts',
	'vite.front.config.ts',
	'tsconfig.json',
	'package.json',
	'package-lock.json'
];

const notBuiltFrom = /^src\/lib\/paraglide$|\.test\.ts$/;

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
	const stats = statSync(join(root, path), { throwIfNoEntry: false });
	if (!stats || notBuiltFrom.test(path)) return [];
	if (!stats.isDirectory()) return [path];
	return readdirSync(join(root, path))
		.sort()
		.flatMap((name) => filesUnder(`${path}/${name}`));
}

/** A hash of all that the build is made from. Times would not do: a checkout resets them. */
export function fingerprint() {
	const hash = createHash('sha256');
	for (const file of inputs.flatMap(filesUnder)) {
		hash.update(`${file}\0`).update(readFileSync(join(root, file)));
	}
	return hash.digest('hex');
}
