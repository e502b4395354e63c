import type { Example } from '../example.ts';

export function numbers(id: string): Example[] {
	const styles: Record<string, Intl.NumberFormatOptions> = {
		decimal: {},
		compact: { notation: 'compact', compactDisplay: 'long' },
		percent: { style: 'percent' },
		unit: { style: 'unit', unit: 'liter', unitDisplay: 'long' }
	};
	return Object.entries(styles).map(([input, style]) => ({
		input,
		text: new Intl.NumberFormat(id, style).format(style.style ? 0.75 : 1234567.89)
	}));
}
