// Lists the folders and files of the content, and tells whether they have changed.
import { hash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { collections } from './model.ts';

export interface FileInfo {
	name: string;
	path: string;
	size: number;
	changedAt: number;
	/** Gives the contents of a file that is planned but not yet written. */
	read?(): Buffer;
}

export const compareNames = new Intl.Collator('en', { numeric: true }).compare;

/** A folder's names in order, without the hidden files and backups that editors leave. */
export function listNames(folder: string): string[] {
	try {
		return readdirSync(folder)
			.filter((name) => !/^[.~#]|~$/.test(name))
			.sort(compareNames);
	} catch (error) {
		if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return [];
		throw error;
	}
}

/** Every folder that content is read from: the labels folder, and one for each entry. */
export function listContentFolders(root: string): string[] {
	const parents = collections.map((name) => join(root, name));
	return [
		join(root, 'labels'),
		...parents.flatMap((parent) => listNames(parent).map((id) => parent + sep + id))
	];
}

export function listFiles(folder: string): FileInfo[] {
	const files: FileInfo[] = [];
	for (const name of listNames(folder)) {
		const path = folder + sep + name;
		const stats = statSync(path, { throwIfNoEntry: false });
		if (stats?.isFile()) files.push({ name, path, size: stats.size, changedAt: stats.ctimeMs });
	}
	return files;
}

export function shortHash(data: string | Buffer): string {
	return hash('sha256', data).slice(0, 16);
}

/** A fingerprint that changes when a file is added, removed or saved. */
export function fingerprintFiles(files: FileInfo[]): string {
	return shortHash(files.map(({ name, size, changedAt }) => `${name} ${size} ${changedAt}`).join());
}

export function folderChangedAt(folder: string): number | undefined {
	return statSync(folder, { throwIfNoEntry: false })?.ctimeMs;
}
