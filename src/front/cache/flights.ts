/** After this long, new requests no longer wait for a render that may never end. */
const abandonMs = 10_000;

/** Lets concurrent requests for one page share one lookup and one render. */
export class Flights<T> {
	#joinable = new Map<string, Promise<T>>();
	/** For each flight under way, the groups purged since it began. */
	#purgedSince = new Set<Set<string>>();

	join(key: string): Promise<T> | undefined {
		return this.#joinable.get(key);
	}

	start(key: string, work: (purged: Set<string>) => Promise<T>): Promise<T> {
		const purged = new Set<string>();
		this.#purgedSince.add(purged);
		const close = (): void => {
			if (this.#joinable.get(key) === flight) this.#joinable.delete(key);
		};
		const timer = setTimeout(close, abandonMs).unref();
		const flight = work(purged).finally(() => {
			clearTimeout(timer);
			this.#purgedSince.delete(purged);
			close();
		});
		this.#joinable.set(key, flight);
		return flight;
	}

	/** A page's groups are unknown until it is rendered, so no flight from before may be joined. */
	notePurge(groups: Set<string>): void {
		this.#joinable.clear();
		for (const purged of this.#purgedSince) for (const group of groups) purged.add(group);
	}
}
