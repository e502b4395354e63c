import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CachedPage, deserializePage, serializePage } from './cached-page.ts';

const options = { seed: 14, numRuns: 300 };
const text = fc.string({ unit: 'binary' });
const bytes = fc.uint8Array({ maxLength: 200 }).map((array) => Buffer.from(array));
const metadata = fc.record({
	headers: fc.dictionary(fc.stringMatching(/^[a-z-]{1,12}$/), text),
	locale: text,
	groups: fc.array(text),
	clock: fc.maxSafeNat(),
	freshUntil: fc.maxSafeNat()
});
const pages = fc.tuple(metadata, bytes, bytes).map((parts) => new CachedPage(...parts));

test('a page comes back as it was stored, and under no other key', () => {
	const property = fc.property(text, pages, (key, page) => {
		const { metadata, br, gzip } = page;
		expect(deserializePage(key, serializePage(key, page))).toMatchObject({ metadata, br, gzip });
		expect(deserializePage(`${key}x`, serializePage(key, page))).toBeUndefined();
	});
	fc.assert(property, options);
});

test('an entry that is changed, cut short, lengthened or made up gives no page and throws no error', () => {
	const damage = [fc.nat(), fc.integer({ min: 1, max: 255 }), bytes];
	const property = fc.property(text, pages, ...damage, (key, page, at, bits, noise) => {
		const entry = serializePage(key, page);
		const changed = Buffer.from(entry);
		changed[at % entry.length] ^= bits;
		const cut = entry.subarray(0, at % entry.length);
		const longer = Buffer.concat([entry, Buffer.of(bits), noise]);
		for (const damaged of [changed, cut, longer, noise, Buffer.alloc(at % 40)]) {
			expect(deserializePage(key, damaged)).toBeUndefined();
		}
	});
	fc.assert(property, options);
});
