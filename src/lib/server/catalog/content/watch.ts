import { watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isLocked, lockName } from '#lib/server/platform/files/folder-lock.ts';
import { filesIn, foldersOf, namesIn, type FileInfo } from './folder.ts';
import { hashOf } from './read-entry.ts';

interface Reader {
	/** Each folder's stamp as it was last read. Nothing while a load is under way. */
	lastRead(): Map<string, { stamp: string }> | undefined;
	/** Without `folders`, anything may have changed. */
	changed(folders?: string[]): void;
}

/** An editor's save is several events; this lets them finish. */
const settleMs = 100;

/** The sweep looks at a few folders at a time, so that a large shop pays no more than a small one. */
const sweep = { folders: 20, pauseMs: 200, restMs: 500 };

/** Differs once a file has been added, removed or saved. */
export function stampOf(files: FileInfo[]): string {
	return hashOf(files.map(({ name, size, changedAt }) => `${name} ${size} ${changedAt}`).join());
}

/** Follows the system's events, and sweeps for what they miss: a network drive, a swapped link. */
export function watchContent(root: string, reader: Reader): () => void {
	let stopEvents = watchEvents(root, reader);
	let isStopped = false;
	const pause = (ms: number): Promise<void> => sleep(ms, undefined, { ref: false });

	/** Asks twice, since an event may be on its way. */
	async function lasts(
		differs: (read: Map<string, { stamp: string }>) => boolean
	): Promise<boolean> {
		const ask = (read = reader.lastRead()): boolean =>
			read !== undefined && !isLocked(root) && differs(read);
		return ask() && pause(2 * settleMs).then(() => ask());
	}

	async function hasUnreportedChange(): Promise<boolean> {
		if (await lasts((read) => read.size !== foldersOf(root).length)) return true;
		for (const [index, folder] of foldersOf(root).entries()) {
			if (index % sweep.folders === sweep.folders - 1) await pause(sweep.pauseMs);
			if (isStopped) break;
			if (
				await lasts((read) => (read.get(folder)?.stamp ?? stampOf([])) !== stampOf(filesIn(folder)))
			)
				return true;
		}
		return false;
	}

	void (async () => {
		while (!isStopped) {
			await pause(sweep.restMs);
			// A folder that cannot be read is for the load to report.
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
			// Half of another instance's save is not to be shown.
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
			if (depth > 0) for (const name of namesIn(folder)) follow(join(folder, name), depth - 1);
		} catch {
			// Gone already, or left to the sweep.
		}
	}

	follow(root, 2);
	return () => {
		clearTimeout(timer);
		for (const watcher of watchers.values()) watcher.close();
	};
}
