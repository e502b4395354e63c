import { formatNumber } from '#lib/i18n/format.ts';
import { m } from '#messages';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Example } from '../example.ts';

export function ordinals(locale: Locale): Example[] {
	return [1, 2, 3, 11, 21].map((count) => ({
		input: String(count),
		text: m.reference_nth_order({ count, number: formatNumber(count, locale) })
	}));
}
