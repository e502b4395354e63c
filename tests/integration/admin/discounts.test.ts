import { afterAll, beforeAll, expect, test } from 'vitest';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { listCodes } from '#lib/server/selling/discounts/store.ts';
import { sellingShop } from '../../support/selling-shop.ts';
import { adminPath, newStaff, sayToStaff as say } from '../../support/staff.ts';

const { currency } = defaultLocale;
const fixture = sellingShop({ cup: undefined });
let owner, db;

beforeAll(async () => {
	owner = await newStaff(await fixture.start());
	db = await openDatabase(fixture.env);
	await add({ code: 'TAKEN', freeShipping: 'on' });
});
afterAll(() => db.destroy().then(fixture.remove));

const add = (fields) => owner.post(adminPath('/discounts/new'), fields);

test('a code is added with its terms, listed and removed', async () => {
	const terms = { from: '2020-01-01', until: '2020-01-31' };
	const amounts = { [`amount-${currency}`]: '٥', [`minimum-${currency}`]: ' 40 ' };
	const { location } = await add({ code: 'five off', uses: '3', ...terms, ...amounts });
	expect(await listCodes(db, 'FIVEOFF')).toEqual([
		{
			code: 'FIVEOFF',
			amounts: { [currency]: '5' },
			minimum: { [currency]: '40' },
			...terms,
			uses: 3,
			used: 0
		}
	]);
	const { text } = await owner.request(location);
	expect(text).toContain(say('admin_code_added', { code: '\u2068FIVEOFF\u2069' }));
	expect(text).toContain(say('admin_code_over'));

	await owner.post(adminPath('/discounts'), { remove: 'FIVEOFF' });
	expect(await listCodes(db, 'FIVEOFF')).toEqual([]);
});

test.each([
	['code', { code: '<b>', percent: '5' }],
	['taken', { code: 'taken', percent: '5' }],
	['nothing', {}],
	['percent', { percent: '101' }],
	['both', { percent: '5', [`amount-${currency}`]: '5' }],
	['amount', { [`amount-${currency}`]: '1 500' }],
	['day', { percent: '5', from: '2027-02-30' }],
	['backwards', { percent: '5', from: '2027-02-02', until: '2027-02-01' }],
	['uses', { percent: '5', uses: '0' }]
])('an invalid code (%s) marks one field, and keeps what was typed', async (reason, typed) => {
	const { status, text, html, inputs } = await add({ code: 'SPRING', ...typed });
	expect(status).toBe(400);
	expect(text).toContain(say(`admin_code_fault_${reason}`, { example: '|' }).split('|')[0]);
	expect(html.match(/<input[^>]*aria-invalid="true"/g)).toHaveLength(1);
	expect(inputs).toMatchObject(typed);
	expect(await listCodes(db, 'SPRING')).toEqual([]);
});
