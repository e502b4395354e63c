// What a discount code is, how typed codes are compared, and what a code takes off a purchase.
import { currencies } from '#config';
import { toAsciiDigits } from '#lib/i18n/digits.ts';
import { currencyOf, money } from '#lib/i18n/money.ts';
import type { Discount } from '../bill/totals.ts';

/** Decimal strings by currency, as prices are written in the content. */
export type Amounts = Record<string, string>;

/** What a code gives, and when. */
export interface DiscountTerms {
	percent?: number;
	amounts?: Amounts;
	freeShipping?: boolean;
	/** The minimum subtotal. */
	minimum?: Amounts;
	/** The first and the last day, in the shopper's country. */
	from?: string;
	until?: string;
	/** How many orders may use the code. */
	uses?: number;
}

export interface DiscountCode extends DiscountTerms {
	code: string;
	/** How many orders have used the code, not counting cancelled ones. */
	used: number;
}

export interface Purchase {
	currency: string;
	subtotal: number;
	day: string;
}

/** The spelling in which a code is stored and shown: capitals, with no spaces or invisible marks. */
export function normalizeCode(typed: string): string {
	return toAsciiDigits(typed)
		.replace(/[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, '')
		.replace(/\p{Dash}/gu, '-')
		.toUpperCase();
}

/**
 * Two spellings with the same key are the same code. Capitals alone do not settle that: Turkish
 * writes `i` as `İ`, German writes `ß` as `ẞ` or `SS`, and Greek leaves out its accents.
 */
export function comparisonKey(typed: string): string {
	return normalizeCode(typed)
		.toLowerCase()
		.toUpperCase()
		.normalize('NFD')
		.replace(/(?<=I)\u0307|(?<=\p{sc=Greek})\p{M}+/gu, '');
}

export function isActive({ from, until, uses, used }: DiscountCode, day: string): boolean {
	return (from ?? day) <= day && day <= (until ?? day) && used < (uses ?? Infinity);
}

/** In minor units. For a currency with no minimum of its own, the first minimum is converted. */
export function minimumSubtotal({ minimum = {} }: DiscountTerms, currency: string): number {
	const [named = currency, amount = 0] =
		Object.entries(minimum).find(([code]) => currencies[code]) ?? [];
	const converted = (Number(amount) * currencyOf(currency).rate) / currencyOf(named).rate;
	return money(minimum[currency] ?? converted, currency).amount;
}

/** What a code takes off a purchase, or why it takes nothing. */
export function calculateDiscount(
	found: DiscountCode,
	{ currency, subtotal, day }: Purchase
): Discount | 'inactive' | 'other currency' | 'under minimum' {
	const { code, percent, amounts, freeShipping } = found;
	const amount = amounts?.[currency];
	if (!isActive(found, day)) return 'inactive';
	if (amounts && !amount) return 'other currency';
	if (subtotal < minimumSubtotal(found, currency)) return 'under minimum';
	return {
		code,
		percent,
		amount: amount ? money(amount, currency).amount : undefined,
		freeShipping
	};
}
