import { cpus, totalmem } from 'node:os';
import { Argument, InvalidArgumentError, program } from 'commander';
import { measureBackOffice } from './rows/back-office.ts';
import { measureEdit } from './rows/edit.ts';
import { measureRedisOutage } from './rows/redis-outage.ts';
import { measureMemoryHit, measureRedisHit } from './rows/hits.ts';
import { measureImport } from './rows/import.ts';
import { measureJavaScript } from './rows/javascript.ts';
import { measureJunk } from './rows/junk.ts';
import { measureLighthouse } from './rows/lighthouse.ts';
import { measureOrders } from './rows/orders.ts';
import { measureBesidePeer } from './rows/peer.ts';
import { measureScale } from './rows/scale.ts';
import { measureCart, measureSearch } from './rows/uncached.ts';
import { printTargets } from './tools/report.ts';
import { Run, type Options } from './tools/run.ts';

type Rows = Record<string, (run: Run) => Promise<void> | void>;

/** A new row is one function in `rows` and one line here. */
const usual: Rows = {
	redis: measureRedisHit,
	memory: measureMemoryHit,
	peer: measureBesidePeer,
	lighthouse: measureLighthouse,
	edit: measureEdit,
	search: measureSearch,
	cart: measureCart,
	orders: measureOrders
};

/** These take minutes each, so they run only when they are named, or with `--all`. */
const slow: Rows = {
	javascript: measureJavaScript,
	scale: measureScale,
	'back-office': measureBackOffice,
	faults: measureRedisOutage,
	junk: measureJunk,
	import: measureImport
};

const rows = { ...usual, ...slow };

function count(text: string): number {
	if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
	return Number(text);
}

const options = program
	.name('npm run bench --')
	.addArgument(new Argument('[rows...]', 'measure only these').choices(Object.keys(rows)))
	.option('--all', `also measure ${Object.keys(slow).join(', ')}`)
	.option('--rounds <number>', 'rounds for each median', count, 5)
	.option('--seconds <number>', 'the length of each load', count, 2)
	.option('--lighthouse-runs <number>', 'runs for each page', count, 1)
	.option('--xsd <file>', 'a schema for the large sitemap; it must cover xhtml:link too')
	.parse()
	.opts<Options & { all?: boolean }>();
const names = program.args.length > 0 ? program.args : Object.keys(options.all ? rows : usual);

console.log(
	`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`
);
for (const name of names) {
	const run = new Run(options);
	try {
		await rows[name]?.(run);
	} catch (error) {
		console.error(`\nThe row "${name}" failed:`, error, ...run.troubles());
		process.exitCode = 1;
	} finally {
		await run.end();
	}
}
if (names.length > 1) printTargets();
