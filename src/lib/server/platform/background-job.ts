import { log } from '#lib/runtime/log.ts';
import { describeError } from './describe-error.ts';

export interface BackgroundJob {
	/** Runs the job now, or after the run in progress. Resolves when done, and never rejects. */
	run(): Promise<void>;
	/** Whether the last run failed. */
	isFailing(): boolean;
	stop(): Promise<void>;
}

/** Runs `work` at an interval. Runs never overlap, and an outage is logged once, not on every run. */
export function startBackgroundJob(
	name: string,
	intervalMs: number,
	work: () => Promise<void>
): BackgroundJob {
	let lastRun = Promise.resolve();
	let isQueued = false;
	let failing = false;

	async function attempt(): Promise<void> {
		isQueued = false;
		try {
			await work();
			if (failing) log().info(`${name} works again`);
			failing = false;
		} catch (error) {
			if (!failing)
				log().error({ cause: describeError(error) }, `${name} failed, and will be retried`);
			failing = true;
		}
	}

	function run(): Promise<void> {
		if (!isQueued) lastRun = lastRun.then(attempt);
		isQueued = true;
		return lastRun;
	}

	const timer = setInterval(run, intervalMs).unref();
	return {
		run,
		isFailing: () => failing,
		stop() {
			clearInterval(timer);
			return lastRun;
		}
	};
}
