import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { href } from '#lib/i18n/href.ts';
import { generateCatalog } from '../tools/generate-catalog.ts';
import { benchLocale as locale } from '../tools/pages.ts';
import { download, downloadFrom, timeMs } from '../tools/probes.ts';
import { figure, heading, median, target } from '../tools/report.ts';
import type { Run } from '../tools/run.ts';

const giveUpMs = 60_000;

/** From saving a product's file until its cached page shows the new title. */
export async function measureEdit(run: Run): Promise<void> {
	heading('One edited product, in a shop of 10,000');
	const CONTENT_DIR = join(run.folder(), 'content');
	await generateCatalog(CONTENT_DIR, 10_000);
	const { url: origin } = await run.shop({ CONTENT_DIR });

	const [id = ''] = readdirSync(join(CONTENT_DIR, 'products'));
	const file = join(CONTENT_DIR, 'products', id, `${locale.language}.md`);
	const text = readFileSync(file, 'utf8');
	const slug = /^slug: (.*)$/m.exec(text)?.[1] ?? id;
	const page = href('/products/[slug]', { params: { slug }, locale, origin });

	const waits: number[] = [];
	for (let round = 0; round < run.options.rounds; round++) {
		await downloadFrom('detail=memory', page);
		const title = `Edition ${round}`;
		writeFileSync(file, text.replace(/^title: .*$/m, `title: ${title}`));
		waits.push((await timeMs(() => untilShown(page, title))) / 1000);
	}
	figure('The median edit', median(waits), 's');
	target('One edited product shows, at the slowest', Math.max(...waits), '≤', 2, 's');
}

async function untilShown(page: string, title: string): Promise<void> {
	const deadline = Date.now() + giveUpMs;
	while (!(await download(page)).body.includes(title)) {
		if (Date.now() > deadline) throw new Error(`${page} never showed the edit.`);
		await sleep(20);
	}
}
