// Downloads the images of imported products, and decides which image files to add, rename and
// remove.
import { writeFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { imageSize } from 'image-size';
import pLimit from 'p-limit';
import { uprightSize } from '#lib/server/platform/files/upright-size.ts';
import { shortHash } from '../content/folder.ts';
import { download } from '../content/api/client.ts';
import type { ProductMatch } from './match-products.ts';

/** The changes to one product's image files. */
export interface ImagePlan {
	/** The file name in the product's folder, by image URL. */
	files: Map<string, string>;
	/** The files to write: each new file name, with the path to copy it from. */
	copies: Map<string, string>;
	removed: string[];
}

const timeoutMs = 30_000;

// In `2-imported-1a2b3c4d.jpg`, 2 is the position in the gallery. The hash of the URL lets a later
// import recognize the image.
const importedName = /^\d+-imported-([0-9a-f]{8})\.\w+$/;
const hashUrl = (url: string): string => shortHash(url).slice(0, 8);

function listImageUrls({ exported }: ProductMatch): string[] {
	return [
		...new Set([...exported.images, ...exported.variants.map(({ image }) => image ?? '')])
	].filter(Boolean);
}

function findImportedFile(url: string, { existing }: ProductMatch): string | undefined {
	return existing?.images.find(({ name }) => importedName.exec(name)?.[1] === hashUrl(url))?.source;
}

/**
 * Returns the image URLs that no earlier import has downloaded, each with its product's row number.
 */
export function findMissingImages(matches: ProductMatch[]): Map<string, number> {
	return new Map(
		matches.flatMap((match) =>
			listImageUrls(match)
				.filter((url) => !findImportedFile(url, match))
				.map((url) => [url, match.exported.row])
		)
	);
}

/** For each URL, the path of the downloaded file or the error that stopped it. */
export type Downloads = Map<string, string | Error>;

export async function downloadImages(
	urls: string[],
	folder: string,
	progress?: (done: number, total: number) => void
): Promise<Downloads> {
	const downloads: Downloads = new Map();
	await pLimit(4).map(urls, async (url) => {
		downloads.set(url, await downloadImage(url, folder).catch((error: Error) => error));
		progress?.(downloads.size, urls.length);
	});
	return downloads;
}

async function downloadImage(url: string, folder: string): Promise<string> {
	if (!/^https?:\/\//i.test(url)) throw new Error('It is not a web address.');
	const headers = { 'user-agent': 'meridian', accept: 'image/jpeg,image/png,image/*' };
	const bytes = await download(new URL(url), headers, timeoutMs);
	const file = join(folder, `${shortHash(url)}.${detectImageType(bytes)}`);
	await writeFile(file, bytes);
	return file;
}

/**
 * Detects the type from the bytes, since a URL's extension can be wrong. SVG is refused because it
 * can contain scripts.
 */
function detectImageType(bytes: Buffer): string {
	try {
		const { type = '' } = imageSize(bytes);
		// This throws for a damaged image, which would otherwise fail the whole import when the content
		// is loaded.
		uprightSize(bytes);
		if (['avif', 'gif', 'jpg', 'png', 'webp'].includes(type)) return type;
	} catch {
		// An unreadable image gets the same error as an unsupported type.
	}
	throw new Error('It is not a JPEG, PNG, WebP, AVIF or GIF picture.');
}

/**
 * Images that were added by hand are never removed. Previously imported ones are removed only once
 * all the new ones are downloaded.
 */
export function planImages(match: ProductMatch, downloads: Downloads): ImagePlan {
	const existingNames = match.existing?.images.map(({ name }) => name) ?? [];
	const urls = listImageUrls(match);
	const files = new Map<string, string>();
	const copies = new Map<string, string>();
	for (const [index, url] of urls.entries()) {
		const source = findImportedFile(url, match) ?? downloads.get(url);
		if (typeof source !== 'string') continue;
		const name = `${index + 1}-imported-${hashUrl(url)}${extname(source)}`;
		files.set(url, name);
		if (!existingNames.includes(name)) copies.set(name, source);
	}
	const isComplete = urls.length > 0 && files.size === urls.length;
	const names = [...files.values()];
	const removed = existingNames.filter((name) => {
		const hash = importedName.exec(name)?.[1];
		return (
			hash && !names.includes(name) && (isComplete || names.some((kept) => kept.includes(hash)))
		);
	});
	return { files, copies, removed };
}
