import { listed } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import { m } from '#messages';
import type { Example } from '../example.ts';

export function forced(): Example[] {
	return listed.map((locale) => ({
		input: locale.tag,
		text: m.cart_add({}, inLocale(locale)),
		lang: locale.tag,
		dir: locale.dir
	}));
}
