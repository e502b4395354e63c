import { brand } from '#config';
import type { Direction } from '#lib/i18n/config-types.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { textOf } from '../content/localize.ts';
import type { Entry, Image } from '../content/model.ts';

export const shareImageSize = { width: 1200, height: 630 };

/** All that a share image shows. It has no price, which would stay in a feed after it changed. */
export interface Card {
	brand: string;
	title: string;
	summary: string;
	lang: string;
	dir: Direction;
	image?: Image;
}

export function cardOf(entry: Entry, locale: Locale): Card {
	const title = textOf(entry, 'title', locale);
	const summary = textOf(entry, 'summary', locale);
	return {
		brand: brand.name,
		title: title.text,
		summary: summary.lang === title.lang ? summary.text : '',
		lang: title.lang ?? locale.language,
		dir: title.dir ?? locale.dir,
		image: entry.images[0]
	};
}
