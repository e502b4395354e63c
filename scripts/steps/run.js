import { spawnSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Progress goes to standard error, which leaves standard output to the shop and to `npm pack`.
 * @param {string} text
 */
export function announce(text) {
	console.error(`\n▸ ${text}`);
}

/**
 * Runs a command in the project's folder, with the project's own tools first on the path.
 * @param {string[]} command
 * @param {{ env?: NodeJS.ProcessEnv, stdout?: 1 | 2 }} [options]
 * @returns {boolean} Whether it succeeded.
 */
export function run([program, ...args], { env, stdout = 2 } = {}) {
	const folders = [join(root, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH];
	// On Windows, npm and the tools are batch files, which only a shell can start.
	const shell = process.platform === 'win32';
	const { status, error } = spawnSync(program, shell ? args.map((arg) => `"${arg}"`) : args, {
		cwd: root,
		env: { ...process.env, PATH: folders.join(delimiter), ...env },
		stdio: ['ignore', stdout, 2],
		shell
	});
	if (error) console.error(`${program} did not start: ${error.message}`);
	return status === 0;
}
