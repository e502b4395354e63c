// A snapshot is written to a staging folder first, so that a failed run leaves the previous
// snapshot intact.
import * as fs from 'node:fs';
import { join } from 'node:path';

/** This file lists what a snapshot put in the folder, so that the next one replaces only that. */
const manifestName = '.meridian-snapshot';

export interface OutputFolder {
	/** Where to write the files. `publish` moves them into the output folder. */
	stagingFolder: string;
	publish(): void;
	/** Removes what has not been published. */
	discard(): void;
}

export function openOutputFolder(folder: string): OutputFolder {
	const stats = fs.statSync(folder, { throwIfNoEntry: false });
	if (stats && !stats.isDirectory()) throw new Error(`${folder} is a file. Name a folder.`);
	const existing = stats ? fs.readdirSync(folder) : [];
	if (!existing.includes(manifestName) && existing.some((name) => !name.startsWith('.'))) {
		throw new Error(`${folder} is not empty. Name a new folder, or that of an earlier snapshot.`);
	}
	const previousSnapshot = existing.includes(manifestName)
		? fs.readFileSync(join(folder, manifestName), 'utf8').split(/\r?\n/)
		: [];
	let createdFolder = fs.mkdirSync(folder, { recursive: true });
	const stagingFolder = fs.mkdtempSync(join(folder, '.draft-'));
	const remove = (path: string): void => fs.rmSync(path, { recursive: true, force: true });

	return {
		stagingFolder,
		publish() {
			const names = fs.readdirSync(stagingFolder);
			fs.writeFileSync(join(folder, manifestName), names.join('\n'));
			for (const name of existing)
				if (previousSnapshot.includes(name) || names.includes(name)) remove(join(folder, name));
			for (const name of names) fs.renameSync(join(stagingFolder, name), join(folder, name));
			createdFolder = undefined;
		},
		discard: () => remove(createdFolder ?? stagingFolder)
	};
}
