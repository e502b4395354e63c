import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../steps/run.js';

/**
 * A file's text, and that of every file that it imports by a relative path.
 * @param {string} file
 * @returns {string}
 */
function textWithImports(file, seen = new Set()) {
	if (seen.has(file) || !existsSync(file)) return '';
	seen.add(file);
	const text = readFileSync(file, 'utf8');
	const imported = [...text.matchAll(/from '(\.[^']+\.ts)'/g)].map(([, path]) =>
		textWithImports(join(dirname(file), path), seen)
	);
	return text + imported.join('');
}

/**
 * The test files that cannot run without these tools: those that read a tool's variable.
 * @param {import('./tools.js').Tool[]} tools
 * @param {string} folder
 */
export function testsNeeding(tools, folder) {
	return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
		.filter((file) => file.endsWith('.test.ts'))
		.map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
		.filter((file) => {
			const text = textWithImports(join(root, file));
			return tools.some(({ variable }) => variable && text.includes(`env.${variable}`));
		});
}
