import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../steps/run.js';

/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

/**
 * @param {boolean} succeeded
 * @returns {Counts}
 */
export function countAsOne(succeeded) {
	return { passed: Number(succeeded), failed: Number(!succeeded), skipped: 0 };
}

/**
 * @param {(reportFile: string) => boolean} start
 * @param {(report: any) => Counts} count
 * @returns {Counts}
 */
function countFromReport(start, count) {
	const folder = mkdtempSync(join(tmpdir(), 'meridian-report-'));
	const file = join(folder, 'report.json');
	const succeeded = start(file);
	const counts = existsSync(file)
		? count(JSON.parse(readFileSync(file, 'utf8')))
		: countAsOne(false);
	rmSync(folder, { recursive: true });
	// A runner can fail with no failed test: a file that does not load, a server that does not start.
	return succeeded ? counts : { ...counts, failed: Math.max(counts.failed, 1) };
}

/**
 * @param {string} project
 * @param {string[]} excluded
 */
export function vitest(project, excluded) {
	const command = ['vitest', 'run', '--project', project, '--reporter=default', '--reporter=json'];
	const exclusions = excluded.map((file) => `--exclude=${file}`);
	return countFromReport(
		(file) => run([...command, ...exclusions, `--outputFile.json=${file}`], { stdout: 1 }),
		(report) => ({
			passed: report.numPassedTests,
			failed: report.numFailedTests,
			skipped: report.numPendingTests + report.numTodoTests
		})
	);
}

/** @param {string[]} args */
export function playwright(args) {
	const command = ['playwright', 'test', ...args];
	const reporters = args.find((arg) => arg.startsWith('--reporter='))?.slice(11) ?? 'dot';
	return countFromReport(
		(file) =>
			run([...command, `--reporter=${reporters},json`], {
				env: { PLAYWRIGHT_JSON_OUTPUT_FILE: file },
				stdout: 1
			}),
		({ stats }) => ({
			passed: stats.expected,
			failed: stats.unexpected + stats.flaky,
			skipped: stats.skipped
		})
	);
}
