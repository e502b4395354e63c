// Validates a new discount code, for both the back office and `meridian discounts add`.
import { z } from 'zod';
import { baseCurrency, currencies } from '#config';
import { toAsciiDigits } from '#lib/i18n/digits.ts';
import { normalizeCode, type Amounts, type DiscountTerms } from './code.ts';

/** A new code as it was typed, into the command or a form. A form has a field for each currency. */
export interface TermsInput extends Partial<Record<TextField, string>> {
	amount?: string | Amounts;
	minimum?: string | Amounts;
	freeShipping?: boolean;
}

type TextField = 'code' | 'percent' | 'from' | 'until' | 'uses';
export type TermsField = TextField | 'amount' | 'minimum';
type Reason =
	'code' | 'taken' | 'percent' | 'amount' | 'both' | 'nothing' | 'day' | 'backwards' | 'uses';

/** The message is English, for the command line. A page picks its own message by `reason`. */
export class InvalidTerms extends Error {
	constructor(
		readonly field: TermsField,
		readonly reason: Reason,
		message: string,
		readonly currency?: string
	) {
		super(message);
	}
}

function throwInvalid(
	field: TermsField,
	reason: Reason,
	message: string,
	currency?: string
): never {
	throw new InvalidTerms(field, reason, message, currency);
}

function parseAmount(field: TermsField, currency: string, typed: string): string {
	const invalid = (message: string): never => throwInvalid(field, 'amount', message, currency);
	const [, whole, fraction = ''] = /^(\d{1,9})(?:[.,٫](\d+))?$/.exec(toAsciiDigits(typed)) ?? [];
	const amount = fraction ? `${whole}.${fraction}` : String(whole);
	if (!(Number(amount) > 0))
		invalid(`"${typed}" is not an amount such as 5 or ${baseCurrency}=5.50.`);
	const { decimals } =
		currencies[currency] ??
		invalid(`The shop has no ${currency}. Use ${Object.keys(currencies).join(', ')}.`);
	return fraction.length > decimals ? invalid(`${currency} has ${decimals} decimals.`) : amount;
}

/** Takes `EUR=5 USD=5.50`, or a plain `5` in the base currency. */
function splitAmounts(typed: string): [currency: string, amount: string][] {
	const pairs = toAsciiDigits(typed)
		.split(/[\s;]+|,(?=\s|[a-z])/i)
		.filter(Boolean);
	return pairs.map((pair) => {
		const [, named = baseCurrency, amount = pair] = /^([a-z]{3})=(.+)$/i.exec(pair) ?? [];
		return [named.toUpperCase(), amount];
	});
}

function parseAmounts(field: TermsField, typed: string | Amounts = ''): Amounts | undefined {
	const entries = (typeof typed === 'string' ? splitAmounts(typed) : Object.entries(typed))
		.filter(([, amount]) => amount.trim())
		.map(([currency, amount]) => [currency, parseAmount(field, currency, amount)]);
	return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function parsePercent(typed: string): number {
	const percent = Number(/^(\d+(?:[.,]\d\d?)?) ?%?$/.exec(typed)?.[1]?.replace(',', '.'));
	return percent > 0 && percent <= 100
		? percent
		: throwInvalid('percent', 'percent', 'The percentage must be over 0, and at most 100.');
}

function parseDay(field: TermsField, typed: string): string {
	return (
		z.iso.date().safeParse(typed).data ??
		throwInvalid(field, 'day', `"${typed}" is not a day such as 2027-03-31.`)
	);
}

function parseUses(typed: string): number {
	return /^[1-9]\d{0,8}$/.test(typed)
		? Number(typed)
		: throwInvalid('uses', 'uses', 'The uses must be a whole number from 1.');
}

/** Throws `InvalidTerms`, which names the field. */
export function parseTerms(typed: TermsInput): { code: string; terms: DiscountTerms } {
	function optional<T>(field: TextField, parse: (text: string) => T): T | undefined {
		const text = toAsciiDigits(typed[field] ?? '');
		return text ? parse(text) : undefined;
	}
	const code = normalizeCode(typed.code ?? '');
	if (!/^[\p{L}\p{M}\p{N}_-]{3,40}$/u.test(code))
		throwInvalid('code', 'code', 'A code has 3 to 40 letters, digits or hyphens.');

	const terms: DiscountTerms = {
		percent: optional('percent', parsePercent),
		amounts: parseAmounts('amount', typed.amount),
		freeShipping: typed.freeShipping || undefined,
		minimum: parseAmounts('minimum', typed.minimum),
		from: optional('from', (text) => parseDay('from', text)),
		until: optional('until', (text) => parseDay('until', text)),
		uses: optional('uses', parseUses)
	};
	const { percent, amounts, freeShipping, from, until } = terms;
	if (percent && amounts)
		throwInvalid('amount', 'both', 'Give a percentage or an amount, not both.');
	if (!percent && !amounts && !freeShipping)
		throwInvalid('percent', 'nothing', 'Give a percentage, an amount or free shipping.');
	if (from && until && until < from)
		throwInvalid('until', 'backwards', 'The last day is before the first.');
	return { code, terms };
}
