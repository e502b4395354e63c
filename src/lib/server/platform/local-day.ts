// Calendar dates by a country's own clock, for the dates on orders and invoices.

/** Node 20 has the getter, later versions the method. */
type LocaleWithTimeZones = Intl.Locale & {
	timeZones?: string[];
	getTimeZones?(): string[] | undefined;
};

const offsetFormats = new Map<string, Intl.DateTimeFormat>();

function offsetMs(format: Intl.DateTimeFormat, moment: Date): number {
	const [, sign, hours = 0, minutes = 0] = /([+-])(\d+):(\d+)/.exec(format.format(moment)) ?? [];
	return (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -60_000 : 60_000);
}

/** Countries where nearly everyone lives in a time zone that is not the middle one. */
const mainZones: Record<string, string> = {
	CL: 'America/Santiago',
	NZ: 'Pacific/Auckland',
	RU: 'Europe/Moscow',
	UA: 'Europe/Kyiv'
};

/** A country with several time zones gets the middle one. */
function chooseOffsetFormat(country: string, moment: Date): Intl.DateTimeFormat {
	if (mainZones[country]) return createOffsetFormat(mainZones[country]);
	const locale: LocaleWithTimeZones = new Intl.Locale(`und-${country}`);
	const formats = (locale.getTimeZones?.() ?? locale.timeZones ?? []).map(createOffsetFormat);
	formats.sort((a, b) => offsetMs(a, moment) - offsetMs(b, moment));
	return formats[Math.floor(formats.length / 2)] ?? createOffsetFormat('UTC');
}

function createOffsetFormat(timeZone: string): Intl.DateTimeFormat {
	return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
}

function cachedOffsetFormat(country: string, moment: Date): Intl.DateTimeFormat {
	const format = offsetFormats.get(country) ?? chooseOffsetFormat(country, moment);
	offsetFormats.set(country, format);
	return format;
}

export function countryTimeZone(country: string): string {
	return cachedOffsetFormat(country, new Date()).resolvedOptions().timeZone;
}

/** The calendar day in a country, as `2026-12-21`. By UTC, an evening in America is tomorrow. */
export function localDay(country: string, moment: Date, daysLater = 0): string {
	const format = cachedOffsetFormat(country, moment);
	const shifted = moment.getTime() + offsetMs(format, moment) + daysLater * 86_400_000;
	return new Date(shifted).toISOString().slice(0, 10);
}
