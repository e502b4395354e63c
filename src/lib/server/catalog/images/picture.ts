// The URLs and sizes in which an image is served.
import { href } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Entry, Image } from '../content/model.ts';

/** What an `<img>` needs. */
export interface Picture {
	src: string;
	srcset?: string;
	width: number;
	height: number;
}

const widths = [160, 320, 480, 720, 1080, 1600];

export const vectorFile = 'original.svg';

export function isVector(image: Image): boolean {
	return /\.svg$/i.test(image.name);
}

/** The only sizes that are ever made, so that junk requests cannot fill the disk. */
export function servedWidths({ width }: Image): number[] {
	return [...new Set(widths.map((step) => Math.min(step, width)))];
}

function fileHref({ hash }: Image, file: string, locale: Locale): string {
	return href('/images/[hash]/[file]', { params: { hash, file }, locale });
}

export function largestHref(image: Image, locale: Locale): string {
	return fileHref(
		image,
		isVector(image) ? vectorFile : `${servedWidths(image).at(-1)}.webp`,
		locale
	);
}

export function pictureOf(image: Image, locale: Locale): Picture {
	const { width, height } = image;
	const url = (file: string): string => fileHref(image, file, locale);
	if (isVector(image)) return { src: url(vectorFile), width, height };

	const srcset = servedWidths(image)
		.map((size) => `${url(`${size}.webp`)} ${size}w`)
		.join(', ');
	return { src: url(`${Math.min(720, width)}.webp`), srcset, width, height };
}

/** An entry's first image. */
export function coverPicture({ images: [image] }: Entry, locale: Locale): Picture | undefined {
	return image && pictureOf(image, locale);
}
