import { currencies } from '#config';
import type { Currency } from './config-types.ts';

export interface Money {
	/** An integer of ISO 4217 minor units: cents, yen, fils. */
	amount: number;
	currency: string;
}

export function currencyOf(code: string): Currency {
	const currency = currencies[code];
	if (!currency) throw new Error(`${code} is not among the currencies of shop.config.ts.`);
	return currency;
}

/** Money from an amount as the config or the content writes it: `money(6.9, 'EUR')` is 690 cents. */
export function money(major: number | string, currency: string): Money {
	return { amount: Math.round(Number(major) * 10 ** currencyOf(currency).decimals), currency };
}

/**
 * A machine-readable amount: `1234.50`. Pass `decimals` for a stored amount, because its currency
 * may have left the config.
 */
export function toDecimal(
	{ amount, currency }: Money,
	decimals: number = currencyOf(currency).decimals
): string {
	return (amount / 10 ** decimals).toFixed(decimals);
}
