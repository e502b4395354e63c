// The types of the shop's content. A content source turns files or a back end's responses into these.
import type { z } from 'zod';
import type { pricingFields, productFields, variantFields } from './product-fields.ts';

/** An entry's texts in one language or region. A regional text holds only what differs. */
export interface Text {
	title?: string;
	slug?: string;
	formerSlugs?: string[];
	summary?: string;
	seoTitle?: string;
	seoDescription?: string;
	imageAlt?: string;
	/** Further words by which search finds a product, separated by commas. */
	keywords?: string;
	/** Markdown. */
	body?: string;
}

export interface Image {
	/** The file name, by which a variant refers to the image. */
	name: string;
	/** The hash of the bytes. It is part of the image's URL, which can therefore be cached for ever. */
	hash: string;
	width: number;
	height: number;
	/** Where the content source finds the bytes: a path or a URL. */
	source: string;
}

/** A product, category, page or journal post. */
export interface Entry {
	id: string;
	/** By language (`de`) or full locale (`de-CH`). */
	texts: Record<string, Text>;
	images: Image[];
}

type Parsed<Fields extends (...args: never[]) => z.ZodRawShape> = z.output<
	z.ZodObject<ReturnType<Fields>>
>;

export type Pricing = Parsed<typeof pricingFields>;

export type Variant = Parsed<typeof variantFields>;

export const taxClasses = ['standard', 'reduced', 'none'] as const;
export type TaxClass = (typeof taxClasses)[number];

/** Its other fields are listed in product-fields.ts. */
export interface Product extends Entry, Parsed<typeof productFields> {
	/** A product has at least one variant. */
	variants: Variant[];
}

/** A category or page, with its place in the menu. */
export interface Ordered extends Entry {
	order: number;
}

export interface Post extends Entry {
	date: string;
}

export interface Collections {
	products: Product;
	categories: Ordered;
	pages: Ordered;
	journal: Post;
}

export type Collection = keyof Collections;

export const collections: Collection[] = ['products', 'categories', 'pages', 'journal'];

export function findCollection(name: string | undefined): Collection | undefined {
	return collections.find((collection) => collection === name);
}

/** The page whose text the home route shows. It has no slug. */
export const homePageId = 'home';

export type Content = { [C in Collection]: Collections[C][] } & {
	/** By language or locale, then by key: the names of options, their values and materials. */
	labels: Record<string, Record<string, string>>;
	/** Changes whenever the content does, and is the same on every instance with the same content. */
	version: string;
};

/** Implement this to take the content from another back end. */
export interface ContentSource {
	/** Throws if the content is invalid or out of reach. */
	load(): Promise<Content>;
	readImage(image: Image): Promise<Buffer>;
	/** Calls back when `load` may have something new. Returns a function that stops watching. */
	watch(changed: () => unknown): () => void;
}
