import { brand } from '#config';
import { m } from '#messages';
import type { Example } from '../example.ts';

export function parameters(): Example[] {
	const text = m.reference_welcome({ shop: brand.name });
	return [{ input: brand.name, text }];
}
