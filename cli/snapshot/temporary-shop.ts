import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const meridian = fileURLToPath(new URL('../../bin/meridian.js', import.meta.url));

// The temporary shop inherits only the content settings, and what Node, npm and Vite need to
// install and build. With the live shop's database, mail server or payment keys, it would start to
// send that shop's mail and act on its orders.
const inheritedPrefixes = /^(CONTENT|NODE|NPM|VITE|PUBLIC|LC|SSL_CERT)_/i;
const inheritedNames =
	/^(PATH|PATHEXT|COMSPEC|SYSTEMROOT|HOME|USERPROFILE|(LOCAL)?APPDATA|TE?MP|TMPDIR|LD_LIBRARY_PATH|TZ|LANG|CI|(HTTPS?|NO)_PROXY)$/i;

export function pickInheritedEnv(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
	return Object.fromEntries(
		Object.entries(env).filter(
			([name]) => inheritedPrefixes.test(name) || inheritedNames.test(name)
		)
	);
}

/**
 * Starts the shop on a free local port for a snapshot to copy, building it first if necessary. The
 * shop runs until `stop` is called or this process exits.
 */
export async function startTemporaryShop(): Promise<{ url: string; stop(): Promise<void> }> {
	const dataDir = mkdtempSync(join(tmpdir(), 'meridian-snapshot-'));
	const overrides = {
		HOST: '127.0.0.1',
		PORT: '0',
		DATA_DIR: dataDir,
		PAGE_CACHE: 'off',
		LOG_LEVEL: 'error'
	};
	const child = spawn(process.execPath, [meridian, 'serve'], {
		env: { ...pickInheritedEnv(process.env), ...overrides },
		stdio: ['ignore', 'pipe', 'inherit']
	});
	const exited = once(child, 'exit');
	process.once('exit', () => {
		child.kill();
		rmSync(dataDir, { recursive: true, force: true });
	});

	const port = await new Promise<string>((resolve, reject) => {
		createInterface(child.stdout).on('line', (line) => {
			const port = / is open at http:\/\/localhost:(\d+)/.exec(line)?.[1];
			if (port) resolve(port);
			else console.error(line);
		});
		exited.then(() => reject(new Error('The shop did not start, so nothing was copied.')), reject);
	});
	return {
		url: `http://127.0.0.1:${port}`,
		async stop() {
			child.kill();
			await exited;
		}
	};
}
