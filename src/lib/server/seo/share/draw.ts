import { readFile } from 'node:fs/promises';
import { Renderer } from '@takumi-rs/core';
import { openImage } from '#lib/server/catalog/images/resize.ts';
import type { ShareCard } from './card.ts';
import { drawable, fontFilesFor } from './fonts.ts';
import { layOut, pictureSize, shareImageSize } from './layout.ts';

const renderer = new Renderer({ cacheMaxBytes: 4 * 1024 * 1024 });
const registered = new Map<string, Promise<unknown>>();

async function registerFont(file: string): Promise<void> {
	const font =
		registered.get(file) ??
		readFile(file).then((data) => renderer.registerFont({ name: file, data }));
	registered.set(file, font);
	await font;
}

async function crop(bytes: Buffer): Promise<Buffer> {
	const picture = await openImage(bytes);
	return picture.resize(pictureSize).png({ compressionLevel: 0 }).toBuffer();
}

/**
 * Renders a share image as a JPEG. Takumi shapes and orders Arabic, which SVG renderers get wrong.
 */
export async function drawCard(card: ShareCard, picture?: Buffer): Promise<Buffer> {
	const [brand = '', title = '', summary = ''] = [card.brand, card.title, card.summary].map(
		drawable
	);
	const fontFamilies = fontFilesFor(`${brand}${title}${summary}…`, card.lang);
	await Promise.all(fontFamilies.map(registerFont));

	const tree = layOut({ ...card, brand, title, summary }, picture && (await crop(picture)));
	return renderer.render(tree, { ...shareImageSize, fontFamilies, format: 'jpeg', quality: 88 });
}
