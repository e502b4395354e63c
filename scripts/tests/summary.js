const nameFailures = ({ name, failures }) =>
	(failures?.length ? failures : [name]).map((failure) => `Failed: ${failure}`);

/**
 * Says what failed or did not run, and ends with the one line that counts everything.
 * @param {({ name: string } & import('./reports.js').Counts)[]} results
 * @param {{ leftOut: string[], advice?: string, inCi: boolean }} options
 * @returns {{ text: string, failed: number }}
 */
export function summarize(results, { leftOut, advice, inCi }) {
	const total = (count) => results.reduce((sum, result) => sum + result[count], 0);
	const notRun = leftOut.length + total('skipped');
	const failed = total('failed') + (inCi ? notRun : 0);
	const lines = [
		...results.filter((result) => result.failed).flatMap(nameFailures),
		...results.filter((result) => result.skipped).map(({ name }) => `Tests skipped in: ${name}`),
		...leftOut.map((name) => `Left out: ${name}`),
		leftOut.length > 0 && advice,
		inCi && notRun > 0 && 'In CI, a test that does not run is a failure.',
		`${total('passed')} passed, ${failed} failed`
	];
	return { text: lines.filter(Boolean).join('\n'), failed };
}
