// Checkout fields in the shopper's language. This is apart from fields.ts, which the command loads
// too, and which therefore cannot import the compiled messages.
import { m } from '#messages';
import { formatNumber } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import { cleanLine } from '../address/details.ts';
import { checkoutFieldsFor, findCheckoutField, type CheckoutFieldValues } from './fields.ts';

/** Validates the market's checkout fields in a posted form. `errors` is by field name. */
export function parseCheckoutFields(
	form: Record<string, string | undefined>,
	locale: Locale
): { values: CheckoutFieldValues; errors: Record<string, string> } {
	const values: CheckoutFieldValues = {};
	const errors: Record<string, string> = {};
	for (const { name, required, maxLength = 200, parse, invalid } of checkoutFieldsFor(locale)) {
		const typed = cleanLine(form[name] ?? '');
		if (!typed) {
			if (required) errors[name] = m.address_missing();
		} else if (typed.length > maxLength) {
			errors[name] = m.address_too_long({ most: formatNumber(maxLength, locale) });
		} else {
			const value = parse ? parse(typed) : typed;
			if (value) values[name] = value;
			else errors[name] = (invalid?.(m) ?? m.checkout_invalid)();
		}
	}
	return { values, errors };
}

/** A field that the shop no longer has is labelled with its name, so that old orders lose nothing. */
export function presentCheckoutFields(
	values: CheckoutFieldValues = {},
	locale: Locale
): { label: string; value: string }[] {
	return Object.entries(values).map(([name, value]) => ({
		label: findCheckoutField(name)?.label(m)({}, inLocale(locale)) ?? name,
		value
	}));
}
