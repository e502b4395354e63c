// The HTTP client and the request queue that `meridian audit` and `meridian snapshot` crawl with.

const timeoutSeconds = 30;

/**
 * `fetch` with a timeout and a readable error. Redirects are not followed unless `init` says so.
 */
export async function request(
	url: string,
	init: RequestInit & { headers?: Record<string, string> } = {}
): Promise<Response> {
	return fetch(url, {
		redirect: 'manual',
		signal: AbortSignal.timeout(timeoutSeconds * 1000),
		...init,
		headers: { 'user-agent': 'meridian', ...init.headers }
	}).catch(throwReadableError);
}

/** Reads a response body, and stops as soon as it is larger than `maxBytes`. */
export async function readBody(response: Response, maxBytes: number): Promise<Buffer> {
	const chunks: Uint8Array[] = [];
	const reader = response.body?.getReader();
	let size = 0;
	for (let chunk; (chunk = (await reader?.read().catch(throwReadableError))?.value);) {
		chunks.push(chunk);
		size += chunk.length;
		if (size <= maxBytes) continue;
		await reader?.cancel();
		throw new Error(`it is over ${maxBytes / 1024 / 1024} MB`);
	}
	return Buffer.concat(chunks);
}

function throwReadableError(error: Error): never {
	if (error.name === 'TimeoutError') throw new Error(`no answer in ${timeoutSeconds} seconds`);
	const { message, code } = (error.cause ?? error) as NodeJS.ErrnoException;
	throw new Error(message || code);
}

const concurrency = 4;

/** Runs a few tasks at a time, until `next` returns nothing and no running task can queue more. */
export async function runQueue<T>(
	next: () => T | undefined,
	run: (task: T) => Promise<void>
): Promise<void> {
	const running = new Set<Promise<unknown>>();
	const errors: unknown[] = [];
	for (;;) {
		const task = running.size < concurrency && errors.length === 0 ? next() : undefined;
		if (task !== undefined) {
			const promise: Promise<unknown> = run(task)
				.catch((error) => errors.push(error))
				.then(() => running.delete(promise));
			running.add(promise);
		} else if (running.size > 0) await Promise.race(running);
		else if (errors.length > 0) throw errors[0];
		else return;
	}
}
