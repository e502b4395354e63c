import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import {
	expect,
	expectAccessible,
	expectLocale,
	hydrated,
	openUnhydrated,
	say,
	test
} from './fixtures.ts';
import { foreign } from './support/locales.ts';
import { listing } from './support/site.ts';

const get = (request, address, headers) => request.get(address, { headers, maxRedirects: 0 });

test.describe('the root', { tag: '@http' }, () => {
	test('redirects each browser to its locale, temporarily and with its query', async ({
		request
	}) => {
		const query = '?utm_source=mail&a=%C3%BC';
		for (const locale of [...listed, ...listed]) {
			const response = await get(request, href('/', { query }), {
				'accept-language': `tlh, ${locale.id};q=0.1`
			});
			const { location, vary, 'set-cookie': cookie } = response.headers();
			const stays = locale === defaultLocale;
			expect(response.status(), locale.id).toBe(stays ? 200 : 307);
			expect(location).toBe(stays ? undefined : href('/', { locale, query }));
			expect(vary).toMatch(/Accept-Language/i);
			expect(vary).toMatch(/Cookie/i);
			expect(cookie).toBeUndefined();
		}
	});

	test('shows the default for a header or a cookie that says nothing usable', async ({
		request
	}) => {
		for (const text of [
			'',
			'*',
			';;q=,',
			'x'.repeat(2000),
			'%ff',
			...foreign.map(({ id }) => `${id};q=0`)
		]) {
			const response = await get(request, href('/'), {
				'accept-language': text,
				cookie: `locale=?${text}`
			});
			expect(response.status(), text).toBe(200);
			expect(response.headers()['content-language']).toBe(defaultLocale.tag);
		}
	});

	for (const locale of foreign.slice(0, 1)) {
		test('prefers a saved choice to the browser’s language', async ({ request }) => {
			const saved = await get(request, href('/'), {
				cookie: `locale=${locale.tag}`,
				'accept-language': defaultLocale.id
			});
			expect(saved.headers().location).toBe(href('/', { locale }));
			const stays = await get(request, href('/'), {
				cookie: `locale=${defaultLocale.tag}`,
				'accept-language': locale.id
			});
			expect(stays.status()).toBe(200);
		});

		test('is the only URL that redirects by language', async ({ request }) => {
			const headers = { cookie: `locale=${locale.tag}`, 'accept-language': locale.id };
			for (const address of [href(listing.route), `${href(listing.route)}/__data.json`]) {
				const response = await get(request, address, headers);
				expect(response.status()).toBe(200);
				expect(response.headers()['content-language']).toBe(defaultLocale.tag);
			}
		});
	}
});

/**
 * Waits out the layout shifts that depend on the machine's speed, and returns the time. They come
 * from a header drawn while half parsed, and from a late font that Chromium applies after all.
 */
async function waitForStableLayout() {
	await Promise.all([...document.fonts].map((font) => font.load()));
	for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
	return performance.now();
}

/** The links, controls and headings that the offer overlaps, or that move once it is gone. */
function findDisturbedElements(offer) {
	const places = (elements) => elements.map((element) => element.getBoundingClientRect());
	const parts = places([...offer.querySelectorAll('p, button')]);
	const others = [...document.querySelectorAll('a, button, input, summary, h1')].filter(
		(element) => !offer.contains(element) && element.checkVisibility()
	);
	const before = places(others);
	offer.hidden = true;
	const after = places(others);
	offer.hidden = false;

	const overlap = (a, b) =>
		a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
	return others
		.filter(
			(_, at) =>
				before[at].x !== after[at].x ||
				before[at].y !== after[at].y ||
				parts.some((part) => overlap(part, before[at]))
		)
		.map(({ outerHTML }) => outerHTML);
}

for (const locale of foreign.slice(-1)) {
	test.describe('a deep link in another language than the browser’s', () => {
		test.use({ locale: locale.id });
		const offerOn = (page) => page.getByRole('complementary', { name: say('offer_text', locale) });

		test('offers the same page in that language, and nothing moves or is covered @phone', async ({
			page
		}) => {
			const hydrate = await openUnhydrated(page, href(listing.route));
			const since = await page.evaluate(waitForStableLayout);
			await hydrate();
			await expect(offerOn(page)).toBeInViewport();
			await expect(offerOn(page)).toHaveAttribute('lang', locale.tag);
			await expectLocale(page, defaultLocale);
			const shifts = await page.evaluate((since) => {
				const observer = new PerformanceObserver(() => {});
				observer.observe({ type: 'layout-shift', buffered: true });
				return observer
					.takeRecords()
					.filter(({ startTime }) => startTime > since)
					.map(({ value }) => value);
			}, since);
			expect(shifts).toEqual([]);
			await expectAccessible(page);
			await expect(offerOn(page)).toHaveCSS(
				'font-family',
				await page.locator('body').evaluate((body) => getComputedStyle(body).fontFamily)
			);
			for (const width of [320, 640, 768, 1024, 1280]) {
				await page.setViewportSize({ width, height: 640 });
				expect(await offerOn(page).evaluate(findDisturbedElements), `${width} px`).toEqual([]);
			}

			await page.getByRole('button', { name: say('offer_accept', locale) }).click();
			await expect(page).toHaveURL(href(listing.route, { locale }));
			await hydrated(page);
			await expect(offerOn(page)).toBeHidden();
		});

		test('stops offering once dismissed, and saves no choice', async ({ page, context }) => {
			await page.goto(href(listing.route));
			await page.getByRole('button', { name: say('offer_dismiss', locale) }).click();
			await expect(offerOn(page)).toBeHidden();
			await page.reload({ waitUntil: 'networkidle' });
			await hydrated(page);
			await expect(offerOn(page)).toBeHidden();
			expect(await context.cookies()).toEqual([]);
		});
	});
}
