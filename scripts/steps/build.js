import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from './fingerprint.js';
import { install } from './install.js';
import { announce, root, run } from './run.js';

const fingerprintFile = join(root, 'build/fingerprint');

function isBuilt() {
	return existsSync(fingerprintFile) && readFileSync(fingerprintFile, 'utf8') === fingerprint();
}

export function check() {
	announce('Checking messages and content');
	return run(['node', 'bin/meridian.js', 'check']);
}

/** Builds the SvelteKit app, then the server in `src/front` that wraps it, unless both are up to date. */
export function build() {
	if (isBuilt()) {
		announce('The build is up to date');
		return true;
	}
	announce('Building');
	const builtFrom = fingerprint();
	rmSync(fingerprintFile, { force: true });
	const built = ['vite.config.ts', 'vite.front.config.ts'].every((config) =>
		run(['vite', 'build', '--config', config, '--logLevel', 'warn'], {
			env: { NODE_ENV: 'production' }
		})
	);
	if (built) writeFileSync(fingerprintFile, builtFrom);
	return built;
}

/** Does whatever is still needed before the shop can be served, and nothing else. */
export function ensureBuilt() {
	return install() && (isBuilt() || (check() && build()));
}
