import { mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { languages } from '#config';
import { hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { scratchFolder } from './processes.ts';

function moveInto(target, source) {
	for (const name of readdirSync(source)) {
		const [from, to] = [join(source, name), join(target, name)];
		if (statSync(to, { throwIfNoEntry: false })?.isDirectory()) moveInto(to, from);
		else renameSync(from, to);
	}
}

/** A folder for CONTENT_DIR, from `{ 'products/mug/product.yaml': '…' }`. */
export function writeContent(files) {
	const folder = scratchFolder();
	/** Each file and each new folder appears whole, as a running shop may look at any moment. */
	function write(more) {
		const draft = scratchFolder();
		for (const [name, data] of Object.entries(more)) {
			mkdirSync(dirname(join(draft.path, name)), { recursive: true });
			writeFileSync(join(draft.path, name), data);
		}
		moveInto(folder.path, draft.path);
		draft.remove();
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

/** The path of a product from `productFiles`. */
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

/** An image whose left half is red and whose right half is blue. */
export function redAndBlue(width, height) {
	const half = { create: { width: width / 2, height, channels: 3, background: 'red' } };
	return sharp(half).extend({ right: width / 2, background: 'blue' });
}
