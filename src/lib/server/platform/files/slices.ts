import { setImmediate } from 'node:timers/promises';

/** How long synchronous work may keep requests waiting at a time. */
const sliceMs = 10;

/** Calls `work` for each item, and lets the server handle requests in between. */
export async function inSlices<T>(items: Iterable<T>, work: (item: T) => void): Promise<void> {
	let pauseAt = performance.now() + sliceMs;
	for (const item of items) {
		work(item);
		if (performance.now() < pauseAt) continue;
		await setImmediate();
		pauseAt = performance.now() + sliceMs;
	}
}
