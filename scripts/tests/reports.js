// Turns the JSON reports of Vitest and Playwright into counts and a line for each failure.
import { relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { root } from '../steps/run.js';

/**
 * @typedef {object} Counts
 * @property {number} passed
 * @property {number} failed
 * @property {number} skipped
 * @property {string[]} [failures] A line for each: where it is, and how its error begins.
 * @property {string} [output]
 */

/**
 * @param {string[]} place
 * @param {string | null} [error]
 */
function describeFailure(place, error) {
	const [first] = stripVTControlCharacters(error ?? '')
		.trim()
		.split('\n');
	// For a test that timed out, Vitest reports only the stack that it noted beforehand.
	const cause = first.replace('Error: STACK_TRACE_ERROR', 'Timed out').slice(0, 200);
	return `${place.join(' › ')}: ${cause || 'See its output above'}`;
}

/**
 * @param {any} report From Vitest's JSON reporter.
 * @returns {Counts}
 */
export function readVitestReport(report) {
	const failures = report.testResults.flatMap(({ name, status, message, assertionResults }) => {
		const file = relative(root, name);
		const ofTests = assertionResults
			.filter((test) => test.status === 'failed')
			.map(({ fullName, failureMessages }) =>
				describeFailure([file, fullName], failureMessages[0])
			);
		// A file also fails by a hook, or because it does not load.
		return status === 'failed' && ofTests.length === 0
			? [describeFailure([file], message)]
			: ofTests;
	});
	return {
		passed: report.numPassedTests,
		failed: report.numFailedTests,
		skipped: report.numPendingTests + report.numTodoTests,
		failures
	};
}

const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)];

/**
 * @param {any} report From Playwright's JSON reporter.
 * @returns {Counts}
 */
export function readPlaywrightReport(report) {
	const failures = specsOf(report).flatMap(({ file, line, title, tests }) =>
		tests
			.filter(({ status }) => ['unexpected', 'flaky'].includes(status))
			.map(({ projectName, results }) =>
				describeFailure([projectName, `${file}:${line}`, title], results[0]?.error?.message)
			)
	);
	const { expected, unexpected, flaky, skipped } = report.stats;
	return { passed: expected, failed: unexpected + flaky, skipped, failures };
}
