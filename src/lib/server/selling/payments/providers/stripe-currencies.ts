// How Stripe counts amounts, and which amounts and languages it takes. The lists are from
// https://docs.stripe.com/currencies and the Checkout Session API.
import type { Locale } from '#lib/i18n/locale.ts';
import { chargeStep } from '../../bill/arithmetic.ts';
import type { Charge } from '../provider.ts';

const codes = (list: string): string[] => list.split(' ');

// Not ISO 4217: ISK and UGX have no minor unit, yet Stripe counts them in hundredths.
const zeroDecimal = codes('BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF');
const threeDecimal = codes('BHD JOD KWD OMR TND');

const checkoutLocales = codes(
	'ar bg cs da de el en en-GB es es-419 et fi fil fr fr-CA he hi-IN hr hu id it ja ko lt lv ms mt nb nl pl pt pt-BR ro ru sk sl sv th tr vi zh zh-HK zh-TW'
);

/** Stripe's minimum charges, in whole units. An account that is paid out in another currency has that currency's minimum. */
const minimums: Record<string, number> = {
	...Object.fromEntries(
		codes('ARS AUD BRL CAD CHF COP EUR IDR ILS INR NZD PHP RUB SGD USD ZAR').map((at) => [at, 0.5])
	),
	...{ AED: 2, CZK: 15, DKK: 2.5, GBP: 0.3, HKD: 4, HUF: 175, JPY: 50, KRW: 50 },
	...{ MXN: 10, MYR: 2, NOK: 3, PLN: 2, RON: 2, SEK: 3, THB: 10 }
};

/** By currency, the amounts that Stripe has refused this account since the process started. */
const refused = { upTo: new Map<string, number>(), from: new Map<string, number>() };

function stripeDecimals(currency: string): number {
	if (zeroDecimal.includes(currency)) return 0;
	return threeDecimal.includes(currency) ? 3 : 2;
}

/** A total in Stripe's units. One that is not in chargeable steps is rounded down, never up. */
export function stripeAmount({ total, currency, decimals }: Charge): number {
	const chargeable = total - (total % chargeStep(currency, decimals));
	return (chargeable * 10 ** stripeDecimals(currency)) / 10 ** decimals;
}

/** An amount of Stripe's in the minor units of an order. */
export function fromStripeAmount(amount: number, charge: Charge): number {
	const { total, currency, decimals } = charge;
	if (amount === stripeAmount(charge)) return total;
	return Math.round((amount * 10 ** decimals) / 10 ** stripeDecimals(currency));
}

/** Why Stripe would refuse a charge however often it was tried. */
export function chargeProblem({
	total,
	currency,
	decimals
}: Charge): 'too small' | 'other' | undefined {
	const minimum = Math.round((minimums[currency] ?? 0) * 10 ** decimals);
	if (total < minimum || total <= (refused.upTo.get(currency) ?? 0)) return 'too small';
	return total >= (refused.from.get(currency) ?? Infinity) ? 'other' : undefined;
}

export function rememberRefusal(charge: Charge, error: { code?: string; param?: string }): void {
	const { total, currency } = charge;
	if (chargeProblem(charge)) return;
	if (error.code === 'amount_too_small') refused.upTo.set(currency, total);
	else if (error.code === 'amount_too_large') refused.from.set(currency, total);
	else if (error.param?.includes('currency')) refused.from.set(currency, 0);
}

/** The shopper's language where Stripe has it; else Stripe asks the browser. */
export function stripeLocale(locale: Pick<Locale, 'id' | 'language'>): string {
	const { language, region } = new Intl.Locale(locale.id);
	// Where a language names its script, the script's main region decides: zh-Hant is zh-TW anywhere.
	const mainRegion = new Intl.Locale(locale.language).maximize().region;
	const wanted = [
		`${language}-${region}`,
		locale.language === language ? '' : `${language}-${mainRegion}`
	];
	return (
		[...wanted, language, `${language}-${mainRegion}`].find((tag) =>
			checkoutLocales.includes(tag)
		) ?? 'auto'
	);
}
