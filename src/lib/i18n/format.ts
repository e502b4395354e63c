// Call these formatters in load functions, never in components: Node's and the browser's ICU differ
// in spaces and digits, so text formatted in both would change on hydration.
import type { Locale } from './locale.ts';
import { toDecimal, type Money } from './money.ts';

/** Money that is ready for `Price.svelte`. */
export interface Price {
	value: string;
	currency: string;
	text: string;
	/** Set where right-to-left text would turn the symbol round, and show `US$` as `$US`. */
	dir?: 'ltr';
}

export interface Day {
	iso: string;
	text: string;
}

type Formats = Pick<Locale, 'id'>;

/** `Intl` puts a right-to-left mark into the prices of right-to-left languages. */
const latinSymbolInRtl = /\u200f.*[A-Z]\p{Sc}/u;

const formatters = new Map<string, unknown>();

/** Making an `Intl` formatter costs far more than using one. */
function cached<T>(key: string, create: () => T): T {
	if (!formatters.has(key)) formatters.set(key, create());
	return formatters.get(key) as T;
}

export function formatPrice(money: Money, { id }: Formats, decimals?: number): Price {
	const { currency } = money;
	const value = toDecimal(money, decimals);
	const formatter = cached(
		`${id} ${currency}`,
		() => new Intl.NumberFormat(id, { style: 'currency', currency })
	);
	const text = formatter.format(Number(value));
	return { value, currency, text, ...(latinSymbolInRtl.test(text) && { dir: 'ltr' }) };
}

/**
 * A price for use inside a sentence, with the bidi isolation that `Price.svelte` gives in markup.
 */
export function priceInText({ text, dir }: Price): string {
	return dir ? `\u2066${text}\u2069` : text;
}

export function formatNumber(value: number, { id }: Formats): string {
	return cached(`${id} number`, () => new Intl.NumberFormat(id)).format(value);
}

/** Formats a calendar day such as `2026-11-18`, with the same result in every time zone. */
export function formatDay(iso: string, { id }: Formats): Day {
	const formatter = cached(
		`${id} day`,
		() => new Intl.DateTimeFormat(id, { dateStyle: 'long', timeZone: 'UTC' })
	);
	return { iso, text: formatter.format(new Date(iso)) };
}

export function formatCountry(code: string, { id }: Formats): string {
	return (
		cached(`${id} country`, () => new Intl.DisplayNames(id, { type: 'region' })).of(code) ?? code
	);
}

export function collatorOf({ id }: Formats): Intl.Collator {
	return cached(`${id} collator`, () => new Intl.Collator(id, { numeric: true }));
}
