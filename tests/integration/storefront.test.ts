import { afterAll, beforeAll, expect, test } from 'vitest';
import { defaultLanguage } from '#config';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed, marketOf } from '#lib/i18n/locale.ts';
import { readHtml } from '../../e2e/support/html.ts';
import { say } from '../../e2e/support/words.ts';
import { sendRequest } from '../support/http.ts';
import { startShop } from '../support/shop.ts';
import { manyProductFiles, productFiles, writeContent } from '../support/written-content.ts';

const awkward = '</script><img src=x> & $& %html.attributes% "mug"';
const foreign = listed.filter(({ language }) => language !== defaultLanguage);

let content, shop;
beforeAll(async () => {
	content = writeContent({
		...manyProductFiles(25),
		...productFiles('item7', { facts: 'salePrice: 15\ntaxClass: none\n' }),
		...productFiles('lonely', { tags: [] }),
		[`products/lonely/${defaultLanguage}.md`]: `---\ntitle: '${awkward}'\nslug: lonely\nformerSlugs: [alone]\n---\nSee [this](/products/item1?a=1) <b>too</b>.\n`,
		...productFiles('sized'),
		'products/sized/product.yaml':
			'price: 10\nvariants:\n- { sku: S, options: { size: s }, stock: 0 }\n- { sku: M, options: { size: m } }\n- { sku: L, options: { size: l }, price: 30 }\n'
	});
	shop = await startShop({ CONTENT_DIR: content.path });
});
afterAll(async () => {
	await shop?.stop();
	content.remove();
});

const product = (slug, locale, query) =>
	href('/products/[slug]', { params: { slug }, locale, query });
const slugIn = (id, { language }) => `${id}-${language.toLowerCase()}`;

async function read(path) {
	const { status, text } = await sendRequest(shop, path);
	expect(status, path).toBe(200);
	return { text, ...readHtml(text) };
}

test('a name that looks like markup stays text in the page, its title and its JSON-LD', async () => {
	const page = await read(product('lonely', defaultLocale));
	expect(page.heading).toBe(awkward);
	expect(page.titles[0]).toContain(awkward);
	expect(page.structuredData[0].name).toBe(awkward);
	expect(page.text).not.toMatch(/<img src=x>|<b>too/);
});

test('a former slug redirects to the current one, with its query', async () => {
	const { status, headers } = await sendRequest(shop, product('alone', defaultLocale, '?a=1'));
	expect([status, headers.location]).toEqual([308, product('lonely', defaultLocale, '?a=1')]);
});

test('an untranslated product is only in the hreflang of its own language', async () => {
	const { alternates } = await read(product('lonely', defaultLocale));
	const own = listed.filter((locale) => !foreign.includes(locale)).map(({ tag }) => tag);
	expect(Object.keys(alternates)).toEqual([...own, 'x-default']);
});

test.each(listed)(
	'in $tag, fallback text says its language and its links stay here',
	async (locale) => {
		const page = await read(product('lonely', locale));
		const marked = page.text.includes(
			`<span lang="${defaultLanguage}" dir="${defaultLocale.dir}">`
		);
		expect(marked).toBe(foreign.includes(locale));
		expect(page.noindex).toBe(foreign.includes(locale));
		expect(page.links).toContain(product(slugIn('item1', locale), locale, '?a=1'));
	}
);

test.each(listed)('in $tag, a product shows one price, in that currency', async (locale) => {
	const { text } = await read(product(slugIn('item1', locale), locale));
	const { prices } = readHtml(
		`<html data-origins="{}">${text.split('</h1>')[1].split('</form>')[0]}`
	);
	expect(prices.map(({ currency }) => currency)).toEqual([locale.currency]);
});

test('the listing has 24 to a page, and page 2 is its own canonical', async () => {
	const second = href('/products', { locale: defaultLocale, query: { page: 2 } });
	const pages = [await read(href('/products', { locale: defaultLocale })), await read(second)];
	expect(pages.map(({ text }) => text.match(/<li>/g).length)).toEqual([24, 3]);
	expect(pages[0].links).toContain(second);
	expect(new URL(pages[1].canonical).search).toBe('?page=2');
	expect(pages[1].noindex).toBe(false);
	expect(pages[1].titles).not.toEqual(pages[0].titles);
	expect(Object.values(pages[1].alternates).filter((url) => !url.endsWith('?page=2'))).toEqual([]);
});

test('a product opens on a variant in stock, and each variant has its own URL and price', async () => {
	const path = product(slugIn('sized', defaultLocale), defaultLocale);
	const {
		structuredData: [group],
		canonical,
		text
	} = await read(path);
	expect(text).toMatch(/name="sku" value="M"/);
	expect((await read(`${path}?variant=unknown`)).text).toMatch(/name="sku" value="M"/);
	expect(group).toMatchObject({
		'@type': 'ProductGroup',
		url: canonical,
		productGroupID: 'sized',
		variesBy: ['https://schema.org/size']
	});
	expect(group.hasVariant.map(({ sku, size, offers }) => [sku, size, offers.availability])).toEqual(
		[
			['S', 's', 'https://schema.org/OutOfStock'],
			['M', 'm', 'https://schema.org/InStock'],
			['L', 'l', 'https://schema.org/InStock']
		]
	);

	for (const { sku, offers } of group.hasVariant) {
		expect(offers.url).toBe(`${canonical}?variant=${sku}`);
		const page = await read(`${path}?variant=${sku}`);
		expect([page.prices[0].value, page.canonical]).toEqual([offers.price, canonical]);
	}
	const [, medium, large] = group.hasVariant.map(({ offers }) => Number(offers.price));
	expect(large).toBeGreaterThan(medium);
});

test('a product with no summary or picture has no empty field in its JSON-LD', async () => {
	const {
		structuredData: [data]
	} = await read(product('lonely', defaultLocale));
	expect(data).toMatchObject({ '@type': 'Product', description: 'See this <b>too</b>.' });
	expect(data).not.toHaveProperty('image');
});

test.each(listed)('in $tag, the listing sorts by price and filters by sale', async (locale) => {
	const list = async (query) => {
		const { links, prices } = await read(href('/products', { locale, query }));
		expect(new Set(prices.map(({ currency }) => currency))).toEqual(new Set([locale.currency]));
		return links.flatMap((link) => /\/(item\d+|sized|lonely)[^/]*$/.exec(link)?.[1] ?? []);
	};
	expect((await list({ sort: 'price-asc' })).slice(0, 2)).toEqual(['sized', 'item7']);
	expect(await list({ sort: 'price-desc', page: 2 })).toEqual([
		expect.any(String),
		'item7',
		'sized'
	]);
	expect(await list({ sale: 1 })).toEqual(['item7']);
});

test.each(listed)(
	'in $tag, a price names its tax and shipping, and the quantity is in local digits',
	async (locale) => {
		const { tax, shipping } = marketOf(locale);
		const taxed = tax.percent > 0 || tax.regions;
		const { text } = await read(product(slugIn('item1', locale), locale));
		expect(text).toContain(
			say(`product_tax_${!taxed ? 'none' : tax.included ? 'included' : 'added'}`, locale)
		);
		expect(text).toContain(say(`product_shipping_${shipping.rate > 0 ? 'added' : 'free'}`, locale));
		expect(text).toContain(`name="quantity" value="${(1).toLocaleString(locale.id)}"`);

		const untaxed = await read(product(slugIn('item7', locale), locale));
		expect(untaxed.text).toContain(say('product_tax_none', locale));
	}
);
