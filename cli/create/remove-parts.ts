// Takes parts out of the new shop, with the code, packages and messages that only they used.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { findUsage } from '../../src/lib/server/catalog/messages/usage.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { deleteWhere } from '../locales/remove-locale.ts';
import { formatFile } from '../shop/format.ts';
import {
	editFile,
	editJson,
	isInside,
	listFiles,
	removePaths,
	requirePaths
} from './edit-files.ts';
import { isProjectFile, isTest, listImports, type Import } from './imports.ts';
import { removePackages, type Manifest } from './packages.ts';
import { parts as allParts, type Part } from './parts.ts';

export async function removeParts(shop: Shop, parts: Part[]): Promise<void> {
	if (parts.length === 0) return;
	const { root, messages } = shop;
	const before = listImports(root);
	const kept: string[] = [];
	for (const part of parts) kept.push(...(await removePart(shop, part)));

	const after = removeUnusedFiles(root, before);
	requirePaths(root, kept);
	const inUse = new Set(after.map(({ target }) => target));
	removePackages(
		root,
		before.map(({ target }) => target).filter((name) => !inUse.has(name))
	);
	removeDeadAliases(root);
	await allowUnusedExports(root, before, after);

	const usage = findUsage(root);
	for (const ofTag of Object.values(messages)) deleteWhere(ofTag, (key) => !usage.has(key));
}

/** Returns the paths that must outlast the removal of unused files. */
async function removePart({ root, config }: Shop, part: Part): Promise<string[]> {
	const absent = Object.values(allParts).filter(({ paths }) => !existsSync(join(root, paths[0])));
	if (absent.includes(part)) return [];
	// Parts overlap: the reference has a page about accounts, for one.
	const isStillHere = (path: string): boolean =>
		!absent.some(({ paths }) => paths.some((gone) => isInside(path, gone)));

	const added = new Map<string, string>();
	for (const file of part.addedFiles ? listFiles(root, part.addedFiles) : []) {
		const path = file.slice(`${part.addedFiles}/`.length, -'.txt'.length);
		if (isStillHere(path)) added.set(path, readFileSync(join(root, file), 'utf8'));
	}
	removePaths(root, part.paths.filter(isStillHere));
	const allKept = [...added.keys()];
	for (const [folder, names] of Object.entries(part.keepOnly ?? {})) {
		const kept = names.map((name) => `${folder}/${name}`).filter(isStillHere);
		allKept.push(...kept);
		const isKept = (file: string): boolean => kept.some((path) => isInside(file, path));
		removePaths(
			root,
			listFiles(root, folder).filter((file) => !isKept(file))
		);
	}
	for (const [file, text] of added) {
		const path = join(root, file);
		mkdirSync(dirname(path), { recursive: true });
		writeFileSync(path, file.endsWith('.svelte') ? text : await formatFile(path, text));
	}
	// Every file is tried, so that one run names all that have changed.
	const problems: string[] = [];
	for (const [file, edits] of Object.entries(part.edits ?? {}))
		if (isStillHere(file))
			await editFile(root, file, edits).catch(({ message }) => problems.push(message));
	if (problems.length > 0) throw new Error(problems.join('\n'));

	const isOfPart = (id: string): boolean => (part.routes ?? []).some((top) => isInside(id, top));
	deleteWhere(config.paths, isOfPart);
	config.unindexed = config.unindexed.filter((id) => !isOfPart(id));
	return allKept;
}

const isTestCode = (file: string): boolean => /^(tests|e2e)\//.test(file);

/** An alias for an old path, or a unit test, is no reason to keep the source that it imports. */
const isWeak = ({ importer, target }: Import): boolean =>
	importer.startsWith('compat/') ||
	(isTest(importer) && !isTestCode(importer) && !isTestCode(target));

/** What needs no importer. `RichMessage` is for the owner's own messages with markup. */
const isEntry = (file: string): boolean =>
	/\/\+[^/]+$|^(cli\/commands|scripts|tests\/fixtures)\/|RichMessage/.test(file);

/**
 * Deletes the files that nothing needs any more, and the tests and aliases of whatever is gone.
 * Returns the imports that are left.
 */
function removeUnusedFiles(root: string, before: Import[]): Import[] {
	const exists = (file: string): boolean => existsSync(join(root, file));
	function isBroken({ target, names }: Import): boolean {
		if (!isProjectFile(target)) return false;
		if (!exists(target)) return true;
		const words = ['default', ...readFileSync(join(root, target), 'utf8').split(/[^\w$]+/)];
		return names.some((name) => !words.includes(name));
	}
	const modules = new Set(
		before
			.filter((edge) => !isWeak(edge) && isProjectFile(edge.target) && !isEntry(edge.target))
			.map(({ target }) => target)
	);

	for (;;) {
		const imports = listImports(root);
		const strong = imports.filter((edge) => !isWeak(edge));
		const needed = new Set(strong.map(({ importer }) => importer).filter((f) => !modules.has(f)));
		for (const file of needed)
			for (const { importer, target } of strong) if (importer === file) needed.add(target);

		const unused = [...modules].filter((file) => exists(file) && !needed.has(file));
		const broken = imports
			.filter(
				(edge) =>
					(isWeak(edge) || isTest(edge.importer) || isTestCode(edge.importer)) && isBroken(edge)
			)
			.map(({ importer }) => importer);
		if (unused.length + broken.length === 0) return imports;
		removePaths(root, [...unused, ...broken]);
	}
}

/** Drops each alias in package.json whose file is gone. Generated and packed files are not here yet. */
function removeDeadAliases(root: string): void {
	editJson<Manifest>(root, 'package.json', ({ imports }) =>
		deleteWhere(imports, (alias) => {
			const path = imports[alias] ?? '';
			if (!path.startsWith('./') || path.includes('/paraglide/')) return false;
			return !existsSync(join(root, path.includes('*') ? posix.dirname(path) : path));
		})
	);
}

/** Tells knip of the files that stay, but have an export that only a removed part used. */
async function allowUnusedExports(root: string, before: Import[], after: Import[]): Promise<void> {
	const files = new Set(after.map(({ target }) => target).filter(isProjectFile));
	const used = new Set(after.flatMap(({ target, names }) => names.map((n) => `${target} ${n}`)));
	const lines = before
		.filter(({ target }) => files.has(target) && !/^(cli|tests\/support)\//.test(target))
		.filter(({ target, names }) => names.some((name) => !used.has(`${target} ${name}`)))
		.map(({ target }) => `'${target.replace(/[[\]]/g, '?')}': ['exports', 'types'],`);
	if (lines.length === 0) return;
	const reason = '// These export something that only a part which was left out would use.';
	const added = [reason, ...new Set(lines.sort())].join('\n');
	await editFile(root, 'knip.config.js', [
		{ replace: 'ignoreIssues: {', with: `ignoreIssues: {\n${added}` }
	]);
}
