import type { Example } from '../example.ts';

export function dates(id: string): Example[] {
	// A cached page outlives "now", so its moment and zone are fixed.
	const moment = new Date('2026-03-04T15:30Z');
	const format = (style: Intl.DateTimeFormatOptions): string =>
		moment.toLocaleString(id, { ...style, timeZone: 'UTC' });
	const relative = new Intl.RelativeTimeFormat(id, { numeric: 'auto' });
	return [
		{ input: 'full', text: format({ dateStyle: 'full' }) },
		{ input: 'short', text: format({ dateStyle: 'short', timeStyle: 'short' }) },
		{ input: '-1 day', text: relative.format(-1, 'day') },
		{ input: '+3 week', text: relative.format(3, 'week') }
	];
}
