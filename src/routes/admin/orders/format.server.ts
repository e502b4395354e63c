import { formatNumber } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { countryTimeZone } from '#lib/server/platform/local-day.ts';

/** Returns a function that formats a time in the zone of the reader's country, and names that zone. */
export function timeFormatter({ id, market }: Locale): (moment: string) => string {
	const format = new Intl.DateTimeFormat(id, {
		...{ year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' },
		timeZone: countryTimeZone(market),
		timeZoneName: 'short'
	});
	return (moment) => format.format(new Date(moment));
}

export function decimalSeparator(locale: Locale): ',' | '.' {
	return formatNumber(0.5, locale).includes(',') ? ',' : '.';
}
