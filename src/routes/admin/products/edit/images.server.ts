// Checks the images uploaded with the product form, and plans the product's image files.
import { basename, join, parse } from 'node:path';
import { imageSize } from 'image-size';
import { m } from '#messages';
import { formatNumber } from '#lib/i18n/format.ts';
import { isolateTyped } from '#lib/i18n/isolate.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { readImage } from '#lib/server/catalog/content/index.ts';
import type { Image } from '#lib/server/catalog/content/model.ts';
import { shortHash } from '#lib/server/catalog/content/folder.ts';
import { canAnimate, openImage } from '#lib/server/catalog/images/resize.ts';
import type { ChangeSet } from '#lib/server/platform/files/change-set.ts';
import type { FieldValues } from './draft.ts';
import { groupPrefix } from './draft.server.ts';

const uploadLimits = { megabytes: 20, megapixels: 50 };

/** SVG is safe because the shop serves it with a policy that blocks scripts. See `immutableImageResponse`. */
const imageTypes = ['avif', 'gif', 'jpg', 'png', 'svg', 'webp'];

export interface Upload {
	type: string;
	bytes: Buffer;
}

export const formatUploadLimits = (locale: Locale): Record<keyof typeof uploadLimits, string> => ({
	megabytes: formatNumber(uploadLimits.megabytes, locale),
	megapixels: formatNumber(uploadLimits.megapixels, locale)
});

/** Reads the uploaded images. `problem` names the files that were refused. */
export async function readUploads(
	files: File[],
	locale: Locale
): Promise<{ uploads: Upload[]; problem: string }> {
	const uploads: Upload[] = [];
	const problems: string[] = [];
	for (const file of files) {
		const name = isolateTyped(file.name);
		const read = await readUpload(file).catch(() => undefined);
		if (read === 'large')
			problems.push(m.admin_product_fault_large({ name, ...formatUploadLimits(locale) }));
		else if (read) uploads.push(read);
		else problems.push(m.admin_product_fault_picture({ name }));
	}
	return { uploads, problem: problems.join(' ') };
}

/** Takes the type from the bytes, not the name, and checks the pixel count before decoding. */
async function readUpload(file: File): Promise<Upload | 'large' | undefined> {
	if (file.size > uploadLimits.megabytes * 2 ** 20) return 'large';
	const bytes = Buffer.from(await file.arrayBuffer());
	const { type = '', width, height } = imageSize(bytes);
	const limitInputPixels = uploadLimits.megapixels * 1e6;
	if (!imageTypes.includes(type)) return undefined;
	if (width * height > limitInputPixels) return 'large';
	const animated = canAnimate(type);
	const { pages = 1 } = animated ? await (await openImage(bytes)).metadata() : {};
	if (width * height * pages > limitInputPixels) return 'large';
	// A file that was cut short still has a valid header, so the image is decoded once.
	await (await openImage(bytes, { animated, limitInputPixels })).resize(16, 16).raw().toBuffer();
	return { type, bytes };
}

/**
 * Plans a product's images. They are initial in the order of their names, so putting one first
 * renumbers them all. Returns the new name of each image that stays, by its old name.
 */
export async function planImages(
	changes: ChangeSet,
	folder: string,
	{ images, values, uploads }: { images: Image[]; values: FieldValues; uploads: Upload[] }
): Promise<Map<string, string>> {
	const kept = images.filter(({ name }) => !values[`${groupPrefix('picture', name)}remove`]);
	const place = kept.findIndex(({ name }) => name === values.cover);
	if (place > 0) kept.unshift(...kept.splice(place, 1));
	const names = new Map(
		kept.map(({ name }, index) => [name, place > 0 ? withNumber(name, index + 1) : name])
	);

	const removedOrRenamed = images.filter(({ name }) => names.get(name) !== name);
	for (const { source } of removedOrRenamed) changes.remove(join(folder, basename(source)));
	for (const image of removedOrRenamed) {
		const name = names.get(image.name);
		if (name) changes.write(join(folder, name), await readImage(image));
	}

	const hashes = new Set(kept.map(({ hash }) => hash));
	let last = parse([...names.values()].at(-1) ?? '0').name;
	for (const { type, bytes } of uploads) {
		if (hashes.has(shortHash(bytes))) continue;
		hashes.add(shortHash(bytes));
		last = nextName(last);
		changes.write(join(folder, `${last}.${type}`), bytes);
	}
	return names;
}

const withNumber = (name: string, place: number): string =>
	/^\d+\D/.test(name) ? name.replace(/^\d+/, String(place)) : `${place}-${name}`;

/** A name that sorts after this one: `2-side` → `3`, `front` → `front1`. */
function nextName(name: string): string {
	const next = (digits: string): string => String(BigInt(digits) + 1n);
	const [place] = /^\d+/.exec(name) ?? [];
	return place ? next(place) : name.replace(/\d*$/, next);
}
