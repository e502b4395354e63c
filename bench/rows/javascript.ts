import { cpSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { languages } from '#config';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { scratchFolder } from '../../tests/support/processes.ts';
import { startShop } from '../../tests/support/shop.ts';
import { benchLocale, getSamplePages } from '../tools/pages.ts';
import { output } from '../tools/probes.ts';
import { heading, target } from '../tools/report.ts';

type Scripts = Record<'listing' | 'product', Buffer[]>;

const kilobytes = (scripts: Buffer[]): number =>
	scripts.reduce((sum, script) => sum + brotliCompressSync(script).length, 0) / 1000;

/** Every script that a browser loads for the two pages, and what one language adds to that. */
export async function measureJavaScript(): Promise<void> {
	const all = await scriptsOf('.');
	heading('JavaScript, Brotli');
	target('Listing', kilobytes(all.listing), '≤', 55, 'KB');
	target('Product', kilobytes(all.product), '≤', 55, 'KB');
	target('Messages of checkout, mail and the reference in it', strayMessages(all), '≤', 0, '');

	const language = Object.keys(languages).findLast(
		(code) => ![defaultLocale.language, benchLocale.language].includes(code)
	);
	if (!language)
		return console.log('  The shop has no language to spare, so its cost was not measured.');
	const fewer = await scriptsWithout(language);
	for (const page of ['listing', 'product'] as const) {
		target(
			`One more language (${language}) on the ${page}`,
			kilobytes(all[page]) - kilobytes(fewer[page]),
			'≤',
			1,
			'KB'
		);
	}
}

async function scriptsOf(cwd: string): Promise<Scripts> {
	const shop = await startShop({}, { cwd });
	const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
	try {
		const pages = await getSamplePages(shop.url, benchLocale);
		const load = async (url = ''): Promise<Buffer[]> => {
			const page = await browser.newPage({ locale: benchLocale.id });
			const bodies: Promise<Buffer>[] = [];
			page.on('response', (response) => {
				if (response.url().endsWith('.js')) bodies.push(response.body());
			});
			await page.goto(url, { waitUntil: 'networkidle' });
			return Promise.all(bodies);
		};
		return { listing: await load(pages.listing), product: await load(pages.product) };
	} finally {
		await browser.close();
		await shop.stop();
	}
}

async function scriptsWithout(language: string): Promise<Scripts> {
	const copy = scratchFolder();
	try {
		const { files }: { files: string[] } = JSON.parse(readFileSync('package.json', 'utf8'));
		const tracked = await output('git', [
			'ls-files',
			'-z',
			...files,
			'package*.json',
			'.gitignore'
		]);
		for (const file of tracked.split('\0').filter(Boolean)) cpSync(file, join(copy.path, file));
		symlinkSync(realpathSync('node_modules'), join(copy.path, 'node_modules'));
		await output(process.execPath, ['bin/meridian.js', 'locale', 'remove', language], copy.path);
		await output('npm', ['run', 'build'], copy.path);
		return await scriptsOf(copy.path);
	} finally {
		copy.remove();
	}
}

function strayMessages({ listing, product }: Scripts): number {
	const code = Buffer.concat([...listing, ...product]).toString();
	const messages: object = JSON.parse(
		readFileSync(`messages/${defaultLocale.language}.json`, 'utf8')
	);
	// A short text, such as "Country", may also be that of a message which the page does use.
	return Object.entries(messages).filter(
		([key, text]) =>
			/^(checkout|mail|reference)_/.test(key) &&
			typeof text === 'string' &&
			text.length > 15 &&
			code.includes(text)
	).length;
}
