import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { localeNamed } from '#lib/i18n/locale.ts';
import { indexContent } from '#lib/server/catalog/content/catalog.ts';
import { searchProducts } from './search.ts';

function product(id, titles, { summary, sku = `${id.slice(0, 2)}-0`, ...facts } = {}) {
	const texts = Object.entries(titles).map(([tag, title]) => [tag, { title, summary }]);
	const variants = [{ sku, options: {} }];
	return { id, texts: Object.fromEntries(texts), images: [], variants, ...facts };
}

const catalog = indexContent({
	products: [
		product('shelf', { en: 'Oak shelf' }, { summary: 'Holds six mugs or a bowl.' }),
		product(
			'mug',
			{ en: 'Stoneware mug', de: 'Große Kaffeetasse', ja: '炻器のマグカップ', ar: 'كوب من الخزف' },
			{ sku: 'SW-1042' }
		),
		product(
			'bowl',
			{
				en: 'Gray bowl',
				'en-GB': 'Charcoal bowl',
				de: 'Frühstücksschale',
				ja: 'ごはんのボウル',
				ar: 'وِعَاء فطور'
			},
			{ sku: 'SW-1043' }
		),
		product('jug', { en: 'İznik jug', fr: 'Pichet à l’huile d’olive', ar: 'إبريق زجاجة' }),
		product('spoon', { en: 'Kaşık spoon', pl: 'Ceramiczna łyżka', fr: 'Cuillère à œuf' }),
		product(
			'cushion',
			{ es: 'Cojín de lino', ja: 'リネンのクッション' },
			{ material: 'linen', category: 'textiles' }
		)
	],
	categories: [{ id: 'textiles', order: 0, images: [], texts: { de: { title: 'Textilien' } } }],
	pages: [],
	journal: [],
	labels: { de: { linen: 'Leinen' } },
	version: '1'
});

async function found(query, tag) {
	return (await searchProducts(catalog, query, localeNamed(tag))).map(({ id }) => id);
}

describe('a shopper finds a product', () => {
	test.each([
		['without accents', 'pl', 'lyzka', 'spoon'],
		['without accents', 'es', 'cojin', 'cushion'],
		['with accents as separate characters', 'es', 'cojín'.normalize('NFD'), 'cushion'],
		['with oe for œ', 'fr', 'oeuf', 'spoon'],
		['with ss for ß', 'de', 'grosse', 'mug'],
		['with a capital ẞ', 'de', 'GROẞE', 'mug'],
		['with ue for ü', 'de', 'fruehstuecksschale', 'bowl'],
		['with u for ü', 'de', 'fruhstucksschale', 'bowl'],
		['with i for a Turkish İ', 'en', 'iznik', 'jug'],
		['with a Turkish ı for İ', 'en', 'ıznık', 'jug'],
		['with I for a Turkish ı', 'en', 'KASIK', 'spoon'],
		['with a wrong letter', 'en', 'stonewere', 'mug'],
		['with a missing letter', 'de', 'kafeetasse', 'mug'],
		['with an extra letter', 'en', 'spooon', 'spoon'],
		['with two letters swapped', 'en', 'mgu', 'mug'],
		['by its plural', 'es', 'cojines', 'cushion'],
		['by a prefix', 'en', 'sto', 'mug'],
		['by the end of a compound', 'de', 'Tasse', 'mug'],
		['by the middle of a compound', 'de', 'stück', 'bowl'],
		['by a compound’s end with a typo', 'de', 'schalle', 'bowl'],
		['by a word after an apostrophe', 'fr', 'olive', 'jug'],
		['with another apostrophe and article', 'fr', "pichet d'huile", 'jug'],
		['by one character of a Japanese name', 'ja', '器', 'mug'],
		['by two characters of a Japanese name', 'ja', 'グカ', 'mug'],
		['in half-width kana', 'ja', 'ﾏｸﾞ', 'mug'],
		['in hiragana for katakana', 'ja', 'まぐ', 'mug'],
		['in katakana for hiragana', 'ja', 'ゴハン', 'bowl'],
		['without a particle', 'ja', 'リネンクッション', 'cushion'],
		['with a wrong kana', 'ja', 'マグカッブ', 'mug'],
		['with Arabic vowel marks', 'ar', 'كُوبٌ', 'mug'],
		['without Arabic vowel marks or the last hamza', 'ar', 'وعا', 'bowl'],
		['without hamza', 'ar', 'ابريق', 'jug'],
		['with ه for ة', 'ar', 'زجاجه', 'jug'],
		['with an article that the name lacks', 'ar', 'الإبريق', 'jug'],
		['without the article that the name has', 'ar', 'خزف', 'mug'],
		['by SKU', 'de', 'SW-1042', 'mug'],
		['by SKU in lower case, without its hyphen', 'de', 'sw1042', 'mug'],
		['by SKU in full width', 'ja', 'ＳＷ－１０４２', 'mug'],
		['by SKU in Arabic digits', 'ar', 'SW-١٠٤٢', 'mug'],
		['by words in any order', 'en', 'mug stoneware', 'mug'],
		['by its material', 'de', 'leinen', 'cushion'],
		['by its category', 'de', 'textilien', 'cushion'],
		['by its regional name', 'en-GB', 'charcoal', 'bowl'],
		['by the fallback name that its page shows', 'pl', 'oak', 'shelf']
	])('%s (%s: %s)', async (_, tag, query, id) => {
		expect(await found(query, tag)).toEqual([id]);
	});
});

test('a match in the name comes before one in the summary', async () => {
	expect(await found('bowl', 'en')).toEqual(['bowl', 'shelf']);
	expect(await found('mugs', 'en')).toEqual(['mug', 'shelf']);
});

test.each([
	['kanne', ['pot', 'vase']],
	['kan', ['vase', 'pot']]
])('a compound’s whole last word comes before the mere start of a word: %s', async (query, ids) => {
	const products = [
		product('vase', { de: 'Kannelierte Vase' }),
		product('pot', { de: 'Bauchige Teekanne' })
	];
	const two = indexContent({ ...catalog, products });
	expect((await searchProducts(two, query, localeNamed('de'))).map(({ id }) => id)).toEqual(ids);
});

test('a word that is spelled right brings no look-alikes', async () => {
	expect(await found('jug', 'en')).toEqual(['jug']);
});

test.each([
	['nothing', ''],
	['punctuation', '*?"'],
	['an unknown word', 'bicycle'],
	['a word in another language', 'Kaffeetasse'],
	['an unknown SKU', 'SW-1044']
])('%s finds nothing', async (_, query) => {
	expect(await found(query, 'en')).toEqual([]);
});

test('if no product has every word, those with the most are found, and said to be', async () => {
	const search = (query) => searchProducts(catalog, query, localeNamed('en'));
	expect(await found('stoneware mug bicycle', 'en')).toEqual(['mug']);
	expect((await search('stoneware mug bicycle')).isPartial).toBe(true);
	expect((await search('the stoneware mug')).isPartial).toBeUndefined();
});

test('keywords count almost as the name does, and the body least', async () => {
	const texts = {
		body: { body: 'Like a [beaker](/x).' },
		keywords: { keywords: 'cup, beaker' },
		title: { title: 'Beaker' }
	};
	const products = Object.entries(texts).map(([id, text]) => ({
		...product(id, {}),
		texts: { en: { title: 'Thing', ...text } }
	}));
	const three = indexContent({ ...catalog, products });
	const ids = (await searchProducts(three, 'beakers', localeNamed('en'))).map(({ id }) => id);
	expect(ids).toEqual(['title', 'keywords', 'body']);
});

test.each([
	[
		'nl',
		'Grote koffiemok van steengoed',
		['de mokken van steengoed', 'koffie mok', 'een grote mok']
	],
	['it', 'Tazza da caffè', ['le tazze per il caffè']],
	['pt', 'Caneca de café', ['as canecas para o café']],
	['sv', 'Stor kaffemugg', ['muggar för kaffe', 'kaffemuggen']],
	['da', 'Kaffekop i stentøj', ['kopper til kaffe', 'kaffekoppen']],
	['nb', 'Kaffekopp i steintøy', ['en kopp til kaffe', 'kaffekoppene']],
	['cs', 'Hrnek na kávu', ['hrnky na kávu', 'káva hrnku']],
	['tr', 'Kahve fincanı', ['kahve için fincanlar']],
	['uk', 'Чашка для кави', ['чашки для кави', 'чашку кава']],
	['he', 'ספל קפה', ['ספלים לקפה', 'הספל של הקפה']],
	['ko', '커피 머그컵', ['커피를 머그컵에', '머그 컵', '커피머그컵']],
	['zh-Hans', '陶瓷咖啡杯', ['陶瓷的咖啡杯', '咖啡 杯']],
	['zh-Hant', '陶瓷咖啡杯', ['陶瓷的咖啡杯']]
])(
	'stop words, other forms and compounds find a product in %s',
	async (language, title, queries) => {
		const one = indexContent({
			...catalog,
			products: [product('cup', { en: title }), product('x', { en: 'Xyz' })]
		});
		for (const query of queries) {
			const results = await searchProducts(one, query, { ...localeNamed('en'), language });
			expect([results.map(({ id }) => id), results.isPartial], query).toEqual([['cup'], undefined]);
		}
	}
);

test('any text finds the product that has it in its name', async () => {
	const name = fc.string({ unit: 'grapheme', maxLength: 20 }).map((text) => `${text} vase`);
	await fc.assert(
		fc.asyncProperty(name, async (title) => {
			const one = indexContent({ ...catalog, products: [product('vase', { en: title })] });
			expect(await searchProducts(one, title, localeNamed('en'))).toHaveLength(1);
		}),
		{ seed: 1, numRuns: 300 }
	);
});
