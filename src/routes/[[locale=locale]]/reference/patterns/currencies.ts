import { formatPrice, priceInText } from '#lib/i18n/format.ts';
import type { Example } from '../example.ts';

export function currencies(id: string): Example[] {
	const price = (currency: string): string =>
		priceInText(formatPrice({ amount: 12345, currency }, { id }, 2));
	return [{ input: `${id}: CAD · USD`, text: `${price('CAD')} · ${price('USD')}` }];
}
