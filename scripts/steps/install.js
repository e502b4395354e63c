import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { announce, root, run } from './run.js';

/** @param {string} file */
function readJson(file) {
	const path = join(root, file);
	return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/** Compares the lock file with npm's own record of what it installed. */
function isInstalled() {
	const locked = readJson('package-lock.json')?.packages;
	const installed = readJson('node_modules/.package-lock.json')?.packages;
	if (!locked || !installed) return false;
	// The hash matters too: a packed dependency in `vendor` can change and keep its version.
	return Object.entries(locked).every(
		([path, { version, integrity, optional }]) =>
			!path ||
			optional ||
			(installed[path]?.version === version && installed[path]?.integrity === integrity)
	);
}

function isNodeTooOld() {
	const minimum = readJson('package.json').engines.node.replace('>=', '');
	const tooOld = process.versions.node.localeCompare(minimum, 'en', { numeric: true }) < 0;
	if (tooOld) console.error(`This needs Node ${minimum} or later, not ${process.versions.node}.`);
	return tooOld;
}

/** @returns {boolean} Whether the packages are there now. */
export function install() {
	if (isNodeTooOld()) return false;
	// Linked packages belong to another project, and `npm ci` would empty their folder.
	const linked = ['node_modules', 'node_modules/.bin'].some((path) =>
		lstatSync(join(root, path), { throwIfNoEntry: false })?.isSymbolicLink()
	);
	if (linked || isInstalled()) return true;

	announce('Installing packages');
	const verb = existsSync(join(root, 'package-lock.json')) ? 'ci' : 'install';
	// npm would otherwise obey NODE_ENV=production, and the flags of the npm that called this.
	const overrides = ['--include=dev', '--no-dry-run', '--no-global'];
	return run(['npm', verb, ...overrides, '--no-audit', '--no-fund']);
}
