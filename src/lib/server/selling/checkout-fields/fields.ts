// Extra fields at the checkout, such as a gift note. Each is validated here, stored with the order,
// and shown on the order's page, in its mail, in the back office and in both exports.
import type { Locale } from '#lib/i18n/locale.ts';
import * as registered from './index.ts';

export interface CheckoutField {
	/** The form field's name, and the CSV column's. Orders store it, so never change it. */
	name: string;
	label: App.PickMessage;
	required?: boolean;
	/** The markets whose checkout asks for the field. Left out, all of them do. */
	markets?: string[];
	/** In characters. Left out, 200. */
	maxLength?: number;
	/** Returns the text to store, or undefined if what was typed is not valid. */
	parse?: (typed: string) => string | undefined;
	/** What the shopper is told when `parse` refuses the text. */
	invalid?: App.PickMessage;
	/** Also prints the field under the buyer's address on the invoice, as a tax code needs. */
	onInvoice?: boolean;
}

/** The filled-in fields of an order, by name. */
export type CheckoutFieldValues = Record<string, string>;

export const checkoutFields: CheckoutField[] = Object.values(registered);

export function checkoutFieldsFor({ market }: Locale): CheckoutField[] {
	return checkoutFields.filter(({ markets }) => !markets || markets.includes(market));
}

export function findCheckoutField(name: string): CheckoutField | undefined {
	return checkoutFields.find((field) => field.name === name);
}
