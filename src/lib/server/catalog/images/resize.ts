import type { Sharp, SharpOptions } from 'sharp';
import { log } from '#lib/runtime/log.ts';
import { readImage } from '../content/index.ts';
import type { Image } from '../content/model.ts';
import { renderedOnce } from './rendered.ts';

/** Opens an image upright. sharp is loaded here, on first use, because it costs memory. */
export async function openImage(bytes: Buffer, options: SharpOptions = {}): Promise<Sharp> {
	const { default: sharp } = await import('sharp');
	// Results are kept on disk, so sharp's own cache would only hold memory.
	sharp.cache(false);
	// Many cameras write files with harmless flaws, which the default would refuse.
	return sharp(bytes, { autoOrient: true, failOn: 'error', ...options });
}

/** Whether a file type, or a file name's ending, is one whose animation the shop keeps. */
export const canAnimate = (type: string): boolean => /(^|\.)(gif|webp)$/i.test(type);

/** An image as WebP, without its metadata, which can hold the place where a photo was taken. */
export function resizeImage(image: Image, width: number): Promise<Buffer> {
	const animated = canAnimate(image.name);
	return renderedOnce(`${image.hash}-${width}${animated ? '-frames' : ''}.webp`, async () => {
		const bytes = await readImage(image);
		const render = async (options?: SharpOptions): Promise<Buffer> =>
			(await openImage(bytes, options)).resize({ width }).webp({ quality: 80 }).toBuffer();
		if (!animated) return render();
		// All frames together may be over sharp's limit of pixels.
		return render({ animated }).catch(({ message }: Error) => {
			log().warn({ cause: `${image.name}: ${message}` }, 'An animation is shown as a still image');
			return render();
		});
	});
}

/** An SVG is cached like a resized image, so that it survives an outage of the content API. */
export function readSvg(image: Image): Promise<Buffer> {
	return renderedOnce(`${image.hash}.svg`, () => readImage(image));
}
