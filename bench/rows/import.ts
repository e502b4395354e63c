import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stringify } from 'csv-stringify/sync';
import { heading, target } from '../tools/report.ts';

interface Import {
	rows: number;
	seconds: number;
	/** Peak resident memory. */
	megabytes: number;
}

const meridian = fileURLToPath(new URL('../../bin/meridian.js', import.meta.url));
const printPeak =
	'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const sizes = ['Small', 'Medium', 'Large', 'Extra large'];

/** Imports a Shopify export of 5,000 rows and one of 50,000, each in a process of its own. */
export function measureImport(): void {
	heading('Importing 50,000 rows beside 5,000');
	const [small, large] = [importRows(5000), importRows(50_000)];
	for (const [name, field, unit] of [
		['Time', 'seconds', 's'],
		['Memory', 'megabytes', 'MB']
	] as const) {
		const both = `${large[field].toFixed(1)} ${unit} ÷ ${small[field].toFixed(1)} ${unit}`;
		target(`${name}: ${both}`, large[field] / small[field], '≤', 11);
	}
}

function importRows(rows: number): Import {
	const folder = mkdtempSync(join(tmpdir(), 'meridian-bench-'));
	try {
		const file = join(folder, 'export.csv');
		const env = { CONTENT_DIR: join(folder, 'content') };
		mkdirSync(env.CONTENT_DIR);
		writeFileSync(
			file,
			stringify(
				Array.from({ length: rows }, (_, index) => rowAt(index)),
				{ header: true }
			)
		);

		const start = performance.now();
		const output = execFileSync(
			process.execPath,
			['--import', printPeak, meridian, 'import', file],
			{ env, encoding: 'utf8', stdio: 'pipe' }
		);
		const seconds = (performance.now() - start) / 1000;
		if (!output.includes(`${rows / sizes.length} new`))
			throw new Error(`Not every row was imported:\n${output}`);
		return { rows, seconds, megabytes: Number(output.trim().split('\n').at(-1)) / 1024 };
	} finally {
		rmSync(folder, { recursive: true, force: true });
	}
}

function rowAt(index: number): Record<string, string> {
	const product = Math.floor(index / sizes.length);
	const once = (text: string): string => (index % sizes.length === 0 ? text : '');
	return {
		Handle: `product-${product}`,
		Title: once(`Product ${product}`),
		'Body (HTML)': once(
			`<p>${'Made <b>by hand</b>, in small batches. '.repeat(8)}</p><ul><li>Washable</li></ul>`
		),
		Type: once(`Category ${product % 40}`),
		'Option1 Name': once('Size'),
		'Option1 Value': sizes[index % sizes.length] ?? '',
		'Variant SKU': `SKU-${index}`,
		'Variant Inventory Qty': String(index % 50),
		'Variant Price': `${10 + (index % 90)}.50`
	};
}
