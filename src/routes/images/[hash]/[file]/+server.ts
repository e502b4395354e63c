import { error } from '@sveltejs/kit';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { isVector, vectorFile, servedWidths } from '#lib/server/catalog/images/picture.ts';
import { resizeImage, readSvg } from '#lib/server/catalog/images/resize.ts';
import { immutableImageResponse } from '#lib/server/catalog/images/rendered.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async ({ params: { hash, file } }) => {
	const image = getCatalog().imageByHash(hash) ?? error(404);
	if (isVector(image)) {
		if (file !== vectorFile) error(404);
		return immutableImageResponse(await readSvg(image), 'image/svg+xml');
	}
	const width = servedWidths(image).find((width) => file === `${width}.webp`) ?? error(404);
	return immutableImageResponse(await resizeImage(image, width), 'image/webp');
};
