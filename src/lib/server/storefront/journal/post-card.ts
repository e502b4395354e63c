import { formatDay, type Day } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Localized } from '#lib/i18n/localized.ts';
import { entryHref } from '#lib/server/catalog/content/urls.ts';
import { localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Post } from '#lib/server/catalog/content/model.ts';
import { coverPicture, type Picture } from '#lib/server/catalog/images/picture.ts';

/** A post as `PostGrid.svelte` shows it. */
export interface PostCard {
	href: string;
	title: Localized;
	summary: Localized;
	day: Day;
	picture?: Picture;
}

export function toPostCard(post: Post, locale: Locale): PostCard {
	return {
		href: entryHref('journal', post, locale),
		title: localizedText(post, 'title', locale),
		summary: localizedText(post, 'summary', locale),
		day: formatDay(post.date, locale),
		picture: coverPicture(post, locale)
	};
}
