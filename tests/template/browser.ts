import { chromium } from '@playwright/test';
import { expect, onTestFinished } from 'vitest';

/** A page in Chromium for this test. A script error or a missing file fails the test. */
export async function openPage(options) {
	const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
	const page = await browser.newPage(options);
	const errors = [];
	page.on('pageerror', (error) => errors.push(error.message));
	page.on('console', (message) => {
		if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
	});
	onTestFinished(async () => {
		await browser.close();
		expect(errors).toEqual([]);
	});
	return page;
}

/** Waits until the browser is at this URL, in this locale, with SvelteKit in charge. */
export async function arrivedAt(page, url, lang) {
	await page.waitForURL(({ href }) => decodeURI(href) === url);
	await page.locator(`html[lang="${lang}"] #svelte-announcer`).waitFor({ state: 'attached' });
}

export async function pick(page, { language, market }) {
	const picker = page.locator('[data-picker]');
	await picker.locator('summary').click();
	if (language) await picker.getByRole('radio', { name: language }).check();
	if (market) await picker.getByRole('combobox').selectOption(market);
	await picker.getByRole('button').click();
}
