import { expect, test } from 'vitest';
import { localeNamed } from './locale.ts';
import { localeToOffer } from './offer.ts';

test.each([
	['en', '', ['pt-BR', 'de-AT'], 'de'],
	['fr-CH', '', ['de-DE'], 'de-CH'],
	['en', 'locale=ja', ['de'], 'ja'],
	['en', 'locale=en', ['de'], undefined],
	['en', '', ['en-GB', 'de'], undefined],
	['de', '', ['pt-BR'], undefined]
])('on %s, with "%s" and %j, the offer is %s', (page, cookies, tags, offered) => {
	expect(localeToOffer(localeNamed(page), cookies, tags)?.tag).toBe(offered);
});
