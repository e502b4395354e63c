import { execFileSync } from 'node:child_process';
import { chownSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Run } from './run.ts';

const program = (name: string): string => join(process.env.POSTGRES_BIN ?? '', name);
const nobodys = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));

/**
 * Starts PostgreSQL and returns an empty database's URL. Unlike the tests' server, this one syncs
 * to disk, as in production.
 */
export async function startPostgres(run: Run): Promise<string> {
	const cwd = run.folder();
	// PostgreSQL refuses to run as root.
	const user = process.getuid?.() === 0 ? { uid: nobodys('-u'), gid: nobodys('-g') } : undefined;
	if (user) chownSync(cwd, user.uid, user.gid);
	const options = { ...user, cwd, env: { PATH: process.env.PATH, LC_ALL: 'C' } };

	execFileSync(program('initdb'), '-D data -U shop -A trust -E UTF8 -N'.split(' '), options);
	const args = (port: string): string[] => ['-D', 'data', '-p', port, '-h', '127.0.0.1', '-k', ''];
	const { port, output, stop, child } = await run.server(program('postgres'), args, options);
	run.atEnd(() => stop('SIGQUIT'));
	while (child.exitCode === null && !output().includes('ready to accept')) await sleep(50);
	return `postgres://shop@127.0.0.1:${port}/postgres`;
}
