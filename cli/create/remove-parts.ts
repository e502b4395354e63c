// Takes parts out of the new shop, with the code, packages and messages that only they used.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { findUsage } from '../../src/lib/server/catalog/messages/usage.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { drop } from '../locales/remove-locale.ts';
import { editFile, editJson, isInside, removePaths } from './edit-files.ts';
import { isProjectFile, isTest, listImports, type Import } from './imports.ts';
import { removePackages, type Manifest } from './packages.ts';
import { allParts, type Part } from './parts.ts';

export async function removeParts(shop: Shop, parts: Part[]): Promise<void> {
	if (parts.length === 0) return;
	const { root, messages } = shop;
	const before = listImports(root);
	for (const part of parts) await removePart(shop, part);

	const after = removeUnusedFiles(root, before);
	const inUse = new Set(after.map(({ target }) => target));
	removePackages(
		root,
		before.map(({ target }) => target).filter((name) => !inUse.has(name))
	);
	removeDeadAliases(root);
	await allowUnusedExports(root, before, after);

	const usage = findUsage(root);
	for (const ofTag of Object.values(messages)) drop(ofTag, (key) => !usage.has(key));
}

async function removePart({ root, config }: Shop, part: Part): Promise<void> {
	const absent = allParts.filter(({ paths }) => !existsSync(join(root, paths[0])));
	if (absent.includes(part)) return;
	// Parts overlap: the reference has a page about accounts, for one.
	const isStillHere = (path: string): boolean =>
		!absent.some(({ paths }) => paths.some((gone) => isInside(path, gone)));

	removePaths(root, part.paths.filter(isStillHere));
	for (const [file, edits] of Object.entries(part.edits ?? {}))
		if (isStillHere(file)) await editFile(root, file, edits);

	const isOfPart = (id: string): boolean => (part.routes ?? []).some((top) => isInside(id, top));
	drop(config.paths, isOfPart);
	config.unindexed = config.unindexed.filter((id) => !isOfPart(id));
}

/** A unit test or an alias for an old path is no reason to keep the file that it imports. */
const isDependent = (file: string): boolean =>
	file.startsWith('compat/') || (isTest(file) && /^(src|cli)\//.test(file));

/** What needs no importer. `RichMessage` is for the owner's own messages with markup. */
const isEntry = (file: string): boolean =>
	/\/\+[^/]+$|^(cli\/commands|scripts)\/|RichMessage/.test(file);

/**
 * Deletes the files that nothing needs any more, and the tests and aliases of whatever is gone.
 * Returns the imports that are left.
 */
function removeUnusedFiles(root: string, before: Import[]): Import[] {
	const exists = (file: string): boolean => existsSync(join(root, file));
	const imported = new Set(
		before
			.filter(({ importer, target }) => isProjectFile(target) && !isDependent(importer))
			.map(({ target }) => target)
			.filter((file) => !isEntry(file))
	);
	for (;;) {
		const imports = listImports(root);
		const needed = new Set(
			imports.map(({ importer }) => importer).filter((f) => !imported.has(f) && !isDependent(f))
		);
		for (const file of needed)
			for (const { importer, target } of imports) if (importer === file) needed.add(target);

		const unused = [...imported].filter((file) => exists(file) && !needed.has(file));
		const broken = imports
			.filter(({ target }) => isProjectFile(target) && !exists(target))
			.map(({ importer }) => importer)
			.filter((file) => isDependent(file) || /^(tests|e2e)\//.test(file));
		if (unused.length + broken.length === 0) return imports;
		removePaths(root, [...unused, ...broken]);
	}
}

/** Drops each alias in package.json whose file is gone. Generated and packed files are not here yet. */
function removeDeadAliases(root: string): void {
	editJson<Manifest>(root, 'package.json', ({ imports }) =>
		drop(imports, (alias) => {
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
