// Validates what the shopper enters at checkout: contact details, addresses, a tax number, and the
// shop's own fields from ../checkout-fields.
import { markets } from '#config';
import { m } from '#messages';
import { formatNumber } from '#lib/i18n/format.ts';
import { isolate } from '#lib/i18n/isolate.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import {
	addressFields,
	cleanCode,
	maxFieldLength,
	parseDetails,
	parseTaxNumber,
	type FieldName,
	type FieldProblem
} from '../address/details.ts';
import { formatAddress } from '../address/format.ts';
import {
	findTerritory,
	listCountries,
	loadAddressRules,
	postcodeFitsRegion,
	type AddressRules,
	type PostalTerritory,
	type Region
} from '../address/rules.ts';
import { territoryName } from '../bill/present.ts';
import { parseCheckoutFields } from '../checkout-fields/present.ts';
import type { OrderSnapshot } from '../orders/order.ts';

/** The billing address has the delivery address's field names, with this before each. */
export const billingPrefix = 'billing-';

/** Messages in the shopper's language, by field name. */
export type FieldErrors = Record<string, string>;

/** The part of an order that the shopper types. */
export type Buyer = Pick<
	OrderSnapshot,
	'details' | 'country' | 'address' | 'billing' | 'company' | 'taxNumber' | 'fields'
>;

export interface ValidatedForm {
	/** Complete only if there are no errors. */
	buyer: Buyer;
	errors: FieldErrors;
	rules: AddressRules;
	billingRules: AddressRules;
	/** The territory with its own tax or shipping that the postcode lies in, if any. */
	territory?: PostalTerritory;
	/** The chosen region, if the postcode seems to lie in another. */
	mismatchedRegion?: Region;
}

function errorMessage(
	name: FieldName,
	problem: FieldProblem,
	rules: AddressRules,
	locale: Locale
): string {
	if (problem === 'too long') {
		return m.address_too_long({ most: formatNumber(maxFieldLength, locale) });
	}
	if (name === 'address-level1' && rules.regions.length > 0) return m.address_not_chosen();
	if (problem === 'missing') return m.address_missing();
	if (name === 'email') return m.address_email_invalid();
	if (name === 'tel') return m.address_phone_invalid();
	const example = rules.postcode?.examples[0] ?? '';
	const advice = m.address_postcode_invalid({ example: isolate(example, locale) });
	return Object.keys(markets).length > 1 ? `${advice} ${m.address_other_country()}` : advice;
}

type ValidatedBilling = Pick<Buyer, 'billing' | 'company'> &
	Pick<ValidatedForm, 'rules' | 'errors'>;

/** A billing address is optional, but must be complete once it is begun. A company may stand alone. */
async function validateBilling(values: FormValues, locale: Locale): Promise<ValidatedBilling> {
	const country = cleanCode(values[`${billingPrefix}country`] ?? '').toUpperCase() || locale.market;
	const isKnown = country === locale.market || (await listCountries()).includes(country);
	const rules = await loadAddressRules(locale, isKnown ? country : locale.market);
	if (!isKnown) return { rules, errors: { [`${billingPrefix}country`]: m.address_not_chosen() } };

	const fields = addressFields(rules);
	const typed = Object.fromEntries(fields.map(({ name }) => [name, values[billingPrefix + name]]));
	const { details, problems } = await parseDetails(typed, rules, fields);
	const { organization: company, ...address } = details;
	const isLeftEmpty =
		country === locale.market &&
		Object.keys(address).length === 0 &&
		[...problems.values()].every((problem) => problem === 'missing');
	if (isLeftEmpty) return { rules, company, errors: {} };

	const errors: FieldErrors = {};
	for (const [name, problem] of problems) {
		errors[billingPrefix + name] = errorMessage(name, problem, rules, locale);
	}
	return { rules, company, errors, billing: formatAddress(details, rules) };
}

export async function validateForm(values: FormValues, locale: Locale): Promise<ValidatedForm> {
	const rules = await loadAddressRules(locale);
	const { details, problems } = await parseDetails(values, rules);
	const errors: FieldErrors = {};
	for (const [name, problem] of problems) errors[name] = errorMessage(name, problem, rules, locale);

	const { billing, company, ...billingForm } = await validateBilling(values, locale);
	Object.assign(errors, billingForm.errors);

	const typedTaxNumber = cleanCode(values['tax-number'] ?? '');
	const taxNumber = parseTaxNumber(typedTaxNumber);
	if (typedTaxNumber && !taxNumber) errors['tax-number'] = m.address_tax_number_invalid();

	const extra = parseCheckoutFields(values, locale);
	Object.assign(errors, extra.errors);

	const postcode = details['postal-code'];
	const territory = findTerritory(postcode, rules.territories);
	if (territory?.sale === 'refused') {
		errors['postal-code'] = m.address_refused({ place: territoryName(territory.key, locale) });
	}
	const region = rules.regions.find(({ key }) => key === details['address-level1']);
	const isMismatch = postcode && region && !postcodeFitsRegion(postcode, region);
	return {
		buyer: {
			...formatAddress(details, rules),
			billing,
			// With a separate billing address, the company that receives the parcel is not the buyer.
			company: company ?? (billing ? undefined : details.organization),
			taxNumber,
			fields: Object.keys(extra.values).length > 0 ? extra.values : undefined
		},
		errors,
		rules,
		billingRules: billingForm.rules,
		territory,
		mismatchedRegion: isMismatch ? region : undefined
	};
}

/** The reverse of `validateForm`: the values that fill in the form as this buyer did. */
export function toFormValues({ details, billing, company, taxNumber, fields }: Buyer): FormValues {
	const values: FormValues = { ...fields, ...details, 'tax-number': taxNumber };
	const billed = billing
		? { ...billing.details, country: billing.country }
		: { organization: company === details.organization ? undefined : company };
	for (const [name, value] of Object.entries(billed)) values[billingPrefix + name] = value;
	return values;
}
