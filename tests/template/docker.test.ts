import { chmodSync, chownSync, cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { freePort, scratchFolder, startServer } from '../support/processes.ts';
import { run } from '../support/project.ts';
import { carryOutDockerfile } from './dockerfile.ts';
import { expectWorkingShop } from './working-shop.ts';

const scratch = scratchFolder();
let image, env, container;

/** As root, the test can do what the image does: run as a user who owns only what was given away. */
function dropRoot() {
	if (process.getuid() !== 0) return {};
	const nobody = 65534;
	chmodSync(scratch.path, 0o755);
	for (const path of image.usersOwn) chownSync(path, nobody, nobody);
	return { uid: nobody, gid: nobody };
}

beforeAll(async () => {
	image = await carryOutDockerfile(scratch.path);
	// The base image's part. The Node that runs this test may lie where only root can read it.
	cpSync(process.execPath, join(scratch.path, 'node'));
	const port = await freePort();
	env = { ...image.env, PATH: scratch.path, HOST: '127.0.0.1', PORT: String(port) };
	const [program, ...args] = image.command;
	container = await startServer(program, args, { port, env, cwd: image.cwd, ...dropRoot() });
}, 900_000);

afterAll(async () => {
	await container?.stop();
	scratch.remove();
});

const inContainer = ([program, ...args]) => run(program, args, { cwd: image.cwd, env });

test('the image serves the whole shop, and keeps its data in the volume', async () => {
	await expectWorkingShop(`http://localhost:${container.port}/de`);
	expect(readdirSync(image.volume)).not.toEqual([]);
});

test('the image runs as an ordinary user, and holds no build tools', () => {
	expect(image.user).toBe('node');
	for (const tool of ['vite', 'typescript', '@playwright/test']) {
		expect(existsSync(join(image.cwd, 'node_modules', tool)), tool).toBe(false);
	}
});

test.each(['orders', 'stock'])('an owner can list %s in the container', async (what) => {
	const { status, output } = await inContainer(['node', 'bin/meridian.js', what, 'list']);
	expect(status, output).toBe(0);
});

test('the health check passes while the shop runs, and fails once it has stopped', async () => {
	expect((await inContainer(image.healthCheck)).status).toBe(0);
	await container.stop('SIGTERM');
	expect(container.child.exitCode).toBe(0);
	expect((await inContainer(image.healthCheck)).status).toBe(1);
});
