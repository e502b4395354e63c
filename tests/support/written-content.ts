import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { languages } from '#config';
import { hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { scratchFolder } from './processes.ts';

/** A folder for CONTENT_DIR, from `{ 'products/mug/product.yaml': '…' }`. */
export function writeContent(files) {
	const folder = scratchFolder();
	function write(more) {
		for (const [name, data] of Object.entries(more)) {
			mkdirSync(dirname(join(folder.path, name)), { recursive: true });
			writeFileSync(join(folder.path, name), data);
		}
	}
	write(files);
	return { ...folder, write };
}

/** An entry's texts. In each language its title is `id language`, and its slug `id-language`. */
export function textFiles(collection, id, tags = Object.keys(languages)) {
	return Object.fromEntries(
		tags.map((tag) => [
			`${collection}/${id}/${tag}.md`,
			`---\ntitle: ${id} ${tag}\nslug: ${id}-${tag.toLowerCase()}\nsummary: About ${id}\n---\n\nText.\n`
		])
	);
}

export function productFiles(id, { facts = '', tags } = {}) {
	return {
		[`products/${id}/product.yaml`]: `price: 20\nsku: SKU-${id}\n${facts}`,
		...textFiles('products', id, tags)
	};
}

/** The address of a product from `productFiles`. */
export function productPath(id, locale = defaultLocale) {
	const slug = `${id}-${locale.language.toLowerCase()}`;
	return hrefOf('/products/[slug]', { params: { slug }, locale });
}

/** Products named `item1`, `item2`… */
export function manyProductFiles(count, options) {
	const products = Array.from({ length: count }, (_, index) =>
		productFiles(`item${index + 1}`, options)
	);
	return Object.assign({}, ...products);
}

export const drawing =
	'<svg xmlns="http://www.w3.org/2000/svg" width="80" height="100"><circle r="50"/></svg>';

/** A picture whose left half is red and whose right half is blue. */
export function redAndBlue(width, height) {
	const half = { create: { width: width / 2, height, channels: 3, background: 'red' } };
	return sharp(half).extend({ right: width / 2, background: 'blue' });
}
