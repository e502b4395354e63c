// Reads the project's import graph, from which `create` learns what a removed part leaves unused.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { listFiles } from './edit-files.ts';

export interface Import {
	/** The importing file, from the project's root. */
	importer: string;
	/** A file from the project's root, or the name of a package. */
	target: string;
	names: string[];
}

const codeFolders = ['src', 'cli', 'compat', 'tests', 'e2e', 'scripts', 'lint', 'bin'];

/** Prettier has given every import one of these shapes. */
const statement =
	/(?:^\t?(?:import|export) (?:[^'{};]*(?:\{([^{}]*)\})? from )?|\b(?:import|tsImport)\(\s*)'([^'\n]+)'/gm;

const aliases = {
	'#lib/': 'src/lib/',
	'#cli/': 'cli/',
	'#config': 'shop.config.ts',
	'#messages': 'src/lib/paraglide/messages.js'
};

export const isCode = (file: string): boolean => /\.(ts|js|svelte)$/.test(file);

export const isTest = (file: string): boolean => /\.(test|spec)\.ts$/.test(file);

/** Whether an import's target is a file that is written by hand, and not a package or generated. */
export const isProjectFile = (target: string): boolean =>
	isCode(target) &&
	codeFolders.some((folder) => target.startsWith(`${folder}/`)) &&
	!target.startsWith('src/lib/paraglide/');

export function listCodeFiles(root: string): string[] {
	const nested = codeFolders.flatMap((folder) => listFiles(root, folder));
	return [...nested, ...readdirSync(root).sort()].filter(isCode);
}

export function listImports(root: string): Import[] {
	return listCodeFiles(root).flatMap((importer) =>
		[...readFileSync(join(root, importer), 'utf8').matchAll(statement)].map(
			([, names = '', specifier = '']) => ({
				importer,
				target: resolvePath(specifier, importer) ?? packageName(specifier),
				names: names.split(',').flatMap((name) => /^(?:type )?(\S+)/.exec(name.trim())?.[1] ?? [])
			})
		)
	);
}

/** Replaces the specifier of each import of a file in the project, and of each `new URL('../…')`. */
export function rewriteImports(
	code: string,
	importer: string,
	rewrite: (target: string) => string | undefined
): string {
	const replace = (match: string, _: string, specifier: string): string => {
		const target = resolvePath(specifier, importer);
		const next = target === undefined ? undefined : rewrite(target);
		return next ? match.replace(`'${specifier}'`, () => `'${next}'`) : match;
	};
	return code
		.replace(statement, replace)
		.replace(/\b(new URL)\('(\.\.[^'\n]*)', import\.meta\.url\)/g, replace);
}

/** Throws if any file imports one that is not there. */
export function requireImportsResolve(root: string): void {
	const broken = listImports(root)
		.filter(({ target }) => isProjectFile(target) && !existsSync(join(root, target)))
		.map(({ importer, target }) => `  ${importer} imports ${target}`);
	if (broken.length > 0)
		throw new Error(
			`The new project would lack files that it imports. Nothing was written.\n${broken.join('\n')}`
		);
}

function resolvePath(specifier: string, importer: string): string | undefined {
	if (specifier.startsWith('.')) return posix.join(importer, '..', specifier);
	const [alias, path] = Object.entries(aliases).find(([name]) => specifier.startsWith(name)) ?? [];
	return alias && path + specifier.slice(alias.length);
}

const packageName = (specifier: string): string =>
	/^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
