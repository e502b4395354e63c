import { afterAll, beforeAll, expect, test } from 'vitest';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale as locale } from '#lib/i18n/locale.ts';
import { readHtml } from '../../e2e/support/html.ts';
import { say } from '../../e2e/support/words.ts';
import { sendRequest } from '../support/http.ts';
import { startShop } from '../support/shop.ts';
import { textFiles, writeContent } from '../support/written-content.ts';

let content, shop;
beforeAll(async () => {
	content = writeContent({ ...textFiles('pages', 'story'), 'pages/story/page.yaml': 'order: 1' });
	shop = await startShop({ CONTENT_DIR: content.path });
});
afterAll(async () => {
	await shop?.stop();
	content.remove();
});

const read = async (route) => (await sendRequest(shop, href(route, { locale, origin: '' }))).text;

test('an empty journal is not in the sitemap, the navigation or a search engine', async () => {
	const journal = href('/journal', { locale });
	const sitemap = await read('/sitemap.xml');
	expect(sitemap).toContain(`${href('/products', { locale })}</loc>`);
	expect(sitemap).not.toContain(`${journal}</loc>`);
	expect(readHtml(await read('/')).links).not.toContain(journal);
	expect(readHtml(await read('/journal')).noindex).toBe(true);
});

test.each(['/', '/products'])(
	'%s says that products will come, with no picture or filter',
	async (route) => {
		const page = await read(route);
		expect(page).toContain(say('listing_soon', locale));
		expect(page).not.toMatch(/<img|name="sort"/);
	}
);
