// Generates slugs and SKUs for new products and categories.
import { shortHash } from '../content/folder.ts';
import { slugPattern } from '../content/schema.ts';

/** Short enough for a folder name, even at four bytes a letter. */
const maxLength = 60;

/**
 * Makes a slug that is safe as a folder name and in a URL, in any script: `Café Mug` → `café-mug`.
 */
export function slugify(text: string): string {
	const words = text
		.normalize('NFKC')
		.toLowerCase()
		.replace(/['’]|(?<=i)\u0307/g, '')
		.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*/gu);
	const slug = words?.join('-') ?? '';
	if (!slugPattern.test(slug)) return shortHash(text).slice(0, 8);
	// Windows reserves these names for devices.
	if (/^(con|prn|aux|nul|com\d|lpt\d)$/.test(slug)) return `${slug}-1`;
	return Buffer.byteLength(slug) > 200 ? shorten(slug) : slug;
}

/**
 * Generates a SKU for a variant that has none. The same input always gives the same SKU, so a
 * second import finds the variant again.
 */
export function generateSku(base: string, values: string[]): string {
	// The hash distinguishes values that differ only in punctuation, such as 1/2 and 1.2.
	const parts = values.map((value) =>
		/^[\p{L}\p{M}\p{N} -]+$/u.test(value)
			? slugify(value)
			: `${slugify(value)}-${shortHash(value).slice(0, 4)}`
	);
	const sku = [base, ...parts].join('-');
	return sku.length > maxLength ? shorten(sku) : sku;
}

function shorten(name: string): string {
	const start = name.slice(0, maxLength - 9).replace(/[\ud800-\udbff]$/, '');
	return `${start}-${shortHash(name).slice(0, 8)}`;
}

/** Returns `name`, or else the first free one of `name-2`, `name-3`…, and adds it to `taken`. */
export function reserveSlug(name: string, taken: Map<string, number>): string {
	let free = name;
	let count = taken.get(name) ?? 1;
	while (taken.has(free)) free = `${name}-${++count}`;
	taken.set(free, 1).set(name, count);
	return free;
}
