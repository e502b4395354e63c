import { existsSync } from 'node:fs';
import { announce, run } from '../steps/run.js';
import { findProgram } from './tools.js';

/** @import { Tool } from './tools.js' */

const installCommands = {
	'apt-get': 'apt-get update && apt-get install -y --no-install-recommends',
	dnf: 'dnf install -y',
	brew: 'brew install'
};

/**
 * Finds a tool, and tells the tests where it is.
 * @param {Tool} tool
 */
function locate({ name, variable, find }) {
	const given = variable && process.env[variable];
	if (given && !existsSync(given) && !findProgram([given])) {
		console.error(`${variable} is ${given}, but ${name} is not there. Correct it, or unset it.`);
		process.exit(1);
	}
	const place = given || find();
	if (variable && place) process.env[variable] = place;
	return place;
}

/**
 * Installs what is missing if this is root, and otherwise says how to.
 * @param {Tool[]} tools
 * @returns {{ missing: Tool[], advice?: string }}
 */
export function provideTools(tools) {
	const stillMissing = () => tools.filter((tool) => !locate(tool));
	const missing = stillMissing();
	if (missing.length === 0) return { missing };

	const names = new Intl.ListFormat('en').format(missing.map(({ name }) => name));
	const manager = Object.keys(installCommands).find((name) => findProgram([name]));
	if (!manager) return { missing, advice: `Install ${names}, as docs/testing.md describes.` };

	const packages = missing.map((tool) => tool.packages[manager]);
	const command = [installCommands[manager], ...packages].join(' ');
	const typed = manager === 'brew' ? command : `sudo sh -c '${command}'`;
	const advice = `To install ${names}, run:\n  ${typed}`;
	if (process.getuid?.() !== 0) return { missing, advice };

	announce(`Installing ${names}`);
	run(['sh', '-c', command], { env: { DEBIAN_FRONTEND: 'noninteractive' } });
	return { missing: stillMissing(), advice };
}
