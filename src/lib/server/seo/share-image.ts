import type { Locale } from '#lib/i18n/locale.ts';
import type { Target } from '../content/addresses.ts';
import { coverOf } from '../images/picture.ts';

/** The absolute address of the picture that stands for a page when it is shared. */
export function shareImageHref(
	{ entry }: Target,
	locale: Locale,
	origin: string
): string | undefined {
	const picture = entry && coverOf(entry, locale);
	return picture && new URL(picture.src, origin).href;
}
