import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { attributesOf } from '../support/crawl.ts';
import { requestUrl } from '../support/http.ts';
import { startShop } from '../support/shop.ts';
import {
	drawing,
	productFiles,
	productPath,
	redAndBlue,
	textFiles,
	writeContent
} from '../support/written-content.ts';
import { hrefOf } from '#lib/i18n/href.ts';

let content, shop;

beforeAll(async () => {
	const landscape = await redAndBlue(2000, 1000).png().toBuffer();
	content = writeContent({
		...productFiles('photo'),
		'products/photo/IMG 1.JPG': await sharp(landscape)
			.withMetadata({ orientation: 6 })
			.jpeg()
			.toBuffer(),
		...productFiles('logo'),
		'products/logo/1.png': await redAndBlue(200, 100).ensureAlpha(0.5).png().toBuffer(),
		...productFiles('drawn'),
		'products/drawn/1.svg': drawing,
		...productFiles('turned'),
		'products/turned/1.avif': await sharp(await redAndBlue(200, 100).png().toBuffer())
			.withMetadata({ orientation: 6 })
			.avif()
			.toBuffer(),
		...productFiles('bare'),
		'journal/news/post.yaml': 'date: 2026-01-01',
		...textFiles('journal', 'news')
	});
	shop = await startShop({ CONTENT_DIR: content.path });
});

afterAll(async () => {
	await shop?.stop();
	content.remove();
});

async function mainImage(id) {
	const { text } = await requestUrl(shop, productPath(id, defaultLocale));
	return attributesOf(text, 'main img')[0];
}

async function shareImageUrl(path) {
	return attributesOf((await requestUrl(shop, path)).text, '[property="og:image"]')[0].content;
}

async function download(url) {
	const response = await fetch(new URL(url, shop.url));
	expect(response.status).toBe(200);
	return { headers: response.headers, bytes: Buffer.from(await response.arrayBuffer()) };
}

test('a photograph is served upright as WebP in each size of its srcset, without metadata', async () => {
	const { srcset, width, height } = await mainImage('photo');
	expect([width, height]).toEqual(['1000', '2000']);

	for (const [url, size] of srcset.split(', ').map((part) => part.split(' '))) {
		const { bytes, headers } = await download(url);
		const picture = await sharp(bytes).metadata();
		expect(picture).toMatchObject({
			format: 'webp',
			width: parseInt(size),
			height: parseInt(size) * 2
		});
		expect(picture.exif).toBeUndefined();
		expect(headers.get('cache-control')).toContain('immutable');

		const topRight = sharp(bytes).extract({ left: picture.width - 1, top: 0, width: 1, height: 1 });
		const [red, , blue] = await topRight.raw().toBuffer();
		expect(red - blue).toBeGreaterThan(200);
	}
});

test('a rotated AVIF photo is declared and served upright', async () => {
	const { src, width, height } = await mainImage('turned');
	expect([width, height]).toEqual(['100', '200']);
	const { bytes } = await download(src);
	expect(await sharp(bytes).metadata()).toMatchObject({ width: 100, height: 200 });
});

test('a small PNG is not enlarged, and stays transparent', async () => {
	const { bytes } = await download((await mainImage('logo')).src);
	expect(await sharp(bytes).metadata()).toMatchObject({ width: 200, hasAlpha: true });
});

test('an SVG is served as it is, and may run no script', async () => {
	const { bytes, headers } = await download((await mainImage('drawn')).src);
	expect(String(bytes)).toBe(drawing);
	expect(headers.get('content-type')).toBe('image/svg+xml');
	expect(headers.get('content-security-policy')).toMatch(/default-src 'none'.*sandbox/);
});

test('a made-up size is a 404 that leaves nothing on disk', async () => {
	const { src } = await mainImage('photo');
	await download(src);
	const kept = readdirSync(join(shop.dataDir, 'images'));
	for (const file of ['321.webp', '0320.webp', '1600.webp', '320.png', 'original.svg', '-1.webp']) {
		expect((await requestUrl(shop, src.replace(/[^/]+$/, file))).status, file).toBe(404);
	}
	expect(readdirSync(join(shop.dataDir, 'images'))).toEqual(kept);
});

test.each(listed)(
	'products, posts and other pages have a 1200×630 share image in $tag',
	async (locale) => {
		const post = hrefOf('/journal/[slug]', {
			params: { slug: `news-${locale.language.toLowerCase()}` },
			locale
		});
		const paths = [
			productPath('photo', locale),
			productPath('bare', locale),
			post,
			hrefOf('/products', { locale })
		];
		for (const path of paths) {
			const { bytes } = await download(await shareImageUrl(path));
			expect(await sharp(bytes).metadata()).toMatchObject({
				format: 'jpeg',
				width: 1200,
				height: 630
			});
		}
	}
);

test('a renamed product gets a new share image, to which the old URL leads', async () => {
	const path = productPath('drawn', defaultLocale);
	const old = await shareImageUrl(path);
	const before = await download(old);
	const [[file, text]] = Object.entries(textFiles('products', 'drawn', [defaultLocale.language]));
	content.write({ [file]: text.replace('title: drawn', 'title: Renamed') });

	await expect.poll(() => shareImageUrl(path)).not.toBe(old);
	const after = await download(await shareImageUrl(path));
	expect(after.bytes.equals(before.bytes)).toBe(false);
	expect((await download(old)).bytes.equals(after.bytes)).toBe(true);
});
