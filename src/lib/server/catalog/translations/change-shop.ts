// Edits a copy of the shop in memory, and saves the difference to its files.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ChangeSet, type Change } from '#lib/server/platform/files/change-set.ts';
import { isWritable, saveContent, type Save, ConflictError } from '../editing/save-content.ts';
import { planContent } from '../editing/plan-content.ts';
import {
	resolveContentDir,
	lockFile,
	readProject,
	readShop,
	type Shop
} from '../project/read-shop.ts';
import { serializeLock } from './lock.ts';

export type ChangePlanner = (changes: ChangeSet, before: Shop, after: Shop) => unknown;

export interface SaveOptions extends Pick<Save, 'dryRun' | 'progress'> {
	root: string;
	/** `CONTENT_DIR`, if it is set. */
	folder?: string;
	/** Plans changes to the compiled-in files. That needs Prettier, which a built shop does not have. */
	planCode?: ChangePlanner;
}

/** Plans the files that a running shop reads: the content, and the lock. */
export const planTexts: ChangePlanner = (changes, before, after) => {
	if (!isDeepStrictEqual(before.lock, after.lock))
		changes.write(join(after.root, lockFile), serializeLock(after.lock));
	planContent(changes, after.contentDir, before.content, after.content);
};

/** Runs `edit` on the current shop and saves every change, or none if anything throws. */
export async function changeShop<T>(
	{ root, folder, planCode, dryRun, progress }: SaveOptions,
	edit: (shop: Shop, before: Shop) => T
): Promise<{ result: T; changes: Change[] }> {
	const contentDir = resolveContentDir(root, folder);
	let result!: T;
	async function plan(changes: ChangeSet, before: Shop): Promise<void> {
		const after = structuredClone(before);
		result = edit(after, before);
		await planCode?.(changes, before, after);
		planTexts(changes, before, after);
	}

	if (isWritable(contentDir)) {
		const save: Save = {
			root: contentDir,
			dryRun,
			progress,
			plan: (changes, content) => plan(changes, { ...readProject(root), contentDir, content })
		};
		const { changes } = await saveContent(save).catch((error) => {
			// A file changed on disk and has now been reloaded, so `edit` can look for conflicts by field.
			if (error instanceof ConflictError) return saveContent(save);
			throw error;
		});
		return { result, changes };
	}
	// A shop whose content comes from an API, or is read-only, still has messages to translate.
	const changes = new ChangeSet();
	await plan(changes, await readShop(folder, root));
	if (!dryRun) await changes.applyWithJournal(root, progress);
	return { result, changes: changes.changes };
}
