// Cleans and validates the contact details and the address that a shopper types.
import type { CountryCode } from 'libphonenumber-js';
import { toAsciiDigits } from '#lib/i18n/digits.ts';
import { fieldByFormatCode, type AddressRules, type FormatCode, findRegion } from './rules.ts';
import { parsePostcode } from './postcode.ts';

/** A field's name, which is also its standard `autocomplete` name. */
export type FieldName = 'email' | 'tel' | 'address-line2' | (typeof fieldByFormatCode)[FormatCode];

/** Who an order is for, and where it goes. */
export type CustomerDetails = Partial<Record<FieldName, string>>;

export type FieldProblem = 'missing' | 'invalid' | 'too long';

export interface Field {
	name: FieldName;
	required: boolean;
	/** What the country calls this field: `prefecture`, `zip`. */
	kind?: string;
}

export const maxFieldLength = 200;

const codeFields: FieldName[] = ['email', 'tel', 'postal-code'];

export function addressFields({ formatCodes, required, kinds }: AddressRules): Field[] {
	return formatCodes.flatMap((code): Field[] => [
		{ name: fieldByFormatCode[code], required: required.includes(code), kind: kinds[code] },
		...(code === 'A' ? [{ name: 'address-line2' as const, required: false }] : [])
	]);
}

export const contactFields: Field[] = [
	{ name: 'email', required: true },
	{ name: 'tel', required: false }
];

export function contactAndAddressFields(rules: AddressRules): Field[] {
	return [...contactFields, ...addressFields(rules)];
}

const withoutInvisible = (typed: string): string =>
	typed.replace(/[\p{Cf}\p{Default_Ignorable_Code_Point}]|(?!\s)\p{Cc}/gu, '');

/** One line of text, without the control characters that could disguise or split it. */
export function cleanLine(typed: string): string {
	const line = typed
		.replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '')
		.replace(/[\p{Cc}\s]+/gu, ' ')
		.normalize()
		.trim();
	// Joiners and variation selectors belong in some names, but make none on their own.
	return withoutInvisible(line).trim() ? line : '';
}

/** Cleans a number, code or e-mail address: full-width and invisible characters mean nothing there. */
export function cleanCode(typed: string): string {
	return cleanLine(withoutInvisible(typed).normalize('NFKC'));
}

export function parseEmail(typed: string): string | undefined {
	const email = cleanCode(typed);
	const word = String.raw`[^\s@<>()[\]\\,;:".]+`;
	const pattern = new RegExp(
		`^${word}(\\.+${word})*@[\\p{L}\\p{N}-]+(\\.[\\p{L}\\p{M}\\p{N}-]+)+$`,
		'u'
	);
	return pattern.test(email) ? email : undefined;
}

/** Checks only the rough shape of a tax number: formats differ by country, and no register is asked. */
export function parseTaxNumber(typed: string): string | undefined {
	const number = toAsciiDigits(cleanCode(typed))
		.toUpperCase()
		.replace(/\p{Dash}/gu, '-');
	return /^(?=.*\d)[\p{L}\d][\p{L}\d &./-]{3,39}$/u.test(number) ? number : undefined;
}

async function parsePhone(typed: string, country: string): Promise<string | undefined> {
	const { parsePhoneNumberFromString } = await import('libphonenumber-js');
	const phone = parsePhoneNumberFromString(toAsciiDigits(typed), country as CountryCode);
	return phone?.isPossible() ? phone.formatInternational() : undefined;
}

async function parseField(
	name: FieldName,
	text: string,
	rules: AddressRules
): Promise<string | undefined> {
	if (name === 'email') return parseEmail(text);
	if (name === 'tel') return parsePhone(text, rules.country);
	if (name === 'postal-code' && rules.postcode) return parsePostcode(text, rules.postcode);
	if (name === 'address-level1' && rules.regions.length > 0) {
		return findRegion(cleanCode(text), rules.regions)?.key;
	}
	return text;
}

export async function parseDetails(
	form: Record<string, string | undefined>,
	rules: AddressRules,
	fields = contactAndAddressFields(rules)
): Promise<{ details: CustomerDetails; problems: Map<FieldName, FieldProblem> }> {
	const details: CustomerDetails = {};
	const problems = new Map<FieldName, FieldProblem>();
	for (const { name, required } of fields) {
		const text = (codeFields.includes(name) ? cleanCode : cleanLine)(form[name] ?? '');
		if (text.length > maxFieldLength) problems.set(name, 'too long');
		else if (text) {
			details[name] = await parseField(name, text, rules);
			if (!details[name]) problems.set(name, 'invalid');
		} else if (required) problems.set(name, 'missing');
	}
	return { details, problems };
}
