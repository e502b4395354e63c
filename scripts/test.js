// `npm test`, `test:release` and `test:e2e`: installs, builds, runs the steps and prints one count.
import { build, check, ensureBuilt } from './steps/build.js';
import { install } from './steps/install.js';
import { provideTools } from './tests/provide-tools.js';
import { countAsOne, runSideBySide } from './tests/runners.js';
import { checks, e2eSteps, releaseSteps, shopSteps } from './tests/steps.js';
import { summarize } from './tests/summary.js';
import { allTools, browserTools, git, redis } from './tests/tools.js';

const [part = 'shop', ...args] = process.argv.slice(2);
// A deployment's URL, left in the shell, must not stand in for the build under test.
if (part !== 'e2e') delete process.env.BASE_URL;
const isDeployed = Boolean(process.env.BASE_URL);

const parts = {
	shop: { tools: allTools, steps: shopSteps },
	release: { tools: [...allTools, git], steps: releaseSteps },
	checks: { tools: [], steps: () => checks },
	e2e: { tools: isDeployed ? browserTools : [...browserTools, redis], steps: e2eSteps }
};
if (!Object.hasOwn(parts, part)) {
	console.error(`"${part}" is not a part of the tests: ${Object.keys(parts).join(', ')}.`);
	process.exit(1);
}

const results = [];

function record(name, succeeded) {
	results.push({ name, ...countAsOne(succeeded) });
	return succeeded;
}

/** The one build comes first, as it writes the messages and route types that the rest import. */
function prepare() {
	if (part === 'e2e') return isDeployed || ensureBuilt() || record('The build', false);
	record('meridian check', check());
	return record('The build', build());
}

const installed = install() || record('Installing packages', false);
const { missing, advice } = provideTools(installed ? parts[part].tools : []);
const steps = installed && prepare() ? parts[part].steps(missing, args) : [];
const runnable = steps.filter(({ start }) => start);
results.push(...(await runSideBySide(runnable.filter(({ alone }) => !alone))));
for (const step of runnable.filter(({ alone }) => alone))
	results.push(...(await runSideBySide([step])));

const inCi = !['', '0', 'false'].includes(process.env.CI ?? '');
const leftOut = steps.flatMap((step) => step.leftOut ?? []);
const { text, failed } = summarize(results, { leftOut, advice, inCi });
console.log(`\n${text}`);
// A run in which nothing ran has proved nothing, wherever it is.
process.exitCode = failed > 0 || results.length === 0 ? 1 : 0;
