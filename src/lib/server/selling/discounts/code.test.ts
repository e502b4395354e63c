import { expect, test } from 'vitest';
import { calculateDiscount, normalizeCode } from './code.ts';
import { parseTerms } from './parse-terms.ts';

const purchase = { currency: 'EUR', subtotal: 4000, day: '2027-03-10' };

function discountWith(typed, used = 0, changes = {}) {
	const { code, terms } = parseTerms({ code: 'spring', ...typed });
	return calculateDiscount({ ...terms, code, used }, { ...purchase, ...changes });
}

test('a code is the same however it was typed or pasted', () => {
	expect(normalizeCode(' ｓpring\u200b–１0\u00ad ')).toBe('SPRING-10');
});

test('a code gives a percentage, an amount in the currency, or free shipping', () => {
	expect(discountWith({ percent: '12,5 %' })).toEqual({ code: 'SPRING', percent: 12.5 });
	expect(discountWith({ amount: 'usd=6, EUR=5,50' })).toEqual({ code: 'SPRING', amount: 550 });
	expect(discountWith({ amount: 'JPY=500' }, 0, { currency: 'JPY' }).amount).toBe(500);
	expect(discountWith({ freeShipping: true })).toEqual({ code: 'SPRING', freeShipping: true });
	expect(discountWith({ amount: 'USD=6' })).toBe('other currency');
});

test('the first day, last day, last use and minimum of a code are all inclusive', () => {
	const terms = {
		percent: '10',
		from: '2027-03-10',
		until: '2027-03-10',
		uses: '2',
		minimum: 'EUR=40'
	};
	expect(discountWith(terms, 1)).toMatchObject({ percent: 10 });
	expect(discountWith(terms, 2)).toBe('inactive');
	expect(discountWith(terms, 0, { day: '2027-03-09' })).toBe('inactive');
	expect(discountWith(terms, 0, { day: '2027-03-11' })).toBe('inactive');
	expect(discountWith(terms, 0, { subtotal: 3999 })).toBe('under minimum');
});

test('a minimum in one currency also holds in the others', () => {
	const terms = { percent: '10', minimum: 'EUR=40' };
	expect(discountWith(terms, 0, { currency: 'JPY', subtotal: 4000 })).toBe('under minimum');
	expect(discountWith(terms, 0, { currency: 'JPY', subtotal: 9000 })).toMatchObject({
		percent: 10
	});
});

test.each([
	[{}, 'percent'],
	[{ code: 'a', percent: '1' }, 'code'],
	[{ percent: '101' }, 'percent'],
	[{ percent: '5', amount: '5' }, 'amount'],
	[{ amount: 'XXX=5' }, 'amount'],
	[{ amount: 'JPY=5.5' }, 'amount'],
	[{ amount: '-5' }, 'amount'],
	[{ percent: '5', until: '2027-02-30' }, 'until'],
	[{ percent: '5', from: '2027-03-02', until: '2027-03-01' }, 'until'],
	[{ percent: '5', uses: '0' }, 'uses']
])('%j is refused at its %s', (typed, field) => {
	expect(() => discountWith(typed)).toThrow(expect.objectContaining({ field }));
});
