import { cpSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { root, succeed } from '../support/project.ts';

function instructionsOf(dockerfile) {
	return dockerfile
		.replaceAll('\\\n', ' ')
		.split('\n')
		.filter((line) => line.trim() && !line.startsWith('#'))
		.map((line) => line.match(/^(\w+)\s+(.*)$/).slice(1));
}

/** Understands the patterns that .dockerignore uses: a path from the root, with `*`. */
function isInContext(file) {
	return !readFileSync(join(root, '.dockerignore'), 'utf8')
		.split('\n')
		.filter(Boolean)
		.map((pattern) => new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '[^/]*')}$`))
		.some((pattern) => pattern.test(relative(root, file)));
}

function copy(stage, words, stages) {
	const flag = (name) => words.find((word) => word.startsWith(`--${name}=`))?.split('=')[1];
	const from = stages.find(({ name }) => name && name === flag('from'));
	const paths = words.filter((word) => !word.startsWith('--'));
	const target = join(stage.cwd, paths.pop());
	for (const source of paths.map((path) => join(from?.folder ?? root, path))) {
		const intoFolder = statSync(source).isFile() && target.endsWith('/');
		cpSync(source, intoFolder ? join(target, basename(source)) : target, {
			recursive: true,
			verbatimSymlinks: true,
			filter: from ? undefined : isInContext
		});
	}
	if (flag('chown')) stage.usersOwn.push(target);
}

/**
 * Carries out the Dockerfile with a folder for each stage, on this machine's Node.
 * It returns the last stage: the image.
 */
export async function carryOutDockerfile(scratch) {
	const stages = [];
	for (const [verb, rest] of instructionsOf(readFileSync(join(root, 'Dockerfile'), 'utf8'))) {
		const words = rest.split(/\s+/);
		const stage = stages.at(-1);
		const steps = {
			FROM() {
				const folder = join(scratch, `stage-${stages.length}`);
				stages.push({ name: words[2], folder, env: {}, usersOwn: [] });
			},
			WORKDIR: () => mkdirSync((stage.cwd = join(stage.folder, rest)), { recursive: true }),
			COPY: () => copy(stage, words, stages),
			RUN: () => succeed('sh', ['-c', rest], stage),
			ENV: () => Object.assign(stage.env, Object.fromEntries(words.map((w) => w.split('=')))),
			USER: () => (stage.user = rest),
			VOLUME: () => (stage.volume = join(stage.folder, rest)),
			EXPOSE: () => {},
			HEALTHCHECK: () => (stage.healthCheck = JSON.parse(rest.slice(rest.indexOf('[')))),
			CMD: () => (stage.command = JSON.parse(rest))
		};
		if (!steps[verb]) throw new Error(`This test does not know how to carry out ${verb}.`);
		await steps[verb]();
	}
	return stages.at(-1);
}
