// Every change that `create` makes to a copied file goes through here. A change that finds nothing
// to change throws, because skipping it would make a shop that is quietly wrong.
import * as fs from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { formatFile } from '../shop/format.ts';
import { removeDeclaration, removeUnusedDeclarations } from './declarations.ts';

export type Edit =
	/** Deletes every line that contains this text. */
	| string
	/** Deletes or replaces the lines from the one that has `from` to the next that has `to`. */
	| { from: string; to: string; with?: string }
	/** Replaces a text that occurs exactly once, or with `all` at least once. */
	| { replace: string; with: string; all?: boolean }
	/** Deletes these top-level functions, types or constants. */
	| { remove: string[] };

export function applyEdit(text: string, edit: Edit, file: string): string {
	const lines = text.split('\n');
	function refuse(problem: string, wanted: string): never {
		throw new Error(
			`${file} has changed: it ${problem} ${JSON.stringify(wanted)}, which "meridian create" has to edit. Nothing was written.`
		);
	}
	function requireOnce(wanted: string): void {
		const count = text.split(wanted).length - 1;
		if (count !== 1) refuse(count === 0 ? 'lacks' : 'has more than one', wanted);
	}

	if (typeof edit === 'string') {
		if (!lines.some((line) => line.includes(edit))) refuse('lacks', edit);
		return lines.filter((line) => !line.includes(edit)).join('\n');
	}
	if ('remove' in edit)
		return edit.remove.reduce(
			(code, name) => removeDeclaration(code, name) ?? refuse('lacks', name),
			text
		);
	if ('replace' in edit) {
		if (!edit.all || !text.includes(edit.replace)) requireOnce(edit.replace);
		return text.replaceAll(edit.replace, () => edit.with);
	}
	requireOnce(edit.from);
	const start = text.indexOf(edit.from);
	const end = text.indexOf(edit.to, start + edit.from.length);
	if (end < 0) refuse('lacks', edit.to);
	const lineAt = (position: number): number => text.slice(0, position).split('\n').length - 1;
	const first = lineAt(start);
	const count = lineAt(end + edit.to.length) - first + 1;
	return lines.toSpliced(first, count, ...(edit.with ? [edit.with] : [])).join('\n');
}

/** Also deletes the imports and private declarations that the edits leave unused. */
export async function editFile(root: string, file: string, edits: Edit[]): Promise<void> {
	requirePaths(root, [file]);
	await rewriteFile(root, file, (text) => {
		const edited = edits.reduce((rest: string, edit) => applyEdit(rest, edit, file), text);
		return /\.([jt]s|svelte)$/.test(file) ? removeUnusedDeclarations(text, edited) : edited;
	});
}

/** For a change that most files do not need, such as dropping a dead link. */
export async function rewriteFile(
	root: string,
	file: string,
	change: (text: string) => string
): Promise<void> {
	const path = join(root, file);
	const text = fs.readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
	const changed = change(text);
	if (changed === text) return;
	// Not Svelte: Prettier's plugin for it is absent where only the command is installed.
	const canFormat = /\.([jt]s|json|md|css|ya?ml)$/.test(file);
	fs.writeFileSync(path, canFormat ? await formatFile(path, changed) : changed);
}

export function editJson<Json>(root: string, file: string, edit: (json: Json) => void): void {
	const json = JSON.parse(fs.readFileSync(join(root, file), 'utf8'));
	edit(json);
	fs.writeFileSync(join(root, file), `${JSON.stringify(json, undefined, '\t')}\n`);
}

export function requirePaths(root: string, paths: string[]): void {
	const missing = paths.filter((path) => !fs.existsSync(join(root, path)));
	if (missing.length > 0)
		throw new Error(
			`"meridian create" expects ${missing.join(', ')}, which the project no longer has. Nothing was written.`
		);
}

/** Deletes files and folders, and any folder that this leaves empty. */
export function removePaths(root: string, paths: string[]): void {
	requirePaths(root, paths);
	for (const path of paths) {
		fs.rmSync(join(root, path), { recursive: true, force: true });
		for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) {
			const folder = join(root, parent);
			if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
		}
	}
}

/** The files in a folder at any depth, as paths from the root, in the same order on every system. */
export function listFiles(root: string, folder: string): string[] {
	if (!fs.existsSync(join(root, folder))) return [];
	return fs
		.readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
		.filter((entry) => entry.isFile())
		.map(({ parentPath, name }) => relative(root, join(parentPath, name)).replaceAll(sep, '/'))
		.sort();
}

export const isInside = (path: string, folder: string): boolean =>
	`${path}/`.startsWith(`${folder}/`);
