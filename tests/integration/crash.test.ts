// Saves are killed with SIGKILL in child processes. None of these tests needs a build.
import { spawn } from 'node:child_process';
import { hash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import sharp from 'sharp';
import { describe, expect, onTestFinished, test } from 'vitest';
import { defaultLanguage } from '#config';
import { fileSource } from '#lib/server/catalog/content/file-source.ts';
import { withFolderLock } from '#lib/server/platform/files/folder-lock.ts';
import { scratchFolder } from '../support/processes.ts';
import { productFiles, writeContent } from '../support/written-content.ts';

const timeout = 600_000;

/** A project folder with two products in `content`, and one file outside it. */
function createProject() {
	const tags = [defaultLanguage];
	const products = { ...productFiles('cup', { tags }), ...productFiles('mug', { tags }) };
	const { path, remove } = writeContent({
		...Object.fromEntries(
			Object.entries(products).map(([name, data]) => [`content/${name}`, data])
		),
		'translations.lock.json': '{}'
	});
	onTestFinished(remove);
	return fs.realpathSync(path);
}

/** Every name, hidden ones too, with a hash of its contents. A dead process's lock may stay. */
function snapshot(project) {
	const names = fs.readdirSync(project, { recursive: true }).sort();
	return names
		.filter((name) => !/\.saving(-takeover)*$/.test(name))
		.map((name) => {
			const path = join(project, name);
			return fs.statSync(path).isFile() ? `${name} ${hash('md5', fs.readFileSync(path))}` : name;
		});
}

const script = (code) => ['--input-type=module', '--eval', code];

async function run(project, args, killAtStep = '') {
	const preloads = [
		'--import',
		'tsx',
		'--import',
		new URL('../support/kill-at-step.ts', import.meta.url).href
	];
	const child = spawn(process.execPath, [...preloads, ...args], {
		stdio: ['ignore', 'pipe', 'pipe'],
		env: {
			...process.env,
			CONTENT_DIR: join(project, 'content'),
			DATA_DIR: join(project, 'data'),
			WATCHED_FOLDER: project,
			KILL_AT_STEP: String(killAtStep)
		}
	});
	const [output, errors, [code, signal]] = await Promise.all([
		text(child.stdout),
		text(child.stderr),
		once(child, 'close')
	]);
	expect(signal ?? code, errors).toBe(killAtStep ? 'SIGKILL' : 0);
	const calls = [...output.matchAll(/^step (\w+) (.*)$/gm)].map(([, name, path]) => ({
		name,
		path
	}));
	return { calls, steps: calls.filter(({ name }) => name !== 'flush') };
}

/** Saves the tests the seconds that it takes for a dead process's lock to count as stale. */
function ageLocks(project) {
	for (const name of ['.saving', '.saving-takeover']) {
		const lock = join(project, 'content', name);
		if (fs.existsSync(lock)) fs.utimesSync(lock, 0, 0);
	}
}

function restart(project) {
	ageLocks(project);
	return fileSource(join(project, 'content')).load();
}

/** Runs a save to its end, to learn its steps and the two states that a crash may leave. */
async function rehearse(args) {
	const project = createProject();
	const before = snapshot(project);
	const { calls, steps } = await run(project, args);
	const after = snapshot(project);
	expect(after).not.toEqual(before);
	const commit =
		steps.findIndex(({ name, path }) => name === 'rename' && /pending$/.test(path)) + 1;
	expect(commit).toBeGreaterThan(0);
	return { before, after, calls, steps, commit };
}

async function expectAllOrNothing(args, pickSteps = (all) => all) {
	const { before, after, steps, commit } = await rehearse(args);
	for (const step of pickSteps(steps.map((_, index) => index + 1))) {
		const project = createProject();
		await run(project, args, step);
		await restart(project);
		expect(snapshot(project), `killed at step ${step}`).toEqual(step > commit ? after : before);
	}
}

const save = script(`
	import { ChangeSet } from '#lib/server/platform/files/change-set.ts';
	const content = process.env.CONTENT_DIR;
	const changes = new ChangeSet();
	changes.write(content + '/products/mug/product.yaml', 'price: 30\\nsku: MUG\\n');
	changes.write(content + '/pages/about/${defaultLanguage}.md', '---\\ntitle: About\\n---\\n');
	changes.write(content + '/../translations.lock.json', '{ "de": {} }');
	changes.remove(content + '/products/cup');
	await changes.applyWithJournal(content);`);

const recover = script(`
	import { recoverProject } from '#lib/server/platform/files/journal.ts';
	await recoverProject(process.env.WATCHED_FOLDER);`);

describe('after kill -9 the shop loads all of a save or none of it', { timeout }, () => {
	test('at each step of a save that creates, updates and removes files', async () => {
		await expectAllOrNothing(save);
	});

	test.each(['before', 'after'])(
		'at each step of recovering a crash %s the commit',
		async (side) => {
			const rehearsal = await rehearse(save);
			const crashed = createProject();
			await run(crashed, save, rehearsal.commit + (side === 'after' ? 1 : 0));
			function copyOfCrashed() {
				const { path, remove } = scratchFolder();
				onTestFinished(remove);
				fs.cpSync(crashed, path, { recursive: true });
				ageLocks(path);
				return fs.realpathSync(path);
			}

			const { steps } = await run(copyOfCrashed(), recover);
			expect(steps.length).toBeGreaterThan(3);
			for (let step = 1; step <= steps.length; step++) {
				const project = copyOfCrashed();
				await run(project, recover, step);
				await restart(project);
				expect(snapshot(project), `killed at step ${step}`).toEqual(rehearsal[side]);
			}
		}
	);

	test('while an import of 500 products is being written', async () => {
		const rows = Array.from({ length: 500 }, (_, n) => `item-${n},Item ${n},ITEM-${n},12\n`);
		const upload = writeContent({
			'shop.csv': `Handle,Title,Variant SKU,Variant Price\n${rows.join('')}`
		});
		onTestFinished(upload.remove);
		await expectAllOrNothing(['bin/meridian.js', 'import', join(upload.path, 'shop.csv')], (all) =>
			[0.4, 0.8, 1].map((share) => Math.round(all.length * share))
		);
	});

	test('while a 15 MB image is being written', async () => {
		const raw = { width: 2300, height: 2300, channels: 3 };
		const noise = sharp(randomBytes(2300 * 2300 * 3), { raw });
		const image = await noise.png({ compressionLevel: 0 }).toBuffer();
		expect(image.length).toBeGreaterThan(15 * 2 ** 20);
		const upload = writeContent({ 'photo.png': image });
		onTestFinished(upload.remove);
		await expectAllOrNothing(
			script(`
				import { saveContent } from '#lib/server/catalog/editing/save-content.ts';
				const root = process.env.CONTENT_DIR;
				const copyOf = ${JSON.stringify(join(upload.path, 'photo.png'))};
				await saveContent({ root, plan: (changes) => changes.write(root + '/products/mug/1.png', { copyOf }) });`)
		);
	});

	test('when it was running while the command was killed', async () => {
		const { before, commit } = await rehearse(save);
		const project = createProject();
		const source = fileSource(join(project, 'content'));
		const { version } = await source.load();
		const reloads = [];
		const stopWatching = source.watch(() => reloads.push(source.load()));
		onTestFinished(stopWatching);
		await run(project, save, commit);
		await expect.poll(() => reloads.length).toBeGreaterThan(0);
		stopWatching();
		for (const content of await Promise.all(reloads)) expect(content.version).toBe(version);
		expect(snapshot(project)).toEqual(before);
	});

	test('when it starts at once, and keeps a file that was edited since the crash', async () => {
		const project = createProject();
		await run(project, save, (await rehearse(save)).commit);
		const content = join(project, 'content');
		fs.writeFileSync(join(content, 'products/mug/product.yaml'), 'price: 99\nsku: MUG\n');
		const { products, pages } = await fileSource(content).load();
		expect([products.map(({ price }) => price), pages]).toEqual([['20', '99'], []]);
	});
});

test('against a power cut, each stage of a save is flushed before the next begins', async () => {
	const { calls } = await rehearse(save);
	let unflushed = new Set();
	let stage;
	const stages = [];
	for (const { name, path } of calls) {
		if (name === 'flush') {
			unflushed.delete(path);
			continue;
		}
		const kind = { rename: 'move', rm: 'clean up' }[name] ?? 'stage';
		const next = /pending$/.test(path) ? `${name} journal` : kind;
		if (next !== stage) {
			expect([...unflushed], `before "${next}"`).toEqual([]);
			stages.push((stage = next));
		}
		unflushed = new Set([...unflushed, dirname(path), ...(name === 'writeFile' ? [path] : [])]);
	}
	expect(stages).toEqual(['writeFile journal', 'stage', 'move', 'rename journal', 'clean up']);
});

describe('the folder lock', { timeout }, () => {
	/** Adds one to a counter, with a blocking pause in which a second holder would lose an update. */
	const increment = (pauseMs, prelude = '') =>
		script(`
			import fs from 'node:fs';
			import { syncBuiltinESMExports } from 'node:module';
			import { withFolderLock } from '#lib/server/platform/files/folder-lock.ts';
			const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
			const file = process.env.CONTENT_DIR + '/counter';
			${prelude}
			await withFolderLock(process.env.CONTENT_DIR, () => {
				const count = fs.existsSync(file) ? Number(fs.readFileSync(file)) : 0;
				fs.writeFileSync(file + '-read', '');
				block(${pauseMs});
				fs.writeFileSync(file, String(count + 1));
			});`);
	const readCounter = (project) => Number(fs.readFileSync(join(project, 'content/counter')));

	test('is given to one process at a time when several find it stale', async () => {
		const project = createProject();
		for (const name of ['.saving', '.saving-takeover'])
			fs.mkdirSync(join(project, 'content', name));
		ageLocks(project);
		// All start together, and each pauses for another time between finding a stale lock and deleting it.
		const slowTakeover = (index) => `
			const { rmSync } = fs;
			fs.rmSync = (...args) => (block(${index * 300}), rmSync(...args));
			syncBuiltinESMExports();
			fs.writeFileSync(file + '-ready-${index}', '');
			while (![1, 2, 3].every((other) => fs.existsSync(file + '-ready-' + other))) block(5);`;
		await Promise.all([1, 2, 3].map((index) => run(project, increment(1000, slowTakeover(index)))));
		expect(readCounter(project)).toBe(3);
	});

	test('is kept through synchronous work that lasts longer than a lock stays fresh', async () => {
		const project = createProject();
		const slow = run(project, increment(8000));
		await expect.poll(() => fs.existsSync(join(project, 'content/counter-read'))).toBe(true);
		expect(await withFolderLock(join(project, 'content'), () => readCounter(project))).toBe(1);
		await slow;
	});
});
