import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { provideLocale } from '#lib/i18n/current.ts';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { setOrigins } from '#lib/i18n/origins.ts';
import { exploreSite } from './support/site.ts';

export { expect };
export { say } from './support/words.ts';

provideLocale(() => defaultLocale);

export const test = base.extend({
	site: [
		async ({ playwright }, use, { project }) => {
			const { baseURL } = project.use;
			const request = await playwright.request.newContext({ baseURL });
			const site = exploreSite(request, baseURL);
			// From here on, `href` knows the domains of the shop under test.
			setOrigins((await site.read(href('/'))).origins);
			await use(site);
			await request.dispose();
		},
		{ scope: 'worker', auto: true }
	],

	/** An error in the console, a blocked script or a missing file fails the test. */
	page: async ({ page }, use) => {
		const errors = [];
		// The browser also logs a 4xx response to a page or a form, but the test judges those.
		const ownRequests = new Set();
		page.on('request', (request) => {
			if (['document', 'fetch'].includes(request.resourceType())) ownRequests.add(request.url());
		});
		page.on('pageerror', (error) => errors.push(error.message));
		page.on('console', (message) => {
			const text = message.text();
			if (text.startsWith('Failed to load resource') && ownRequests.has(message.location().url))
				return;
			if (message.type() === 'error' || text.includes('hydration_')) errors.push(text);
		});
		await use(page);
		expect(errors).toEqual([]);
	}
});

/** Waits until SvelteKit has taken the page over. */
export async function hydrated(page) {
	await page.locator('#svelte-announcer').waitFor({ state: 'attached' });
}

/** Opens a page as on a slow connection: it is not hydrated until the returned function is called. */
export async function openUnhydrated(page, address) {
	let release;
	const released = new Promise((resolve) => (release = resolve));
	const start = '**/entry/start.*.js';
	await page.route(start, (route) => released.then(() => route.continue()));
	await page.goto(address, { waitUntil: 'domcontentloaded' });
	await page.waitForFunction(() =>
		[...document.querySelectorAll('link[rel=stylesheet]:not([disabled])')].every(
			({ sheet }) => sheet
		)
	);
	await expect(page.locator('#svelte-announcer')).toHaveCount(0);
	return async () => {
		release();
		await hydrated(page);
		await page.unroute(start);
	};
}

export async function expectAccessible(page) {
	const { violations } = await new AxeBuilder({ page })
		// The other mode opens a second page for each check, for the sake of frames. The shop has none.
		.setLegacyMode()
		.options({ rules: { 'target-size': { enabled: true } }, resultTypes: ['violations'] })
		.withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'])
		.analyze();
	const problems = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
	expect(problems, page.url()).toEqual([]);
}

export async function expectLocale(page, locale) {
	await expect(page.locator('html')).toHaveAttribute('lang', locale.tag);
	await expect(page.locator('html')).toHaveAttribute('dir', locale.dir);
}
