// Changes many files as one transaction, which a crash or a power cut cannot leave half done:
//   1. A journal lists the changes.
//   2. Each new file, and a backup of each old one, is put beside its target under a hidden name.
//   3. The new files are renamed into place, and the removed ones are renamed to backups.
//   4. The journal is renamed from `.pending` to `.committed`. From here on the save counts.
//   5. The backups and the journal are deleted.
// Each step is on the disk before the next begins. Recovery undoes a pending journal and cleans up
// after a committed one. It can itself be interrupted and run again.
import { spawnSync } from 'node:child_process';
import { hash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { lockName, withFolderLock } from './folder-lock.ts';

/** Writes a file, or without `read` removes a file or folder. No path may lie inside another. */
export interface FileOperation {
	path: string;
	read?: () => Buffer;
}

export type Progress = (done: number, total: number) => void;

interface Journal {
	/** The start of the names of this save's temporary files. */
	id: string;
	/** Parents come before their children. */
	newFolders: string[];
	steps: Step[];
}

interface Step {
	path: string;
	existed: boolean;
	/** Of the new contents. A removal has none. */
	hash?: string;
}

const journalName = /^\.saving-\w+\.(pending|committed)$/;

const exists = (path: string): boolean => !!fs.lstatSync(path, { throwIfNoEntry: false });
const checksum = (bytes: Buffer): string => hash('sha256', bytes, 'base64');

/** Each step with its temporary files, which lie beside the target because a rename cannot cross disks. */
function stepsWithFiles({ id, steps }: Journal): (Step & { staged: string; backup: string })[] {
	return steps.map((step, index) => {
		const name = join(dirname(step.path), `${id}-${index}`);
		return { ...step, staged: `${name}.new`, backup: `${name}.old` };
	});
}

/**
 * Makes every change, or undoes them and throws. With a `journalFolder`, whose lock the caller must
 * hold, that is also true after a crash. Without one, a crash still leaves each single file whole.
 */
export function writeAtomically(
	operations: FileOperation[],
	journalFolder?: string,
	progress?: Progress
): void {
	const id = `${lockName}-${randomBytes(6).toString('hex')}`;
	const journalFile = journalFolder && join(journalFolder, id);
	let journal: Journal = { id, newFolders: [], steps: [] };
	try {
		journal = planJournal(id, operations);
		if (journalFile) writeJournal(`${journalFile}.pending`, journal);
		stage(journal, operations);
		moveIntoPlace(journal, progress);
		if (journalFile) fs.renameSync(`${journalFile}.pending`, `${journalFile}.committed`);
	} catch (error) {
		rollBack(journal);
		if (journalFile) fs.rmSync(`${journalFile}.pending`, { force: true });
		throw new Error(`Nothing was changed: ${(error as Error).message}`, { cause: error });
	}
	if (journalFolder) flush([journalFolder]);
	removeBackups(journal);
	if (journalFile) fs.rmSync(`${journalFile}.committed`, { force: true });
}

function planJournal(id: string, operations: FileOperation[]): Journal {
	const newFolders = new Set<string>();
	function realFolder(folder: string): string {
		if (exists(folder)) return fs.realpathSync.native(folder);
		const real = join(realFolder(dirname(folder)), basename(folder));
		newFolders.add(real);
		return real;
	}
	const steps = operations.map(({ path, read }) => {
		const existed = exists(path);
		// A write goes through a symbolic link, and a removal removes the link itself.
		const real =
			existed && read
				? fs.realpathSync.native(path)
				: join(realFolder(dirname(path)), basename(path));
		return { path: real, existed, hash: read && checksum(read()) };
	});
	return { id, newFolders: [...newFolders], steps };
}

function mapPaths(journal: Journal, map: (path: string) => string): Journal {
	const steps = journal.steps.map((step) => ({ ...step, path: map(step.path) }));
	return { ...journal, newFolders: journal.newFolders.map(map), steps };
}

/** Paths are stored relative to the journal, so that a moved or remounted folder still recovers. */
function writeJournal(file: string, journal: Journal): void {
	const folder = fs.realpathSync.native(dirname(file));
	fs.writeFileSync(file, JSON.stringify(mapPaths(journal, (path) => relative(folder, path))));
	flush([file, folder]);
}

function readJournal(file: string): Journal | undefined {
	const folder = fs.realpathSync.native(dirname(file));
	try {
		return mapPaths(JSON.parse(fs.readFileSync(file, 'utf8')), (path) => resolve(folder, path));
	} catch (error) {
		// The crash came while the journal was being written, before any other file was touched.
		if (error instanceof SyntaxError) return undefined;
		throw error;
	}
}

function stage(journal: Journal, operations: FileOperation[]): void {
	const written: string[] = [];
	for (const folder of journal.newFolders) fs.mkdirSync(folder, { recursive: true });
	for (const [index, { path, existed, staged, backup }] of stepsWithFiles(journal).entries()) {
		const bytes = operations[index]?.read?.();
		if (!bytes) continue;
		fs.writeFileSync(staged, bytes, { mode: existed ? fs.statSync(path).mode : undefined });
		written.push(staged);
		if (!existed) continue;
		try {
			fs.linkSync(path, backup);
		} catch {
			// Some file systems have no hard links.
			fs.copyFileSync(path, backup);
			written.push(backup);
		}
	}
	flush([...written, ...changedFolders(journal)]);
}

function moveIntoPlace(journal: Journal, progress?: Progress): void {
	for (const [index, { path, hash, staged, backup }] of stepsWithFiles(journal).entries()) {
		if (hash) fs.renameSync(staged, path);
		else fs.renameSync(path, backup);
		progress?.(index + 1, journal.steps.length);
	}
	flush(changedFolders(journal));
}

/** Undoes only what is still as the save left it, so that an edit made since the crash is kept. */
function rollBack(journal: Journal): void {
	for (const { path, existed, hash, staged, backup } of stepsWithFiles(journal).reverse()) {
		const isFile = fs.statSync(path, { throwIfNoEntry: false })?.isFile();
		const wasApplied = hash ? isFile && checksum(fs.readFileSync(path)) === hash : !exists(path);
		if (wasApplied && !existed) fs.rmSync(path, { force: true });
		else if (wasApplied && exists(backup)) fs.renameSync(backup, path);
		for (const file of [staged, backup].filter(exists)) fs.rmSync(file, { recursive: true });
	}
	for (const folder of journal.newFolders.toReversed())
		if (exists(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
	flush(changedFolders(journal).filter(exists));
}

function removeBackups(journal: Journal): void {
	for (const { existed, backup } of stepsWithFiles(journal)) {
		try {
			if (existed) fs.rmSync(backup, { recursive: true, force: true });
		} catch {
			// The save is complete, and a hidden backup that stays must not make it look failed.
		}
	}
}

function changedFolders({ steps, newFolders }: Journal): string[] {
	return [...new Set([...steps.map(({ path }) => path), ...newFolders].map(dirname))];
}

/** Up to this many paths are flushed one by one. Each flush waits for the disk. */
const maxSingleFlushes = 100;

/** Waits until these files and folders are on the disk, where a power cut cannot take them. */
function flush(paths: string[]): void {
	if (paths.length > maxSingleFlushes && process.platform === 'linux') {
		// Node has no `syncfs`, which flushes a whole file system in one wait.
		const byDisk = new Map(paths.map((path) => [fs.statSync(path).dev, path]));
		if (spawnSync('sync', ['-f', ...byDisk.values()]).status === 0) return;
	}
	for (const path of paths) {
		let descriptor: number | undefined;
		try {
			descriptor = fs.openSync(path, process.platform === 'win32' ? 'r+' : 'r');
			fs.fsyncSync(descriptor);
		} catch (error) {
			// Windows and some network drives cannot flush a folder.
			const { code = '' } = error as NodeJS.ErrnoException;
			if (!['EISDIR', 'EPERM', 'EINVAL', 'ENOTSUP'].includes(code)) throw error;
		} finally {
			if (descriptor !== undefined) fs.closeSync(descriptor);
		}
	}
}

function listJournals(folder: string): string[] {
	if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
	return fs
		.readdirSync(folder)
		.filter((name) => journalName.test(name))
		.map((name) => join(folder, name));
}

/** Runs `work` under the folder's lock, after recovering from any save that was interrupted there. */
export function withSaveLock<T>(folder: string, work: () => T | Promise<T>): Promise<T> {
	return withFolderLock(folder, () => {
		for (const file of listJournals(folder)) {
			const journal = readJournal(file);
			if (journal && file.endsWith('.pending')) rollBack(journal);
			else if (journal) removeBackups(journal);
			fs.rmSync(file);
		}
		return work();
	});
}

/** Call this before reading a folder. It waits for a running save, or recovers an interrupted one. */
export async function recoverSaves(folder: string): Promise<void> {
	if (listJournals(folder).length === 0) return;
	await withSaveLock(folder, () => {}).catch((error: Error) => {
		const message = `${folder} holds an unfinished save, which could not be recovered: ${error.message}`;
		throw new Error(message, { cause: error });
	});
}

/** Recovers both folders in which a command may keep a journal: the project's and the content's. */
export async function recoverProject(root: string): Promise<void> {
	await recoverSaves(root);
	await recoverSaves(process.env.CONTENT_DIR?.trim() || join(root, 'content'));
}
