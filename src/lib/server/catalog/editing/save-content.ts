// Saves changes to the content folder, after checking for conflicts and that the result is valid.
import { existsSync, accessSync, constants } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { settings } from '#lib/runtime/settings.ts';
import { ChangeSet, type Change } from '#lib/server/platform/files/change-set.ts';
import { withSaveLock } from '#lib/server/platform/files/journal.ts';
import { getFileSource, type FileSource } from '../content/file-source.ts';
import { compareNames, listFiles, type FileInfo } from '../content/folder.ts';
import {
	type Content,
	findCollection,
	type Collection,
	type Entry,
	collections
} from '../content/model.ts';
import { hashEntry } from '../content/read-files.ts';

export interface Save {
	/** The content folder. */
	root: string;
	/** What the editor saw: the content's `version`, or an `entryVersion`. Without it, no conflict is checked. */
	seen?: string;
	/** Plans the files from the content as it is now. Files outside the folder may go with them. */
	plan(changes: ChangeSet, content: Content): unknown;
	/** Checks everything, and writes nothing. */
	dryRun?: boolean;
	progress?(done: number, total: number): void;
}

export interface Saved {
	changes: Change[];
	/** The content that the changes were planned from, and the content that results. */
	before: Content;
	after: Content;
}

/**
 * The one way to change content. It writes all or nothing, even across a crash, one save at a time.
 * The running shop shows the result when it returns. Throws a `ContentError` if the result would be invalid, and a
 * `ConflictError` if the content is no longer as it was seen.
 */
export async function saveContent(save: Save): Promise<Saved> {
	const { root, dryRun, progress } = save;
	const source = getFileSource(root);
	// For a missing folder, loading gives the clearest error.
	if (dryRun || !existsSync(root)) return (await prepare(source, save)).saved;
	if (!isWritable(root)) throw new Error(`${root} is read-only, so nothing can be saved there.`);

	const { saved, folders } = await withSaveLock(root, async () => {
		const prepared = await prepare(source, save);
		prepared.changes.apply(progress, root);
		return prepared;
	});
	await source.notifyChanged(folders);
	return saved;
}

async function prepare(
	source: FileSource,
	{ seen, plan }: Save
): Promise<{ changes: ChangeSet; folders: string[]; saved: Saved }> {
	const before = await source.reload();
	if (seen !== undefined) checkVersion(before, seen);
	const changes = new ChangeSet();
	await plan(changes, before);

	const planned = plannedFolders(source.root, changes);
	const folders = [...planned.keys()];
	// One of these files may have been edited by hand so recently that no event has reported it.
	checkVersion(await source.reload(folders), before.version);
	const after = await source.preview(planned);
	return { changes, folders, saved: { changes: changes.changes, before, after } };
}

/** The files are no longer as the editor saw them. Nothing was written. */
export class ConflictError extends Error {
	override name = 'ConflictError';

	constructor() {
		super('The content was changed by someone else meanwhile, so nothing was saved. Try again.');
	}
}

/** The version of one entry, for its form. Edits of other entries do not change it. */
export function entryVersion(collection: Collection, entry: Entry): string {
	return `${collection}/${entry.id}/${hashEntry(entry)}`;
}

/** Throws unless the content, or the one entry that `seen` stands for, is still at that version. */
function checkVersion(content: Content, seen: string): void {
	const [name, id] = seen.split('/');
	const collection = findCollection(name);
	const entry = collection && content[collection].find((entry) => entry.id === id);
	if (seen !== (entry ? entryVersion(collection, entry) : content.version))
		throw new ConflictError();
}

/** The entry folder or labels folder that a path belongs to. */
function findContentFolder(root: string, path: string): string | undefined {
	const [top = '', id] = relative(root, path).split(sep);
	if (top === 'labels') return join(root, top);
	return id && collections.some((name) => name === top) ? join(root, top, id) : undefined;
}

/** The files that each touched folder of the content would hold after the changes. */
function plannedFolders(root: string, changes: ChangeSet): Map<string, FileInfo[]> {
	const folders = new Map<string, FileInfo[]>();
	for (const { path } of changes.changes) {
		const folder = findContentFolder(root, path);
		if (!folder) continue;
		const name = basename(path);
		const others = (folders.get(folder) ?? listFiles(folder)).filter((file) => file.name !== name);
		const planned = changes.plannedFor(path);
		if (relative(folder, path) === '') folders.set(folder, []);
		else if (relative(folder, dirname(path)) === '') {
			const files = planned ? [...others, { name, path, changedAt: 0, ...planned }] : others;
			folders.set(
				folder,
				files.sort((a, b) => compareNames(a.name, b.name))
			);
		}
	}
	return folders;
}

export type ReadOnlyReason = 'api' | 'read-only';

export function isWritable(root: string): boolean {
	const folders = [...collections, 'labels'].map((name) => join(root, name)).filter(existsSync);
	try {
		for (const folder of [root, ...folders]) accessSync(folder, constants.W_OK);
		return true;
	} catch {
		return false;
	}
}

/** Why this shop's content cannot be edited here, or `undefined` if it can. */
export function contentReadOnlyReason(
	{ CONTENT_DIR, CONTENT_API_URL }: { CONTENT_DIR: string; CONTENT_API_URL?: string } = settings()
): ReadOnlyReason | undefined {
	if (CONTENT_API_URL) return 'api';
	return isWritable(CONTENT_DIR) ? undefined : 'read-only';
}
