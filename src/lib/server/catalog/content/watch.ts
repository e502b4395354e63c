// Tells the running shop which folders of the content have changed.
import { watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isLocked, lockName } from '#lib/server/platform/files/folder-lock.ts';
import { listFiles, listContentFolders, listNames, fingerprintFiles } from './folder.ts';

interface Reader {
	/** Each folder's fingerprint when it was last read, or `undefined` while a load is running. */
	lastRead(): Map<string, { stamp: string }> | undefined;
	/** Without `folders`, anything may have changed. */
	changed(folders?: string[]): void;
}

/** A text editor's save causes several events, which are collected for this long. */
const settleMs = 100;

/** Polling checks a few folders at a time, so that it costs a large shop no more than a small one. */
const polling = { folders: 20, pauseMs: 200, restMs: 500 };

/** Follows file system events, and polls for what they miss, such as a network drive or a swapped link. */
export function watchContent(root: string, reader: Reader): () => void {
	let stopEvents = watchEvents(root, reader);
	let isStopped = false;
	const pause = (ms: number): Promise<void> => sleep(ms, undefined, { ref: false });

	/** Checks twice, since an event for the change may be on its way. */
	async function staysDifferent(
		differs: (read: Map<string, { stamp: string }>) => boolean
	): Promise<boolean> {
		const check = (read = reader.lastRead()): boolean =>
			read !== undefined && !isLocked(root) && differs(read);
		return check() && pause(2 * settleMs).then(() => check());
	}

	async function hasUnreportedChange(): Promise<boolean> {
		if (await staysDifferent((read) => read.size !== listContentFolders(root).length)) return true;
		for (const [index, folder] of listContentFolders(root).entries()) {
			if (index % polling.folders === polling.folders - 1) await pause(polling.pauseMs);
			if (isStopped) break;
			if (
				await staysDifferent(
					(read) =>
						(read.get(folder)?.stamp ?? fingerprintFiles([])) !==
						fingerprintFiles(listFiles(folder))
				)
			)
				return true;
		}
		return false;
	}

	void (async () => {
		while (!isStopped) {
			await pause(polling.restMs);
			// An unreadable folder counts as changed, so that the load reports the error.
			const isMissed = await hasUnreportedChange().catch(() => true);
			if (!isMissed || isStopped) continue;
			stopEvents();
			stopEvents = watchEvents(root, reader);
			reader.changed();
		}
	})();

	return () => {
		isStopped = true;
		stopEvents();
	};
}

/** Watches folders, not files: `recursive` would take a handle for each of thousands of files. */
function watchEvents(root: string, reader: Reader): () => void {
	const watchers = new Map<string, FSWatcher>();
	const folders = new Set<string>();
	let timer: NodeJS.Timeout | undefined;

	function report(folder: string): void {
		folders.add(folder);
		timer ??= setTimeout(() => {
			timer = undefined;
			// Waits for another process's save, so that half of it is never shown.
			if (isLocked(root)) return report(folder);
			reader.changed(folders.has(root) ? undefined : [...folders]);
			folders.clear();
		}, settleMs).unref();
	}

	function follow(folder: string, depth: number): void {
		watchers.get(folder)?.close();
		watchers.delete(folder);
		try {
			const watcher = watch(folder, { persistent: false }, (event, name) => {
				if (name?.startsWith(lockName)) return;
				if (event === 'rename' && name && depth > 0) follow(join(folder, name), depth - 1);
				report(depth === 0 ? folder : depth === 1 && name ? join(folder, name) : root);
			});
			watchers.set(
				folder,
				watcher.on('error', () => watcher.close())
			);
			if (depth > 0) for (const name of listNames(folder)) follow(join(folder, name), depth - 1);
		} catch {
			// The folder is gone or cannot be watched, and polling covers both.
		}
	}

	follow(root, 2);
	return () => {
		clearTimeout(timer);
		for (const watcher of watchers.values()) watcher.close();
	};
}
