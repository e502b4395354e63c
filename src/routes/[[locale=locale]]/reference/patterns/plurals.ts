import { formatNumber } from '#lib/i18n/format.ts';
import { m } from '#messages';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Example } from '../example.ts';

export function plurals(locale: Locale): Example[] {
	const rules = new Intl.PluralRules(locale.id);
	return [0, 1, 2, 5, 11, 22, 100, 1.5].map((count) => ({
		input: `${count} → ${rules.select(count)}`,
		text: m.listing_count({ count, number: formatNumber(count, locale) })
	}));
}
