// The steps of each test command.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../steps/run.js';
import { playwright, staticCheck, vitest } from './runners.js';
import { browserTools, redis } from './tools.js';

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {() => Promise<import('./reports.js').Counts>} [start] Absent if none of it can run.
 * @property {string[]} [leftOut] What cannot run because a program is missing.
 * @property {boolean} [alone] Whether it needs the whole machine.
 */

const exists = (path) => existsSync(join(root, path));

/** @type {Step[]} */
export const checks = Object.entries({
	Types: ['svelte-check', '--fail-on-warnings'],
	Lint: ['eslint', '--max-warnings=0', '.'],
	Formatting: ['prettier', '--check', '--log-level=warn', '.'],
	'Unused files, exports and packages': ['knip', '--no-progress'],
	'Import directions': ['depcruise', ...['src', 'cli'].filter(exists)]
}).map(([name, command]) => ({ name, start: () => staticCheck(command) }));

function vitestSteps(project, folder, missing) {
	if (!exists(folder)) return [];
	const leftOut = testsNeeding(missing, folder);
	return [{ name: `The ${project} tests`, leftOut, start: () => vitest(project, leftOut) }];
}

function browserStep(name, missing, start) {
	const canRun = !missing.some((tool) => [...browserTools, redis].includes(tool));
	return canRun ? { name, start } : { name, leftOut: [name] };
}

// One pattern divides the e2e suite, so that each test is in exactly one of the two commands. It is
// matched against a test's project, file, title and tags.
const sweeps = '@release|^\\s*phone (?!.*@phone)';

const e2ePart = (folder, filter) => () =>
	playwright([`--output=test-results/${folder}`, ...filter]);

/** The steps of `npm test`. */
export const shopSteps = (missing) => [
	browserStep('The e2e suite', missing, e2ePart('e2e', [`--grep-invert=${sweeps}`])),
	...checks,
	...vitestSteps('integration', 'tests/integration', missing),
	...vitestSteps('unit', 'src', missing)
];

/** The slow steps, of `npm run test:release`. */
export const releaseSteps = (missing) => [
	...vitestSteps('template', 'tests/template', missing),
	browserStep('Every locale on every device', missing, e2ePart('sweeps', [`--grep=${sweeps}`])),
	browserStep('The pseudo-locale run', missing, () =>
		playwright(['--config=e2e/pseudo/playwright.config.ts'])
	),
	...vitestSteps('created', 'tests/template/created', missing).map((step) => ({
		...step,
		alone: true
	}))
];

/** Until a deployed shop has a product, the tests that need one skip without failing the run. */
function excuseSkipped(counts) {
	const folder = join(root, 'content/products');
	const hasProducts = existsSync(folder) && readdirSync(folder).some((name) => name[0] !== '.');
	if (!process.env.BASE_URL || hasProducts || counts.skipped === 0) return counts;
	console.log(`${counts.skipped} tests will run once content/products holds a product.`);
	return { ...counts, skipped: 0 };
}

/** Playwright with the caller's own arguments: `npm run test:e2e`. */
export const e2eSteps = (missing, args) => [
	browserStep('The e2e suite', missing, () => playwright(args, { live: true }).then(excuseSkipped))
];

/**
 * A file's text, and that of every file that it imports by a relative path.
 * @param {string} file
 * @returns {string}
 */
function textWithImports(file, seen = new Set()) {
	if (seen.has(file) || !existsSync(file)) return '';
	seen.add(file);
	const text = readFileSync(file, 'utf8');
	const imported = [...text.matchAll(/from '(\.[^']+\.ts)'/g)].map(([, path]) =>
		textWithImports(join(dirname(file), path), seen)
	);
	return text + imported.join('');
}

/**
 * The test files that cannot run without these tools: those that read a tool's variable.
 * @param {import('./tools.js').Tool[]} tools
 * @param {string} folder
 */
function testsNeeding(tools, folder) {
	return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
		.filter((file) => file.endsWith('.test.ts'))
		.map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
		.filter((file) => {
			const text = textWithImports(join(root, file));
			return tools.some(({ variable }) => variable && text.includes(`env.${variable}`));
		});
}
