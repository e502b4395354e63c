import { currencies } from '#config';
import { m } from '#messages';
import { formatDay, formatNumber, formatPrice, priceInText } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { money } from '#lib/i18n/money.ts';
import { localDay } from '#lib/server/platform/local-day.ts';
import { isActive, type Amounts, type DiscountCode } from '#lib/server/selling/discounts/code.ts';

export interface CodeRow {
	code: string;
	/** Why the code does not work today. */
	inactive?: string;
	gives: string[];
	limits: string[];
	used: string;
}

function formatAmounts(amounts: Amounts = {}, locale: Locale): string {
	const each = Object.entries(amounts).map(([currency, amount]) =>
		currencies[currency]
			? priceInText(formatPrice(money(amount, currency), locale))
			: `${currency} ${amount}`
	);
	return each.join(' · ');
}

export function presentCodes(codes: DiscountCode[], locale: Locale): CodeRow[] {
	const today = localDay(locale.market, new Date());
	const percentFormat = new Intl.NumberFormat(locale.id, {
		style: 'percent',
		maximumFractionDigits: 2
	});
	const limit = (name: string, value?: string): string[] =>
		value ? [m.admin_code_term({ name, value })] : [];

	return codes.map((found) => {
		const { code, percent, amounts, freeShipping, minimum, from, until, uses } = found;
		const used = formatNumber(found.used, locale);
		const inactiveLabel = from && today < from ? m.admin_code_early : m.admin_code_over;
		return {
			code,
			inactive: isActive(found, today) ? undefined : inactiveLabel(),
			gives: [
				percent ? percentFormat.format(percent / 100) : formatAmounts(amounts, locale),
				freeShipping ? m.admin_code_free_shipping() : ''
			].filter(Boolean),
			limits: [
				...limit(m.admin_code_minimum(), formatAmounts(minimum, locale)),
				...limit(m.admin_code_from(), from && formatDay(from, locale).text),
				...limit(m.admin_code_until(), until && formatDay(until, locale).text)
			],
			used: uses ? m.admin_code_used_of({ used, uses: formatNumber(uses, locale) }) : used
		};
	});
}
