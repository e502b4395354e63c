export interface Count {
	total: number;
	/** Until the count starts again from 0. */
	msLeft: number;
}

/** Adds to a count that lasts `seconds`. The result is `undefined` while Redis is unavailable. */
export type SharedCounter = (
	name: string,
	amount: number,
	seconds: number
) => Promise<Count | undefined>;

/**
 * State shared between the SvelteKit app and the front, the HTTP server with the page cache
 * (src/front). Whatever belongs to one request travels in HTTP headers instead.
 */
interface Bridge {
	/** A hash of the content now served. It is part of every cache key, so an edit needs no purge. */
	contentVersion: string;
	/**
	 * One check for each dependency that `/healthz` reports. A check throws when its dependency is
	 * down. If the error has a `publicCause`, `/healthz` shows that text to anyone.
	 */
	healthChecks: Map<string, () => Promise<void>>;
	/** By kind, how many things wait for the owner or for a service: `overdue_invoices`, say. */
	stuck: Map<string, number>;
	/** Drops cache groups on every instance, as `Cache-Group-Invalidation` does for a response. */
	invalidate: (groups: string[]) => void;
	/** Counts across all instances. Only a production server with `REDIS_URL` has it. */
	count?: SharedCounter;
	/** Called on shutdown, after the last request has finished. */
	onShutdown: (() => void | Promise<void>)[];
}

// The front and the app are two bundles in one process, so they cannot share a module.
const shared = globalThis as { meridianBridge?: Bridge };

export const bridge: Bridge = (shared.meridianBridge ??= {
	contentVersion: '',
	healthChecks: new Map(),
	stuck: new Map(),
	invalidate: () => {},
	onShutdown: []
});
