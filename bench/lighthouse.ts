import lighthouse from 'lighthouse';
import { findLocale } from '#lib/i18n/locale.ts';
import { freePort, scratchFolder, startServer } from '../tests/support/processes.ts';
import { startShop } from '../tests/support/shop.ts';
import { pagesOf } from './pages.ts';
import { heading, median, target } from './report.ts';

const categories = ['performance', 'accessibility', 'best-practices', 'seo'];
const runs = 3;

/** Lighthouse's mobile run, on the home, listing and product pages in three scripts. */
export async function measureLighthouse(): Promise<void> {
	const shop = await startShop();
	const port = await freePort();
	const profile = scratchFolder();
	// Not through Playwright, which would attach to each page and slow it.
	const flags = [
		'--headless',
		'--no-sandbox',
		'--no-first-run',
		'--disable-background-networking',
		'--disable-extensions',
		`--user-data-dir=${profile.path}`
	];
	const browser = await startServer(
		process.env.CHROMIUM_PATH ?? 'chromium',
		[...flags, `--remote-debugging-port=${port}`],
		{ port }
	);
	const worst = { performance: 100, others: 100, shift: 0 };
	heading(`Lighthouse, mobile, medians of ${runs}: ${categories.join(', ')}, layout shift`);

	try {
		for (const locale of ['en', 'ja', 'ar'].flatMap((tag) => findLocale(tag) ?? [])) {
			for (const [name, url] of Object.entries(await pagesOf(shop.url, locale))) {
				const results: number[][] = [];
				for (let run = 0; run < runs; run++) results.push(await scoresOf(url, port));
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
	} finally {
		await browser.stop('SIGTERM');
		await shop.stop();
		profile.remove();
	}
	target('Lowest performance score', worst.performance, '≥', 98, '');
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
