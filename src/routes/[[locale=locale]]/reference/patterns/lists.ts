import { markets } from '#config';
import type { Example } from '../example.ts';

export function lists(id: string): Example[] {
	const names = new Intl.DisplayNames(id, { type: 'region' });
	const countries = Object.keys(markets)
		.slice(0, 3)
		.map((code) => names.of(code) ?? code);
	return (['conjunction', 'disjunction'] as const).map((type) => ({
		input: type,
		text: new Intl.ListFormat(id, { type }).format(countries)
	}));
}
