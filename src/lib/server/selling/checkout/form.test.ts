import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { markets } from '#config';
import { localeNamed } from '#lib/i18n/locale.ts';
import { checkoutFields } from '../checkout-fields/fields.ts';
import { toFormValues, validateForm } from './form.ts';

vi.mock('#messages', () => import('../../../../../tests/support/plain-messages.ts'));

const typed = {
	email: 'noor@example.com',
	name: 'Noor',
	'address-line1': 'Weg 1',
	'address-level2': 'Ort'
};
const read = (tag, form) => validateForm({ ...typed, ...form }, localeNamed(tag));

beforeAll(() => {
	markets.CH.territories = {
		Valley: { postcodes: ['94'], sale: 'refused' },
		LI: { postcodes: ['949'], sale: 'taxed' }
	};
});

test.each(['FL-9490', 'li 9490', '9490'])(
	'%s in the Swiss form is in Liechtenstein',
	async (code) => {
		const { buyer, errors } = await read('de-CH', { 'postal-code': code });
		expect(errors).toEqual({});
		expect(buyer).toMatchObject({ country: 'LI', address: ['Noor', 'Weg 1', 'FL-9490 Ort'] });
	}
);

test('a refused territory is named', async () => {
	const { errors } = await read('en-CH', { 'postal-code': '9400' });
	expect(errors).toEqual({ 'postal-code': expect.stringContaining('Valley') });
});

test.each([
	['en', '94103', 'OR', 'OR'],
	['en', '94103', 'CA', undefined],
	['fr-CA', 'H3Z 2Y7', 'AB', 'AB'],
	['fr-CA', 'H3Z 2Y7', 'QC', undefined],
	['es', '35001', 'M', 'M']
])(
	'in %s, %s with the region %s finds a mismatch with %s',
	async (tag, code, region, mismatched) => {
		const form = await read(tag, { 'postal-code': code, 'address-level1': region });
		expect(form.mismatchedRegion?.key).toBe(mismatched);
	}
);

const berlin = { 'postal-code': '10115' };

test('a company and a tax number need no second address', async () => {
	const form = {
		...berlin,
		'billing-organization': 'Noor GmbH',
		'tax-number': 'ｄｅ 123\u200b456789'
	};
	const { buyer, errors } = await read('de', form);
	expect(errors).toEqual({});
	expect(buyer).toMatchObject({
		billing: undefined,
		company: 'Noor GmbH',
		taxNumber: 'DE 123456789'
	});
});

test('a billing address may be in a country that the shop does not deliver to', async () => {
	const { buyer, errors } = await read('de', {
		...berlin,
		organization: 'Parcel Shop',
		'billing-country': 'se',
		'billing-name': 'Kim',
		'billing-address-line1': 'Gatan 2',
		'billing-address-level2': 'Lund',
		'billing-postal-code': '22100'
	});
	expect(errors).toEqual({});
	expect(buyer.company).toBeUndefined();
	expect(buyer.billing).toMatchObject({
		country: 'SE',
		address: ['Kim', 'Gatan 2', 'SE-22100 Lund']
	});
});

test('a billing address that is begun must be finished', async () => {
	const { errors } = await read('de', { ...berlin, 'billing-name': 'Kim' });
	expect(Object.keys(errors)).toEqual([
		'billing-address-line1',
		'billing-postal-code',
		'billing-address-level2'
	]);
});

test("a shop's own field is validated with the form, and kept for the order", async () => {
	checkoutFields.push({ name: 'note', label: (m) => m.address_name, maxLength: 5 });
	onTestFinished(() => checkoutFields.pop());
	expect((await read('de', berlin)).buyer.fields).toBeUndefined();
	expect((await read('de', { ...berlin, note: ' Hi ' })).buyer.fields).toEqual({ note: 'Hi' });
	expect((await read('de', { ...berlin, note: 'Too long' })).errors).toHaveProperty('note');
});

test.each([
	{ organization: 'Parcel Shop', tel: '030 901820' },
	{ 'billing-organization': 'Noor GmbH', 'tax-number': 'DE123456789' },
	{
		'billing-country': 'SE',
		'billing-name': 'Kim',
		'billing-address-line1': 'Gatan 2',
		'billing-address-level2': 'Lund',
		'billing-postal-code': '22100'
	}
])('a form that is filled in from an order gives the same buyer: %j', async (values) => {
	const { buyer } = await read('de', { ...berlin, ...values });
	expect((await read('de', toFormValues(buyer))).buyer).toEqual(buyer);
});
