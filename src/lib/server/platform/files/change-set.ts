import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { withSaveLock, writeAtomically, type FileOperation, type Progress } from './journal.ts';

export interface Change {
	kind: 'create' | 'update' | 'remove';
	path: string;
}

/** Text, bytes, or a file to copy, which then need not be held in memory. */
type Contents = string | Buffer | { copyOf: string };

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Collects what a command wants to change, so that it changes either all of it or nothing. */
export class ChangeSet {
	readonly #planned = new Map<string, Change & { contents?: Contents }>();

	/** Plans a file's contents, unless it has them already. A later plan for the same path wins. */
	write(path: string, contents: Contents): void {
		const exists = fs.existsSync(path);
		if (exists && fs.readFileSync(path).equals(toBytes(contents))) {
			this.#planned.delete(resolve(path));
		} else {
			this.#planned.set(resolve(path), { kind: exists ? 'update' : 'create', path, contents });
		}
	}

	/** Plans to remove a file or a folder, if it exists. */
	remove(path: string): void {
		if (fs.existsSync(path)) this.#planned.set(resolve(path), { kind: 'remove', path });
		else this.#planned.delete(resolve(path));
	}

	get changes(): Change[] {
		return [...this.#planned.values()].map(({ kind, path }) => ({ kind, path }));
	}

	/** A file's planned contents, or `undefined` if the file is to be removed or left as it is. */
	plannedFor(path: string): { size: number; read(): Buffer } | undefined {
		const contents = this.#planned.get(resolve(path))?.contents;
		if (contents === undefined) return undefined;
		return { size: toBytes(contents).length, read: () => toBytes(contents) };
	}

	/**
	 * Makes every change, or undoes those that it made and throws. To be all or nothing across a crash
	 * too, it needs a `journalFolder` whose lock the caller holds: see `applyWithJournal`.
	 */
	apply(progress?: Progress, journalFolder?: string): void {
		// With a listener, Ctrl+C cannot stop this synchronous work halfway.
		const ignore = (): void => {};
		for (const signal of stopSignals) process.on(signal, ignore);
		try {
			if (this.#planned.size > 0) writeAtomically(this.#operations(), journalFolder, progress);
		} finally {
			for (const signal of stopSignals) process.off(signal, ignore);
		}
	}

	/** Locks `folder` and keeps a journal there, from which `recoverSaves(folder)` recovers a crash. */
	applyWithJournal(folder: string, progress?: Progress): Promise<void> {
		return withSaveLock(folder, () => this.apply(progress, folder));
	}

	/** The plan with no path inside another, which is what the journal can undo in any order. */
	#operations(): FileOperation[] {
		const removed = new Set<string>();
		const writes = new Map<string, FileOperation>();
		const isInRemovedFolder = (path: string): boolean =>
			parentFolders(path).some((folder) => removed.has(folder));

		// Backwards, because removing a folder cancels what was planned inside it before.
		for (const [path, { kind, contents }] of [...this.#planned].reverse()) {
			if (isInRemovedFolder(path)) continue;
			if (contents === undefined) removed.add(path);
			else if (kind === 'create' && fs.existsSync(path))
				throw new Error(`Nothing was changed: something else has created ${path} meanwhile.`);
			else writes.set(path, { path, read: () => toBytes(contents) });
		}

		// A folder that is removed and then written to stays, and loses all else that it holds.
		const keptFolders = new Set([...writes.keys()].flatMap(parentFolders));
		function removals(path: string): FileOperation[] {
			if (writes.has(path) || !fs.lstatSync(path, { throwIfNoEntry: false })) return [];
			if (!keptFolders.has(path)) return [{ path }];
			return fs.readdirSync(path).flatMap((name) => removals(join(path, name)));
		}
		const outermost = [...removed].filter((path) => !isInRemovedFolder(path));
		return [...outermost.flatMap(removals), ...[...writes.values()].reverse()];
	}
}

function toBytes(contents: Contents): Buffer {
	if (typeof contents === 'string') return Buffer.from(contents);
	return Buffer.isBuffer(contents) ? contents : fs.readFileSync(contents.copyOf);
}

function parentFolders(path: string): string[] {
	const parent = dirname(path);
	return parent === path ? [] : [parent, ...parentFolders(parent)];
}
