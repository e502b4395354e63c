import { expect, test, vi } from 'vitest';
import { negotiateLocale } from './negotiate.ts';
import { parseUrl } from './parse-url.ts';

vi.mock('#config', async (original) => {
	const config = await original<typeof import('#config')>();
	const { languages, markets } = config;
	return {
		...config,
		languages: {
			...languages,
			nb: { name: 'Norsk', market: 'NO' },
			he: { name: 'עברית', market: 'IL' },
			'zh-Hant': { name: '繁體中文', market: 'TW' },
			id: { name: 'Indonesia', market: 'US', draft: true }
		},
		markets: { ...markets, NO: markets.US, IL: markets.US, TW: markets.US }
	};
});

test.each([
	['no', 'nb'],
	['nn-NO', 'nb'],
	['no-CH', 'nb-CH'],
	['iw-IL', 'he'],
	['zh-TW', 'zh-Hant'],
	['zh-HK', 'zh-Hant'],
	['yue', 'zh-Hant'],
	['gsw-CH', 'de-CH'],
	['zh-CN', 'en'],
	['da', 'nb'],
	['da, de;q=0.5', 'de'],
	['wuu', 'en'],
	['in', 'en'],
	['no, nb;q=0', 'en']
])('Accept-Language: %s leads to %s', (header, tag) => {
	expect(negotiateLocale(header).tag).toBe(tag);
});

const read = (pathname: string) => parseUrl({ origin: 'http://shop.test', pathname });

test.each([
	['/no', 'nb'],
	['/NN-no', 'nb'],
	['/iw', 'he'],
	['/iw-ch', 'he-CH'],
	['/zh-tw', 'zh-Hant'],
	['/zh_TW', 'zh-Hant'],
	['/in', 'id']
])('%s is a prefix of %s', (prefix, tag) => {
	expect(read(`${prefix}/cart`)).toMatchObject({ locale: { tag }, page: { route: '/cart' } });
});

test.each(['spa', 'gl', 'da', 'no-go', 'no-fear', 'no-returns', 'zh-cn', 'de-br'])(
	'/%s stays free for a page',
	(slug) => {
		expect(read(`/${slug}`)).toMatchObject({ prefixed: false, page: { params: { slug } } });
	}
);
