// Runs a check or a test runner, and counts its results.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { run, runQuietly } from '../steps/run.js';
import { readPlaywrightReport, readVitestReport } from './reports.js';

/** @typedef {import('./reports.js').Counts} Counts */

/**
 * @param {boolean} succeeded
 * @returns {Counts}
 */
export function countAsOne(succeeded) {
	return { passed: Number(succeeded), failed: Number(!succeeded), skipped: 0 };
}

/**
 * @param {(reportFile: string) => Promise<{ succeeded: boolean, output?: string }>} start
 * @param {(report: any) => Counts} count
 * @returns {Promise<Counts>}
 */
async function countFromReport(start, count) {
	const folder = mkdtempSync(join(tmpdir(), 'meridian-report-'));
	const file = join(folder, 'report.json');
	const { succeeded, output } = await start(file);
	const counts = existsSync(file)
		? count(JSON.parse(readFileSync(file, 'utf8')))
		: countAsOne(false);
	rmSync(folder, { recursive: true });
	// A runner can fail with no failed test: a file that does not load, a server that does not start.
	return { ...counts, failed: Math.max(counts.failed, Number(!succeeded)), output };
}

/** @param {string[]} command */
export async function staticCheck(command) {
	const { succeeded, output } = await runQuietly(command);
	return { ...countAsOne(succeeded), output };
}

/**
 * @param {string} project
 * @param {string[]} excluded
 */
export function vitest(project, excluded) {
	const command = ['vitest', 'run', '--project', project, '--reporter=default', '--reporter=json'];
	const exclusions = excluded.map((file) => `--exclude=${file}`);
	return countFromReport(
		(file) => runQuietly([...command, ...exclusions, `--outputFile.json=${file}`]),
		readVitestReport
	);
}

/**
 * @param {string[]} args
 * @param {{ live?: boolean }} [options] Whether its output is shown as it comes.
 */
export function playwright(args, { live } = {}) {
	const reporters = args.find((arg) => arg.startsWith('--reporter='))?.slice(11) ?? 'dot';
	const command = ['playwright', 'test', ...args, `--reporter=${reporters},json`];
	return countFromReport(async (file) => {
		const env = { PLAYWRIGHT_JSON_OUTPUT_FILE: file };
		return live ? { succeeded: run(command, { env, stdout: 1 }) } : runQuietly(command, { env });
	}, readPlaywrightReport);
}

/**
 * Runs a few steps at a time, in their order, and shows each one's output whole when it ends.
 * @param {import('./steps.js').Step[]} steps
 */
export async function runSideBySide(steps) {
	const waiting = [...steps];
	const results = [];

	async function work() {
		while (waiting.length > 0) {
			const { name, start } = waiting.shift();
			const began = Date.now();
			console.log(`Started: ${name}`);
			const { output, ...counts } = await start();
			const seconds = Math.round((Date.now() - began) / 1000);
			const heading = `▸ ${name}: ${counts.failed ? 'FAILED' : 'done'} in ${seconds} s`;
			console.log(`\n${heading}\n${output ?? ''}`.trimEnd());
			results.push({ name, ...counts });
		}
	}

	// The test runners have workers of their own.
	const atOnce = Math.max(2, Math.floor(availableParallelism() / 2));
	await Promise.all(Array.from({ length: atOnce }, work));
	return results;
}
