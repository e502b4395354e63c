import type { FormValues } from '#lib/server/platform/guards/forms.ts';

/** The fields of a billing address, except the two that may be given without one. */
const billingAddressField = /^billing-(?!country$|organization$)/;

/** Adapts checkout values that were entered for delivery to one country, for delivery to another. */
export function changeCountry(values: FormValues, from: string, to: string): FormValues {
	if (from === to) return values;
	const changed = { ...values };
	// A region belongs to its country: "QC" is no British county, and "WA" is a state in two.
	delete changed['address-level1'];

	// A billing address in the "same country as delivery" stays in the country it was typed for.
	const hasBillingAddress = Object.entries(values).some(
		([name, value]) => billingAddressField.test(name) && value?.trim()
	);
	if (hasBillingAddress) changed['billing-country'] ||= from;
	return changed;
}
