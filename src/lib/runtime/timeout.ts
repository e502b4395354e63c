/** The promise's result, or `fallback` if it takes longer than `ms`. */
export function withTimeout<T, L>(ms: number, promise: Promise<T>, fallback: L): Promise<T | L> {
	return new Promise((resolve, reject) => {
		// After the event loop was blocked, timers run before sockets are read. `setImmediate` lets a
		// response that has already arrived win.
		const timer = setTimeout(() => setImmediate(resolve, fallback), ms);
		promise.then(resolve, reject).finally(() => clearTimeout(timer));
	});
}
