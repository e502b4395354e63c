import { cpSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { root, succeed } from '../support/project.ts';

const verbatim = { recursive: true, verbatimSymlinks: true };

function parseInstructions(dockerfile) {
	return dockerfile
		.replaceAll('\\\n', ' ')
		.split('\n')
		.filter((line) => line.trim() && !line.startsWith('#'))
		.map((line) => line.match(/^(\w+)\s+(.*)$/).slice(1));
}

const toRegExp = (wildcard) => (wildcard === '*' ? '[^/]*' : '(.*/)?');

/** Understands the patterns that .dockerignore uses: a path from the root, with `*` and `**`. */
const ignored = readFileSync(join(root, '.dockerignore'), 'utf8')
	.split('\n')
	.filter(Boolean)
	.map(
		(pattern) => new RegExp(`^${pattern.replaceAll('.', '\\.').replace(/\*\*\/|\*/g, toRegExp)}$`)
	);

function copy(stage, words, stages, context) {
	const isInContext = (file) => !ignored.some((pattern) => pattern.test(relative(context, file)));
	const flag = (name) => words.find((word) => word.startsWith(`--${name}=`))?.split('=')[1];
	const from = flag('from') && stages[flag('from')].folder;
	const paths = words.filter((word) => !word.startsWith('--'));
	const target = join(stage.workdir, paths.pop());
	for (const source of paths.map((path) => join(from ?? context, path))) {
		const intoFolder = statSync(source).isFile() && target.endsWith('/');
		const to = join(stage.folder, target, intoFolder ? basename(source) : '');
		cpSync(source, to, { ...verbatim, filter: from ? undefined : isInContext });
	}
	if (flag('chown')) stage.ownedByUser.push(target);
}

function startStage(folder, base) {
	if (!base) return { folder, env: {}, ownedByUser: [], volumes: [] };
	cpSync(base.folder, folder, verbatim);
	return { ...structuredClone(base), folder, cwd: join(folder, base.workdir) };
}

/**
 * Carries out the Dockerfile with a folder for each stage, on this machine's Node.
 * It returns the stages by name, in their order.
 */
export async function carryOutDockerfile(scratch, context = root) {
	const stages = {};
	let stage;
	for (const [verb, rest] of parseInstructions(readFileSync(join(context, 'Dockerfile'), 'utf8'))) {
		const words = rest.split(/\s+/);
		const steps = {
			FROM() {
				const [base, , name] = words;
				stage = stages[name] = startStage(join(scratch, name), stages[base]);
			},
			WORKDIR() {
				Object.assign(stage, { workdir: rest, cwd: join(stage.folder, rest) });
				mkdirSync(stage.cwd, { recursive: true });
			},
			COPY: () => copy(stage, words, stages, context),
			RUN: () => succeed('sh', ['-c', rest], stage),
			ENV: () => Object.assign(stage.env, Object.fromEntries(words.map((w) => w.split('=')))),
			USER: () => (stage.user = rest),
			VOLUME: () => stage.volumes.push(...words),
			EXPOSE: () => {},
			HEALTHCHECK: () => (stage.healthCheck = JSON.parse(rest.slice(rest.indexOf('[')))),
			CMD: () => (stage.command = JSON.parse(rest))
		};
		if (!steps[verb]) throw new Error(`This test does not know how to carry out ${verb}.`);
		await steps[verb]();
	}
	return stages;
}
