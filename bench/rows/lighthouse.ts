import lighthouse from 'lighthouse';
import { findLocale } from '#lib/i18n/locale.ts';
import { getSamplePages } from '../tools/pages.ts';
import { heading, median, target } from '../tools/report.ts';
import type { Run } from '../tools/run.ts';

const categories = ['performance', 'accessibility', 'best-practices', 'seo'];

/** Lighthouse's mobile run, on the home, listing and product pages in three scripts. */
export async function measureLighthouse(run: Run): Promise<void> {
	const runs = run.options.lighthouseRuns;
	const shop = await run.shop();
	// Not through Playwright, which would attach to each page and slow it.
	const flags = [
		'--headless',
		// Chromium refuses to run as root in its sandbox.
		...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
		'--no-first-run',
		'--disable-background-networking',
		'--disable-extensions',
		`--user-data-dir=${run.folder()}`
	];
	const chromium = process.env.CHROMIUM_PATH ?? 'chromium';
	const { port, stop } = await run.server(chromium, (port) => [
		...flags,
		`--remote-debugging-port=${port}`
	]);
	// Killed outright, it would leave its own processes behind.
	run.atEnd(() => stop('SIGTERM'));
	// A browser's first page is slower than all others.
	await scoresOf(shop.url, port);
	const worst = { performance: 100, others: 100, shift: 0 };
	heading(
		`Lighthouse, mobile, ${runs === 1 ? 'one run' : `medians of ${runs}`}: ${categories.join(', ')}, layout shift`
	);

	for (const locale of ['en', 'ja', 'ar'].flatMap((tag) => findLocale(tag) ?? [])) {
		for (const [name, url] of Object.entries(await getSamplePages(shop.url, locale))) {
			const results: number[][] = [];
			while (results.length < runs) results.push(await scoresOf(url, port));
			const medians = [...categories, 'shift'].map((_, index) =>
				median(results.map((scores) => scores[index] ?? NaN))
			);
			console.log(`  ${`${locale.tag} ${name}`.padEnd(14)}${medians.join('  ')}`);

			const [performance = NaN, ...others] = medians;
			worst.shift = Math.max(worst.shift, others.pop() ?? NaN);
			worst.performance = Math.min(worst.performance, performance);
			worst.others = Math.min(worst.others, ...others);
		}
	}
	target('Lighthouse, the lowest performance score', worst.performance, '≥', 98, '');
	target('Lowest of the other scores', worst.others, '≥', 100, '');
	target('Largest layout shift', worst.shift, '≤', 0, '');
}

async function scoresOf(url: string, port: number): Promise<number[]> {
	const result = await lighthouse(url, { port, onlyCategories: categories, logLevel: 'silent' });
	if (!result || result.lhr.runtimeError) throw new Error(`Lighthouse failed on ${url}.`);
	const { categories: scores, audits } = result.lhr;
	return [
		...categories.map((name) => Math.round((scores[name]?.score ?? NaN) * 100)),
		audits['cumulative-layout-shift']?.numericValue ?? NaN
	];
}
