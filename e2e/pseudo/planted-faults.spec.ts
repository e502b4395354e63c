import { href } from '#lib/i18n/href.ts';
import { expect, hydrated, test } from '../fixtures.ts';
import { hardCodedText, overflow } from './faults.ts';
import { grow } from './pseudo-text.js';

test.beforeEach(async ({ page }) => {
	await page.goto(href('/'));
	await hydrated(page);
});

const plant = (page, html) =>
	page
		.getByRole('main')
		.evaluate((main, html) => main.insertAdjacentHTML('afterbegin', html), html);

test('hard-coded text, alt and aria-label are each caught, in any script', async ({ page }) => {
	await plant(
		page,
		`<p>${grow('Only')} today</p><img alt="A blue mug"><button aria-label="閉じる"></button>
		<p translate="no">SKU-1</p><p>${grow('Translated')}</p>`
	);
	expect(await hardCodedText(page)).toEqual([
		`p text: ${grow('Only')} today`,
		'img alt: A blue mug',
		'button aria-label: 閉じる'
	]);
});

const boxes = {
	'leaves its p': { whiteSpace: 'nowrap' },
	'is cut off by its p': { whiteSpace: 'nowrap', overflow: 'hidden' }
};

for (const [fault, style] of Object.entries(boxes)) {
	test(`text that fits today, and ${fault} once it has grown, is caught`, async ({ page }) => {
		await plant(page, '<p id="planted">Add to cart</p>');
		const box = page.locator('#planted');
		await box.evaluate((box, style) => {
			Object.assign(box.style, style, { width: 'fit-content' });
			box.style.width = `${box.offsetWidth + 4}px`;
		}, style);
		expect(await overflow(page)).toEqual([]);

		await box.evaluate((box, text) => (box.textContent = text), grow('Add to cart'));
		expect(await overflow(page)).toEqual([`"${grow('Add to cart')}" ${fault}`]);
	});
}

test('a page that scrolls sideways is caught', async ({ page }) => {
	await page.locator('body').evaluate((body) => (body.style.width = '101vw'));
	expect(await overflow(page)).toContain('the page scrolls sideways');
});
