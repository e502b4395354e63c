// What the checkout page shows, in the shopper's language: its fields, its choices and the totals.
import type { RequestEvent } from '@sveltejs/kit';
import { invoice, markets } from '#config';
import { m } from '#messages';
import { collatorOf, formatCountry, formatDay, type Price } from '#lib/i18n/format.ts';
import { marketOf, type Locale } from '#lib/i18n/locale.ts';
import { withTimeout } from '#lib/runtime/timeout.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { legalLinks, returnDays } from '#lib/server/catalog/content/legal.ts';
import type { Link } from '#lib/server/catalog/content/urls.ts';
import { database } from '#lib/server/platform/database/open.ts';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import { localDay } from '#lib/server/platform/local-day.ts';
import { newSecret } from '#lib/server/platform/secret.ts';
import { addressFields, contactFields, type Field, type FieldName } from '../address/details.ts';
import { listCountries, type AddressRules } from '../address/rules.ts';
import {
	shippingMethodName,
	deliveryEstimate,
	presentLine,
	presentTotals,
	priceIn,
	type LineView,
	type TotalsView
} from '../bill/present.ts';
import { isTaxedByRegion } from '../bill/tax.ts';
import type { CartLine } from '../cart/cart.ts';
import { checkoutFieldsFor } from '../checkout-fields/fields.ts';
import { hasUnexpiredCodes } from '../discounts/store.ts';
import { billingPrefix, type FieldErrors } from './form.ts';
import { createFingerprint, createQuote, quoteErrors, type Quote } from './quote.ts';

export interface FieldView {
	name: string;
	label: string;
	/** Absent where the field has no standard `autocomplete` name. */
	autocomplete?: FieldName | 'country';
	required: boolean;
	choices?: { key: string; name: string }[];
}

/** A shipping or payment method. */
export interface OptionView {
	key: string;
	name: string;
	detail: string;
	price?: Price;
}

/** The part of the page that depends on what is entered. */
export interface QuoteView {
	/** The form values that the quote was made for. When one changes, the page asks for a new quote. */
	inputs: Record<string, string>;
	fingerprint: string;
	errors: FieldErrors;
	lines: LineView[];
	totals: TotalsView;
	shipping: OptionView[];
	payment: OptionView[];
	billingFields: FieldView[];
}

export interface CheckoutView {
	/** A random id for this view of the form, so that sending it twice places one order. */
	attempt: string;
	/** What the form holds before anything is typed. */
	values: FormValues;
	contact: FieldView[];
	country: FieldView;
	address: FieldView[];
	/** The shop's own fields, such as a gift note. */
	extra: FieldView[];
	billingCountry: FieldView;
	acceptsCodes: boolean;
	returns: string;
	legal: Link[];
	quote: QuoteView;
}

const labelByField: Record<FieldName, () => string> = {
	email: m.address_email,
	tel: m.address_phone,
	name: m.address_name,
	organization: m.address_company,
	'address-line1': m.address_street,
	'address-line2': m.address_street_more,
	'address-level3': m.address_neighborhood,
	'address-level2': m.address_city,
	'address-level1': m.address_region,
	'postal-code': m.address_postcode
};

/** A country's own word for a field. A kind that is not listed gets the field's general label. */
const labelByKind: Record<string, () => string> = {
	county: m.address_county,
	district: m.address_district,
	emirate: m.address_emirate,
	island: m.address_island,
	post_town: m.address_post_town,
	prefecture: m.address_prefecture,
	province: m.address_province,
	state: m.address_state,
	zip: m.address_zip
};

function presentFields(fields: Field[], rules: AddressRules, prefix = ''): FieldView[] {
	const regions = rules.regions.map(({ key, name }) => ({ key, name }));
	return fields.map(({ name, kind = '', required }) => ({
		name: prefix + name,
		label: (labelByKind[kind] ?? labelByField[name])(),
		autocomplete: name,
		required,
		choices: name === 'address-level1' && regions.length > 0 ? regions : undefined
	}));
}

function presentCountryField(name: string, countries: string[], locale: Locale): FieldView {
	const { compare } = collatorOf(locale);
	const choices = countries
		.map((key) => ({ key, name: formatCountry(key, locale) }))
		.sort((a, b) => compare(a.name, b.name));
	return { name, label: m.address_country(), autocomplete: 'country', required: true, choices };
}

function quoteInputs({ form }: Quote, values: FormValues, locale: Locale): QuoteView['inputs'] {
	const names = ['shipping', 'discount', `${billingPrefix}country`];
	if (isTaxedByRegion(marketOf(locale))) names.push('address-level1');
	if (form.rules.territories.length > 0) names.push('postal-code');
	return Object.fromEntries(names.map((name) => [name, values[name] ?? '']));
}

/** The day by which an invoice is due, for an order that is placed now. */
export function invoiceDueDay(market: string): string {
	return localDay(market, new Date(), invoice.dueDays);
}

function presentPaymentOptions({ payment }: Quote, locale: Locale): OptionView[] {
	const due = m.checkout_due({ date: formatDay(invoiceDueDay(locale.market), locale).text });
	return payment.methods.map((method) => ({
		key: method.name,
		name: method.label,
		detail: [payment.cause, method.explanation, method.name === 'invoice' && due]
			.filter(Boolean)
			.join(' ')
	}));
}

export function presentQuote(
	quote: Quote,
	values: FormValues,
	locale: Locale,
	postcodeWarned = false
): QuoteView {
	const { totals } = quote;
	const { billingRules } = quote.form;
	return {
		inputs: quoteInputs(quote, values, locale),
		fingerprint: createFingerprint(quote, postcodeWarned),
		errors: quoteErrors(quote),
		lines: quote.lines.map((line) => presentLine(line, totals, locale)),
		totals: presentTotals(totals, locale),
		shipping: quote.shipping.map((method) => ({
			key: method.id,
			name: shippingMethodName(method, locale),
			detail: deliveryEstimate(method.days, locale),
			price: priceIn(method.cost, totals, locale)
		})),
		payment: presentPaymentOptions(quote, locale),
		billingFields: presentFields(addressFields(billingRules), billingRules, billingPrefix)
	};
}

const databaseTimeoutMs = 2000;

/** False while the database is down or slow, because the form must open then too. */
function acceptsCodes(): Promise<boolean> {
	return withTimeout(databaseTimeoutMs, database().then(hasUnexpiredCodes), false).catch(
		() => false
	);
}

/** `prefilled` is what the shop already knows of the shopper, by the names of the form's fields. */
export async function presentCheckout(
	event: RequestEvent,
	lines: CartLine[],
	prefilled: FormValues
): Promise<CheckoutView> {
	const { locale } = event.locals;
	const values = { ...prefilled, country: locale.market };
	const quote = await createQuote(event, lines, values);
	const { rules } = quote.form;
	const days = new Intl.NumberFormat(locale.id, {
		style: 'unit',
		unit: 'day',
		unitDisplay: 'long'
	});
	return {
		attempt: newSecret(),
		values,
		contact: presentFields(contactFields, rules),
		country: presentCountryField('country', Object.keys(markets), locale),
		address: presentFields(addressFields(rules), rules),
		extra: checkoutFieldsFor(locale).map(({ name, label, required = false }) => ({
			name,
			label: label(m)(),
			required
		})),
		billingCountry: presentCountryField(`${billingPrefix}country`, await listCountries(), locale),
		acceptsCodes: await acceptsCodes(),
		returns: m.checkout_returns({ period: days.format(returnDays) }),
		legal: legalLinks(getCatalog(), locale),
		quote: presentQuote(quote, values, locale)
	};
}
