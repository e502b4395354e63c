import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readShop } from '#lib/server/catalog/project/read-shop.ts';
import { newTranslator } from '../integration/admin/translator.ts';
import { freePort, scratchFolder, startServer } from '../support/processes.ts';
import { root, run, succeed } from '../support/project.ts';
import { carryOutDockerfile } from './dockerfile.ts';
import { expectWorkingShop } from './working-shop.ts';

const scratch = scratchFolder();
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
let stages, image, env, container;

/** As root, the test can do what the image does: run as a user who owns only what was given away. */
async function dropRoot() {
	if (process.getuid() !== 0) return {};
	const nobody = 65534;
	chmodSync(scratch.path, 0o755);
	const own = image.ownedByUser.map((path) => join(image.folder, path));
	await succeed('chown', ['-R', `${nobody}:${nobody}`, ...own]);
	return { uid: nobody, gid: nobody };
}

beforeAll(async () => {
	stages = await carryOutDockerfile(scratch.path);
	image = Object.values(stages).at(-1);
	// The base image's part. The Node that runs this test may lie where only root can read it.
	cpSync(process.execPath, join(scratch.path, 'node'));
	const port = await freePort();
	env = { ...image.env, PATH: scratch.path, HOST: '127.0.0.1', PORT: String(port) };
	const [program, ...args] = image.command;
	const user = await dropRoot();
	container = await startServer(program, args, { port, env, cwd: image.cwd, ...user });
});

afterAll(async () => {
	await container?.stop();
	scratch.remove();
});

const runIn = ({ cwd }, [program, ...args]) => run(program, args, { cwd, env });

test('the image serves the whole shop, and keeps its data in the volume', async () => {
	await expectWorkingShop(`http://localhost:${container.port}/de`);
	expect(readdirSync(join(image.folder, '/app/data'))).not.toEqual([]);
});

test('the image starts the shop as npm run serve does, as an ordinary user', () => {
	expect(image).toBe(stages.server);
	expect(image.command.join(' ')).toBe(manifestOf('.').scripts.serve);
	expect(image.user).toBe('node');
});

test('the image holds no build tool, and none of the command’s packages', () => {
	const holds = ({ cwd }, names) =>
		names.filter((name) => existsSync(join(cwd, 'node_modules', name)));
	const buildTools = ['vite', 'typescript', '@playwright/test'];
	const commandTools = ['prettier', 'tsx', 'commander'];
	const ofCommand = Object.keys(manifestOf('cli').dependencies);
	expect(holds(image, [...buildTools, ...commandTools, ...ofCommand])).toEqual([]);
	expect(holds(stages.command, [...buildTools, ...commandTools])).toEqual(commandTools);
});

test('all that the back office reads is there, and all that it writes is on a volume', async () => {
	const { messages } = await readShop();
	const read = Object.keys(messages).map((tag) => `messages/${tag}.json`);
	for (const file of ['project.inlang/settings.json', ...read])
		expect(existsSync(join(image.cwd, file)), file).toBe(true);

	const lock = realpathSync(join(image.cwd, 'translations.lock.json'));
	const lockFolder = `/${relative(realpathSync(image.folder), dirname(lock))}`;
	expect(image.volumes).toEqual(['/app/data', '/app/content', lockFolder]);
	expect(image.ownedByUser).toEqual(image.volumes);
});

test('a translation is saved to the volumes, unless one is read-only', async () => {
	const url = `http://localhost:${container.port}`;
	const staff = await newTranslator({ url, dataDir: join(image.cwd, 'data') });
	const mug = () => staff.edit('content:products/stoneware-mug', 'de');
	const read = (file) => readFileSync(join(image.cwd, file), 'utf8');
	const lock = read('translations/translations.lock.json');
	expect((await (await mug()).save({ title: 'Pott' })).status).toBe(303);
	expect(read('content/products/stoneware-mug/de.md')).toContain('title: Pott');
	expect(read('translations/translations.lock.json')).not.toBe(lock);

	for (const volume of ['content', 'translations']) {
		chmodSync(join(image.cwd, volume), 0o555);
		const refused = await (await mug()).save({ title: 'Humpen' });
		chmodSync(join(image.cwd, volume), 0o755);
		expect(refused).toMatchObject({ status: 403, values: { title: 'Humpen' } });
		expect(refused.text).toContain(`may not write to ${volume}`);
	}
});

test.each(['orders', 'stock'])('an owner can list %s in the command’s image', async (what) => {
	const list = ['node', 'bin/meridian.js', what, 'list'];
	const { status, output } = await runIn(stages.command, list);
	expect(status, output).toBe(0);
});

test('the health check passes while the shop runs, and fails once it has stopped', async () => {
	expect((await runIn(image, image.healthCheck)).status).toBe(0);
	await container.stop('SIGTERM');
	expect(container.child.exitCode).toBe(0);
	expect((await runIn(image, image.healthCheck)).status).toBe(1);
});
