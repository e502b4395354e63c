// Serves a page's Open Graph image, which is rendered on first use.
import { version } from '$app/environment';
import { error, redirect } from '@sveltejs/kit';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, findLocale } from '#lib/i18n/locale.ts';
import { getCatalog, readImage } from '#lib/server/catalog/content/index.ts';
import { findCollection, homePageId } from '#lib/server/catalog/content/model.ts';
import { shortHash } from '#lib/server/catalog/content/folder.ts';
import { renderedOnce, immutableImageResponse } from '#lib/server/catalog/images/rendered.ts';
import { getHomeEntry } from '#lib/server/seo/home.ts';
import { hashOfCard, shareCardOf } from '#lib/server/seo/share/card.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async ({ params }) => {
	const catalog = getCatalog();
	const collection = findCollection(params.collection) ?? error(404);
	const isHome = collection === 'pages' && params.id === homePageId;
	const [, tag = '', requestedHash] = /^([\w-]+)\.(\w+)\.jpg$/.exec(params.file) ?? [];
	const locale = findLocale(tag) ?? error(404);
	const entry = isHome
		? getHomeEntry(catalog, locale)
		: (catalog.byId(collection, params.id) ?? error(404));

	const card = shareCardOf(catalog, collection, entry, locale);
	const hash = hashOfCard(card);
	if (requestedHash !== hash) {
		// A link that was shared before an edit still gets an image.
		const file = `${locale.tag}.${hash}.jpg`;
		redirect(307, href('/share/[collection]/[id]/[file]', { params: { ...params, file } }));
	}

	// The name includes the build's version, because a new build may have another layout.
	const bytes = await renderedOnce(`${shortHash(version + hash)}.jpg`, async () => {
		const { drawCard } = await import('#lib/server/seo/share/draw.ts');
		const { drawable } = await import('#lib/server/seo/share/fonts.ts');
		// Where no font has the title's script, the default language's words are better than none.
		const drawableCard = drawable(card.title)
			? card
			: shareCardOf(catalog, collection, entry, defaultLocale);
		return drawCard(drawableCard, card.image && (await readImage(card.image)));
	});
	return immutableImageResponse(bytes, 'image/jpeg');
};
