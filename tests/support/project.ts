import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from './processes.ts';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The shell's environment, without what npm and the test runner have added to it. */
export function usersEnvironment() {
	const added = /^(npm_|VITEST|TEST$|NODE_ENV$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|INIT_CWD$)/;
	const own = Object.entries(process.env).filter(([name]) => !added.test(name));
	return {
		...Object.fromEntries(own),
		NO_COLOR: '1',
		FORCE_COLOR: undefined,
		// A test installs the packages that npm has just fetched for the project.
		npm_config_prefer_offline: 'true'
	};
}

/** Runs a command to its end. `output` holds both streams. */
export async function run(command, args, { cwd, env } = {}) {
	const child = spawn(command, args, {
		cwd,
		env: { ...usersEnvironment(), ...env },
		stdio: ['ignore', 'pipe', 'pipe']
	});
	let output = '';
	for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
	const [status] = await once(child, 'close');
	return { status, output };
}

/** Like `run`, but a failure throws, with the command's output. */
export async function succeed(command, args, options) {
	const { status, output } = await run(command, args, options);
	if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed:\n${output}`);
	return output;
}

/** Lends a project this one's packages, which saves installing them. */
export function linkModules(folder) {
	const [source, target] = [root, folder].map((project) => join(project, 'node_modules'));
	const archive = join(folder, 'vendor/meridian-cli.tar');
	if (!fs.existsSync(archive)) return fs.symlinkSync(fs.realpathSync(source), target);

	// A created shop needs its own copy of the command, which imports from the folder above it.
	const command = join(target, 'meridian-cli');
	fs.mkdirSync(command, { recursive: true });
	execFileSync('tar', ['-xmf', archive, '-C', command, '--strip-components=1']);
	for (const name of fs.readdirSync(source).filter((name) => name === '.bin' || name[0] !== '.')) {
		if (name !== 'meridian-cli')
			fs.symlinkSync(fs.realpathSync(join(source, name)), join(target, name));
	}
}

/** A scratch copy of the project as a fresh clone has it, for a test to edit and build. */
export function copyProject({ linked = true } = {}) {
	const { path, remove } = scratchFolder();
	const { files } = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'));
	const isSource = (file) => !['build', 'src/lib/paraglide'].includes(relative(root, file));
	for (const entry of [...files, 'package.json', 'package-lock.json', '.gitignore']) {
		if (!fs.existsSync(join(root, entry))) continue;
		fs.cpSync(join(root, entry), join(path, entry), { recursive: true, filter: isSource });
	}
	if (linked) linkModules(path);
	return { ...openProject(path), remove };
}

/** Reads, edits and builds the project in a scratch folder. */
export function openProject(path) {
	const read = (file) => fs.readFileSync(join(path, file), 'utf8');
	function write(file, text) {
		fs.mkdirSync(dirname(join(path, file)), { recursive: true });
		fs.writeFileSync(join(path, file), text);
	}
	return {
		path,
		read,
		write,
		/** An edit that changes nothing throws, so a test cannot pass on the unedited project. */
		edit(file, change) {
			const text = change(read(file));
			if (text === read(file)) throw new Error(`The edit changed nothing in ${file}.`);
			write(file, text);
		},
		delete: (file) => fs.rmSync(join(path, file), { recursive: true }),
		run: (command, args, env) => run(command, args, { cwd: path, env }),
		build: () => succeed('npm', ['run', 'build'], { cwd: path })
	};
}
