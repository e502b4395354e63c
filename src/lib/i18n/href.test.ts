import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { provideLocale } from './current.ts';
import { href, hrefOf } from './href.ts';
import { defaultLocale, localeNamed, locales } from './locale.ts';
import { setOrigins } from './origins.ts';
import { parseUrl } from './parse-url.ts';
import { isLocalized, pageRoutes } from './routes.ts';

const parse = (url) => parseUrl(new URL(url, 'https://shop.example'));

provideLocale(() => defaultLocale);
afterEach(() => setOrigins({ own: {} }));

test('a URL has its locale’s prefix and words, in ASCII', () => {
	expect(href('/products')).toBe('/products');
	expect(href('/', { locale: localeNamed('de-DE') })).toBe('/de');
	expect(
		href('/products', { locale: localeNamed('fr-CH'), query: { page: 2, sort: undefined } })
	).toBe('/fr-ch/produits?page=2');
	expect(href('/products/[slug]', { params: { slug: 'マグ' }, locale: localeNamed('ja') })).toBe(
		encodeURI('/ja/商品/マグ')
	);
});

test('every URL leads back to its page and locale', () => {
	const routes = pageRoutes.filter((route) => isLocalized(route) && route !== '/[slug]');
	const slug = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => !/^\.+$/.test(text));
	fc.assert(
		fc.property(
			fc.constantFrom(...routes),
			fc.constantFrom(...locales),
			slug,
			(route, locale, value) => {
				const name = /\[(\w+)\]/.exec(route)?.[1];
				const params = name ? { [name]: value } : {};
				expect(parse(hrefOf(route, { locale, params }))).toMatchObject({
					locale,
					page: { route, params }
				});
			}
		),
		{ seed: 1, numRuns: 500 }
	);
});

test('a word that is no locale is not taken for one', () => {
	expect(parse('/nonsense')).toMatchObject({ prefixed: false, page: { route: '/[slug]' } });
	expect(parse('/de-xx/produkte').page).toBeUndefined();
});

test('a locale with a domain has no prefix there, and links to it are absolute', () => {
	setOrigins({ main: 'https://shop.example', own: { de: 'https://shop.example.de' } });
	expect(href('/products', { locale: localeNamed('de') })).toBe('https://shop.example.de/produkte');
	expect(href('/products', { locale: localeNamed('de-CH') })).toBe('/de-ch/produkte');
	expect(parse('https://shop.example.de/produkte').locale.tag).toBe('de');
});

test('a page that is excluded from localization lives on the main domain', () => {
	setOrigins({ main: 'https://shop.example', own: { de: 'https://shop.example.de' } });
	expect(href('/reference/unlocalized', { locale: localeNamed('de'), origin: '' })).toBe(
		'https://shop.example/reference/unlocalized'
	);
});
