import sharp from 'sharp';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bridge } from '#lib/runtime/bridge.ts';
import { productFiles, writeContent } from '../../../../../tests/support/written-content.ts';
import { getCatalog, startContent } from '../content/index.ts';
import { resizeImage } from './resize.ts';

test('an animated GIF or WebP still moves after it is resized', async () => {
	const frames = await Promise.all(
		['red', 'green', 'blue'].map((background) =>
			sharp({ create: { width: 320, height: 200, channels: 3, background } })
				.png()
				.toBuffer()
		)
	);
	const delay = [100, 200, 300];
	const animation = (format) =>
		sharp(frames, { join: { animated: true } })
			.toFormat(format, { delay })
			.toBuffer();
	const content = writeContent({
		...productFiles('top'),
		'products/top/1.GIF': await animation('gif'),
		'products/top/2.webp': await animation('webp')
	});
	const data = writeContent({});
	vi.stubEnv('CONTENT_DIR', content.path);
	vi.stubEnv('DATA_DIR', data.path);
	onTestFinished(async () => {
		for (const stop of bridge.onShutdown) await stop();
		for (const folder of [content, data]) folder.remove();
	});
	await startContent();

	const { images } = getCatalog().products[0];
	const size = { width: 320, height: 200 };
	expect(images).toMatchObject([size, size]);
	for (const image of images) {
		const served = await sharp(await resizeImage(image, 160)).metadata();
		expect(served).toMatchObject({ format: 'webp', width: 160, height: 100, pages: 3, delay });
	}
});
