import { watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { namesIn } from './read-entry.ts';

/** An editor's save is several events; this lets them finish. */
const settleMs = 100;

/** Catches what the system does not report: network drives, a swapped link, too many folders. */
const sweepMs = 30_000;

/** Watches folders, not files: `recursive` would take a handle for each of thousands of files. */
export function watchFolder(root: string, changed: () => void): () => void {
	const watchers = new Map<string, FSWatcher>();
	let timer: NodeJS.Timeout | undefined;

	function follow(folder: string, depth: number): void {
		watchers.get(folder)?.close();
		watchers.delete(folder);
		try {
			const watcher = watch(folder, { persistent: false }, (event, name) => {
				if (event === 'rename' && name && depth > 0) follow(join(folder, name), depth - 1);
				timer ??= setTimeout(() => {
					timer = undefined;
					changed();
				}, settleMs).unref();
			});
			watchers.set(folder, watcher.on('error', () => watcher.close()));
		} catch {
			return; // Gone already, or left to the sweep.
		}
		if (depth > 0) for (const name of namesIn(folder)) follow(join(folder, name), depth - 1);
	}

	follow(root, 2);
	const sweep = setInterval(changed, sweepMs).unref();
	return () => {
		clearInterval(sweep);
		clearTimeout(timer);
		for (const watcher of watchers.values()) watcher.close();
	};
}
