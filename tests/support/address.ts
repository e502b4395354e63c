import { loadAddressRules, postcodeFitsRegion } from '#lib/server/selling/address/rules.ts';
import { contactAndAddressFields } from '#lib/server/selling/address/details.ts';

/** Valid values for the checkout's required fields in a locale's market, by field name. */
export async function addressIn(locale) {
	const rules = await loadAddressRules(locale);
	const postcode = rules.postcode?.examples[0];
	const values = {
		email: 'shopper@example.com',
		name: 'Noor',
		'postal-code': postcode,
		'address-level1': rules.regions.find((region) => postcodeFitsRegion(postcode, region))?.key
	};
	const required = contactAndAddressFields(rules).filter(({ required }) => required);
	return Object.fromEntries(required.map(({ name }) => [name, values[name] ?? 'Harbour 1']));
}
