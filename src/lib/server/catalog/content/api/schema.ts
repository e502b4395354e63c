// What the content API sends, and what a back end must send. Unknown fields are ignored.
import { z } from 'zod';
import { taxClasses } from '../model.ts';
import { productFields, variantFields, type ValueSchemas } from '../product-fields.ts';
import { slugPattern } from '../schema.ts';

const version = z.string().min(1).max(200).describe('Changes whenever any content does.');

const tag = z
	.string()
	.regex(/^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$/, 'Expected a tag such as de or de-CH');

const slug = z.string().regex(slugPattern, 'Expected lower-case letters, digits and hyphens');

const amount = z.string().regex(/^\d{1,9}(\.\d{1,4})?$/, 'Expected an amount such as "24.50"');

const text = z.object({
	title: z.string().optional(),
	slug: slug.optional(),
	formerSlugs: z.array(slug).optional(),
	summary: z.string().optional(),
	seoTitle: z.string().optional(),
	seoDescription: z.string().optional(),
	imageAlt: z.string().optional(),
	keywords: z.string().describe('Separated by commas.').optional(),
	body: z.string().describe('Markdown.').optional()
});

const image = z.object({
	name: z.string().min(1).describe('A name that ends in .svg marks a vector.'),
	hash: z
		.string()
		.regex(/^[\w-]{8,128}$/)
		.describe('Changes whenever the picture does.'),
	width: z.int().positive(),
	height: z.int().positive(),
	url: z.string().min(1).describe('Absolute, or relative to the API.')
});

const entry = z.object({
	id: z
		.string()
		.regex(/^[^./\\][^/\\]{0,254}$/, 'Expected a name without slashes or a leading dot'),
	texts: z.record(tag, text),
	images: z.array(image).default([])
});

const jsonValues: ValueSchemas = {
	text: z.string(),
	boolean: z.boolean(),
	count: z.int().nonnegative(),
	day: z.iso.date(),
	amount,
	amountsByCurrency: z.record(z.string().regex(/^[A-Z]{3}$/), amount),
	sku: z.string().min(1).max(64),
	options: z.record(z.string(), z.string()),
	taxClass: z.enum(taxClasses)
};

const product = entry.extend({
	...productFields(jsonValues),
	variants: z.array(z.object(variantFields(jsonValues))).min(1)
});

const ordered = entry.extend({ order: z.int().default(1000) });

const paged = { version, pageCount: z.int().min(0).max(10_000) };

/** Each response, by its path under the API's URL. `index` is that URL itself. */
export const replies = {
	index: z.object({ version, baseCurrency: z.string() }),
	labels: z.object({ version, labels: z.record(tag, z.record(z.string(), z.string())) }),
	products: z.object({ ...paged, items: z.array(product) }),
	categories: z.object({ ...paged, items: z.array(ordered) }),
	pages: z.object({ ...paged, items: z.array(ordered) }),
	journal: z.object({ ...paged, items: z.array(entry.extend({ date: z.iso.date() })) })
};

export type ApiResponses = { [Name in keyof typeof replies]: z.infer<(typeof replies)[Name]> };
