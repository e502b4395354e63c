import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const comments = /<!--[^]*?-->|(?<=^|\s)\/\*[^]*?\*\/|^\s*\/\/.*/gm;
const uses = /(?<![\w$]|[^.]\.)m(?:\.(\w+)|\[['"]([\w.-]+)['"]\])/g;

/**
 * The files under src that use each message, as `m.key` or `m['key']`. It does not matter whether a
 * file imports `m` or receives it as a parameter. A key that is computed at run time is not found,
 * on purpose: it would pull every message into the page's JavaScript.
 */
export function findUsage(root: string): Map<string, string[]> {
	const usage = new Map<string, string[]>();
	// A built shop may run without its source.
	if (!existsSync(join(root, 'src'))) return usage;
	const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
		.map((file) => `src/${file.replaceAll(sep, '/')}`)
		.filter((file) => /(?<!\.test)\.(ts|js|svelte)$/.test(file))
		.filter((file) => !/^src\/(cli|lib\/paraglide)\//.test(file));

	for (const file of files.sort()) {
		const code = readFileSync(join(root, file), 'utf8').replace(comments, '');
		for (const key of new Set([...code.matchAll(uses)].map((use) => use[1] ?? use[2] ?? ''))) {
			usage.set(key, [...(usage.get(key) ?? []), file]);
		}
	}
	return usage;
}
