// `npm run bench`: installs, builds, finds the programs that the benchmark needs, and runs it.
import { ensureBuilt } from './steps/build.js';
import { install } from './steps/install.js';
import { run } from './steps/run.js';
import { provideTools } from './tests/provide-tools.js';
import { chromium, findProgram, fonts, postgres, redis } from './tests/tools.js';

// A load generator written in Node would reach its own limit first, and flatter every ratio.
const wrk = {
	name: 'wrk',
	find: () => findProgram(['wrk']),
	packages: { 'apt-get': 'wrk', dnf: 'wrk', brew: 'wrk' }
};
const xmllint = {
	name: 'xmllint',
	find: () => findProgram(['xmllint']),
	packages: { 'apt-get': 'libxml2-utils', dnf: 'libxml2', brew: 'libxml2' }
};

if (!install() || !ensureBuilt()) process.exit(1);
const { missing, advice } = provideTools([chromium, fonts, postgres, redis, wrk, xmllint]);
if (missing.length > 0) console.error(advice);
const measured =
	missing.length === 0 && run(['tsx', 'bench/main.ts', ...process.argv.slice(2)], { stdout: 1 });
process.exitCode = measured ? 0 : 1;
