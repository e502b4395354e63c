// Preloaded into a child process. It prints each call that changes the disk below WATCHED_FOLDER,
// and at call number KILL_AT_STEP it kills the process with SIGKILL, halfway if the call is a write.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { WATCHED_FOLDER = '', KILL_AT_STEP } = process.env;
const calls = ['writeFile', 'rename', 'link', 'copyFile', 'mkdir', 'rm', 'rmdir', 'unlink'];
const { openSync, fsyncSync } = fs;
const openFiles = new Map();
let step = 0;
let isInCall = false;

const lines = [];
const record = (...words) => lines.push(`step ${words.join(' ')}`);
process.once('beforeExit', () => console.log(lines.join('\n')));

for (const name of calls) {
	const original = fs[`${name}Sync`];
	fs[`${name}Sync`] = (path, ...rest) => {
		if (isInCall || !String(path).startsWith(WATCHED_FOLDER)) return original(path, ...rest);
		isInCall = true;
		try {
			if (++step === Number(KILL_AT_STEP)) {
				if (name === 'writeFile') original(path, rest[0].slice(0, rest[0].length / 2));
				process.kill(process.pid, 'SIGKILL');
			}
			record(name, path);
			return original(path, ...rest);
		} finally {
			isInCall = false;
		}
	};
}

fs.openSync = (path, ...rest) => {
	const descriptor = openSync(path, ...rest);
	openFiles.set(descriptor, path);
	return descriptor;
};
fs.fsyncSync = (descriptor) => {
	record('flush', openFiles.get(descriptor));
	fsyncSync(descriptor);
};
syncBuiltinESMExports();
