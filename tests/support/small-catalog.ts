import { defaultLanguage } from '#config';
import { hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { writeContent } from './written-content.ts';

/** A content folder with a cup and a jug, so that a test does not depend on what the shop sells. */
export function smallCatalog() {
	const folder = writeContent({});
	const write = (file, text) => folder.write({ [file]: text });
	const name = (id, title) =>
		write(
			`products/${id}/${defaultLanguage}.md`,
			`---\ntitle: ${title}\nslug: ${id}\n---\nText.\n`
		);

	for (const id of ['cup', 'jug']) {
		write(`products/${id}/product.yaml`, `sku: ${id.toUpperCase()}\nprice: 20\nstock: 50\n`);
		name(id, `The ${id}`);
	}
	return { ...folder, write, name };
}

export const productPath = (slug, locale = defaultLocale) =>
	hrefOf('/products/[slug]', { params: { slug }, locale });
