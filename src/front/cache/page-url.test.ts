import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupList } from '#lib/server/platform/cache-headers.ts';
import { normalizeUrl, parsePageUrl } from './page-url.ts';
import { parseGroups } from './policy.ts';

const options = { seed: 14, numRuns: 2000 };
const origin = 'https://shop.example';

const pieces =
	`/ // \\ . .. %2e %2E%2e %2F %5c % %e3 %E5%95%86 %00 ? & = # : @ ; de DE en-ca produkte
	__data.json /__data.json utm_source=x gclid page=2 x-sveltekit-invalidated=01 __proto__`.split(
		/\s+/
	);
// Node refuses a request whose URL holds a space or a control character.
const byte = fc.integer({ min: 0x21, max: 0xff }).map((code) => String.fromCharCode(code));
const targets = fc
	.array(fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...pieces), byte), { maxLength: 12 })
	.map((parts) => `/${parts.join('')}`);

test('any URL is normalized to a stable form on the shop’s origin', () => {
	const property = fc.property(targets, (target) => {
		const pageUrl = normalizeUrl(origin, target);
		expect(normalizeUrl(origin, pageUrl.pathAndQuery)).toEqual(pageUrl);
		expect(pageUrl.pathAndQuery).toMatch(/^\/[!"$-~]*$/);
		expect(new URL(origin + pageUrl.pathAndQuery)).toMatchObject({
			origin,
			pathname: pageUrl.pathname
		});
		expect(parsePageUrl(pageUrl).locale.tag).toBeTruthy();
	});
	fc.assert(property, options);
});

test('normalizing keeps every parameter but those for tracking', () => {
	const property = fc.property(targets, (target) => {
		const parameters = (url) => [...new URL(origin + url).searchParams];
		const kept = parameters(target).filter(([name]) => !/^(utm_|gclid$)/.test(name));
		expect(parameters(normalizeUrl(origin, target).pathAndQuery)).toEqual(kept);
	});
	fc.assert(property, options);
});

test('any group survives its header, and any header can be read', () => {
	const groups = fc.array(fc.string({ unit: 'binary', minLength: 1 }));
	const property = fc.property(groups, fc.string(), (names, noise) => {
		expect(new Set(parseGroups(groupList(names)))).toEqual(new Set(names));
		expect(parseGroups(`"%${noise}"`)).toBeInstanceOf(Array);
	});
	fc.assert(property, { ...options, numRuns: 300 });
});
