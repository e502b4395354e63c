import { existsSync } from 'node:fs';
import { ChangeSet, type Change } from '#lib/server/platform/files/change-set.ts';
import { withSaveLock } from '#lib/server/platform/files/journal.ts';
import { sourceAt, type FileSource } from '../content/file-source.ts';
import type { Content } from '../content/model.ts';
import { isWritable } from './obstacle.ts';
import { plannedFolders } from './planned-folders.ts';
import { checkVersion } from './versions.ts';

export interface Save {
	/** The content folder. */
	root: string;
	/** What the editor saw: the content's `version`, or an `entryVersion`. Without it, any will do. */
	seen?: string;
	/** Plans the files from the content as it is now. Files outside the folder may go with them. */
	plan(changes: ChangeSet, content: Content): unknown;
	/** Checks everything, and writes nothing. */
	dryRun?: boolean;
	progress?(done: number, total: number): void;
}

export interface Saved {
	changes: Change[];
	/** The content that the changes were planned from, and what they make of it. */
	before: Content;
	after: Content;
}

/**
 * The one way to change content. It writes all or nothing, one save at a time, and the running shop
 * shows the result when it returns. Throws a `ContentError` if the result would be invalid, and a
 * `ConflictError` if the content is no longer as it was seen.
 */
export async function saveContent(save: Save): Promise<Saved> {
	const { root, dryRun, progress } = save;
	const source = sourceAt(root);
	// Loading says best that the folder is missing.
	if (dryRun || !existsSync(root)) return (await prepare(source, save)).saved;
	if (!isWritable(root)) throw new Error(`${root} is read-only, so nothing can be saved there.`);

	const { saved, folders } = await withSaveLock(root, async () => {
		const prepared = await prepare(source, save);
		prepared.changes.apply(progress, root);
		return prepared;
	});
	await source.announce(folders);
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
	// An editor may have written into one of these files so lately that no event has told of it.
	checkVersion(await source.reload(folders), before.version);
	const after = await source.preview(planned);
	return { changes, folders, saved: { changes: changes.changes, before, after } };
}
