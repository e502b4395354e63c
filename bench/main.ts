import { cpus, totalmem } from 'node:os';
import { InvalidArgumentError, Option, program } from 'commander';
import { measureFaults } from './faults.ts';
import { measureImport } from './import.ts';
import { measureJavaScript } from './javascript.ts';
import { measureJunk } from './junk.ts';
import { measureLighthouse } from './lighthouse.ts';
import { heading, target } from './report.ts';
import { measureScale } from './scale.ts';
import { measureThroughput } from './throughput.ts';

const parts = {
	throughput: measureThroughput,
	javascript: measureJavaScript,
	lighthouse: measureLighthouse,
	scale: measureScale,
	faults: measureFaults,
	junk: measureJunk,
	import: (): void => {
		const { small, large, timeRatio, memoryRatio } = measureImport();
		heading('Importing 50,000 rows beside 5,000');
		target(
			`Time: ${large.seconds.toFixed(1)} s ÷ ${small.seconds.toFixed(1)} s`,
			timeRatio,
			'≤',
			11
		);
		target(
			`Memory: ${large.megabytes.toFixed()} MB ÷ ${small.megabytes.toFixed()} MB`,
			memoryRatio,
			'≤',
			11
		);
	}
};

function count(text: string): number {
	if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
	return Number(text);
}

const options = program
	.name('npm run bench --')
	.option('--peer <url>', 'a Next.js shop on this machine, with /de/produkte and /de/fresh')
	.option('--rounds <number>', 'rounds for each median', count, 5)
	.option('--seconds <number>', 'the length of each load', count, 4)
	.option('--xsd <file>', 'a schema to validate the large sitemap against')
	.addOption(new Option('--only <parts...>', 'measure only these').choices(Object.keys(parts)))
	.parse()
	.opts<{ peer?: string; rounds: number; seconds: number; xsd?: string; only?: string[] }>();

console.log(
	`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`
);
for (const [name, measure] of Object.entries(parts)) {
	if (options.only?.includes(name) ?? true) await measure(options);
}
