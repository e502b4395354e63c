import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { openImage } from '#lib/server/catalog/images/resize.ts';
import { uprightSize } from './upright-size.ts';

describe.each(['jpeg', 'png', 'webp', 'avif'])(
	'a %s image is declared with the size in which it is served',
	(format) => {
		test.each([undefined, 1, 2, 3, 5, 6, 7, 8])('with EXIF orientation %s', async (orientation) => {
			const picture = sharp({ create: { width: 40, height: 20, channels: 3, background: 'red' } });
			if (orientation) picture.withMetadata({ orientation });
			const bytes = await picture.toFormat(format).toBuffer();

			const { info } = await (await openImage(bytes)).toBuffer({ resolveWithObject: true });
			expect(uprightSize(bytes)).toEqual({ width: info.width, height: info.height });
			expect(info.width).toBe(orientation > 4 ? 20 : 40);
		});
	}
);
