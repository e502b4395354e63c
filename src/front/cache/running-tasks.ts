/** After this long, new requests no longer wait for a render that may never end. */
const joinTimeoutMs = 10_000;

interface Task<T> {
	result: Promise<T>;
	startedAt: number;
}

/** Lets concurrent requests for one page share one lookup and one render. */
export class RunningTasks<T> {
	#joinable = new Map<string, Task<T>>();
	/** For each running task, the groups that were purged since it began. */
	#purgedSince = new Set<Set<string>>();

	join(key: string): Promise<T> | undefined {
		const task = this.#joinable.get(key);
		return task && Date.now() - task.startedAt < joinTimeoutMs ? task.result : undefined;
	}

	start(key: string, run: (purged: Set<string>) => Promise<T>): Promise<T> {
		const purged = new Set<string>();
		this.#purgedSince.add(purged);
		const task = { result: run(purged), startedAt: Date.now() };
		this.#joinable.set(key, task);

		const finish = (): void => {
			this.#purgedSince.delete(purged);
			if (this.#joinable.get(key) === task) this.#joinable.delete(key);
		};
		task.result.then(finish, finish);
		return task.result;
	}

	/**
	 * A page's groups are unknown until it is rendered, so no task from before a purge may be joined.
	 */
	recordPurge(groups: Set<string>): void {
		this.#joinable.clear();
		for (const purged of this.#purgedSince) for (const group of groups) purged.add(group);
	}
}
