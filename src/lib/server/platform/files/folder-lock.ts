// A lock on a folder, shared by all processes, so that the server and the command never save at once.
import { once } from 'node:events';
import { rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import pLimit, { type LimitFunction } from 'p-limit';
import type { LockOptions } from 'proper-lockfile';

/** The lock's name in the folder. The names of a save's temporary files start with it too. */
export const lockName = '.saving';

const refreshMs = 1000;
/** A lock that has not been refreshed for this long belongs to a process that has died. */
const staleMs = 5000;
const timeoutMs = 30_000;

type Release = () => Promise<void>;

// proper-lockfile refreshes its lock from a timer, which a long synchronous save would block, so
// it runs in a thread of its own. The thread is a string because the build bundles no worker files.
const lockThread = `
	const { parentPort, workerData: { library, path, options } } = require('node:worker_threads');
	require(library).lock(path, { ...options, onCompromised() {} }).then((release) => {
		parentPort.once('message', () => release().catch(() => {}).then(() => parentPort.postMessage('released')));
		parentPort.postMessage('locked');
	});`;

async function tryLock(path: string): Promise<Release | undefined> {
	const require = createRequire(import.meta.url);
	// `stale` turns off the library's own takeover: see `removeStaleLock`.
	const options: LockOptions = {
		lockfilePath: path,
		realpath: false,
		update: refreshMs,
		stale: Infinity
	};
	const workerData = { library: require.resolve('proper-lockfile'), path, options };
	const thread = new Worker(lockThread, { eval: true, execArgv: [], workerData });
	try {
		await once(thread, 'message');
	} catch (error) {
		if ((error as NodeJS.ErrnoException).code === 'ELOCKED') return undefined;
		throw error;
	}
	return async () => {
		thread.postMessage('release');
		await once(thread, 'message');
		await thread.terminate();
	};
}

function lockState(path: string): 'free' | 'held' | 'stale' {
	const stats = statSync(path, { throwIfNoEntry: false });
	if (!stats) return 'free';
	// After a power cut, the clock may be behind the time of the lock.
	return Math.abs(Date.now() - stats.mtimeMs) < staleMs ? 'held' : 'stale';
}

/**
 * proper-lockfile checks a lock's age and then deletes it, so of two waiters the slower can delete
 * the new lock of the faster. Here the check and the deletion happen under a second lock.
 */
async function removeStaleLock(path: string, deadline: number): Promise<void> {
	const release = await acquire(`${path}-takeover`, deadline);
	try {
		if (lockState(path) === 'stale') rmSync(path, { recursive: true, force: true });
	} finally {
		await release();
	}
}

async function acquire(path: string, deadline: number): Promise<Release> {
	while (performance.now() < deadline) {
		if (lockState(path) === 'stale') await removeStaleLock(path, deadline);
		const release = lockState(path) === 'free' && (await tryLock(path));
		if (release) return release;
		await sleep(20);
	}
	throw new Error(`Something else is still saving, and holds ${path}. Try again when it is done.`);
}

export function isLocked(folder: string): boolean {
	return lockState(join(folder, lockName)) === 'held';
}

/** By lock. Callers in this process are served in order, and only the first of them polls. */
const queues = new Map<string, LimitFunction>();

/** Runs `work` once no other caller, in any process, holds the folder's lock. */
export function withFolderLock<T>(folder: string, work: () => T | Promise<T>): Promise<T> {
	const path = resolve(folder, lockName);
	const queue = queues.get(path) ?? pLimit(1);
	queues.set(path, queue);
	return queue(async () => {
		const release = await acquire(path, performance.now() + timeoutMs);
		try {
			return await work();
		} finally {
			await release();
		}
	});
}
