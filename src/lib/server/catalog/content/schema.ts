// The format of the files in content/. Every scalar arrives as text (see `parseYaml`), so these
// schemas do their own conversions.
import { z } from 'zod';
import { baseCurrency, currencies } from '#config';
import { taxClasses } from './model.ts';
import { productFields, variantFields, type ValueSchemas } from './product-fields.ts';

const text = z.string({
	error: 'Write some text here. Put it in quotes if it starts with [ or {.'
});

const matching = (pattern: RegExp, error: string): z.ZodString =>
	z.string({ error }).regex(pattern, { error });

export const wholeNumber = matching(/^\d{1,9}$/, 'Write a whole number, such as 12.').transform(
	Number
);

export const day = z.iso.date({ error: 'Write a date as year-month-day, such as 2026-03-31.' });

export const slugPattern = /^[\p{Ll}\p{Lo}\p{Lm}\p{N}][\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}_・-]*$/u;

const slug = matching(slugPattern, 'Use lower-case letters, digits and hyphens, such as blue-mug.');

/** Accepts `24.50` or `24,50`. The amount stays a string, so that no float can round it. */
export function amountIn(currency: string): z.ZodType<string> {
	const decimals = currencies[currency]?.decimals ?? 2;
	return matching(
		/^\d{1,9}([.,]\d+)?$/,
		'Write an amount with no currency sign or thousands separator, such as 1234.50.'
	)
		.refine(
			(value) =>
				!/^[1-9]\d{0,2},\d{3}$/.test(value) &&
				!(decimals < 3 && /^[1-9]\d{0,2}\.\d{3}$/.test(value)),
			{
				error: 'The separator could mark thousands or decimals. Write 1234 or 1.23.',
				abort: true
			}
		)
		.transform((value) => value.replace(',', '.'))
		.refine((value) => (value.split('.')[1] ?? '').replace(/0+$/, '').length <= decimals, {
			error: `${currency} has ${decimals} decimals. Round the amount.`
		});
}

/** An object with these fields. An unknown name is most likely a typo, so the error lists the known ones. */
function fields<Shape extends z.ZodRawShape>(
	shape: Shape
): z.ZodType<z.output<z.ZodObject<Shape, z.core.$strict>>> {
	const known = Object.keys(shape).join(', ');
	const strict = z.strictObject(shape, {
		error: (issue) =>
			issue.code === 'unrecognized_keys'
				? `"${issue.keys.join('", "')}" is not known here. Use one of: ${known}.`
				: `Write "name: value" lines here, with names from: ${known}.`
	});
	const names = new Map(Object.keys(shape).map((name) => [name.toLowerCase(), name]));
	const respell = (name: string): string =>
		names.get(name.toLowerCase().replace(/[ _-]/g, '')) ?? name;

	// `Sale price` is read as `salePrice`, unless the file has both.
	return z.preprocess((given) => {
		if (
			!given ||
			typeof given !== 'object' ||
			Array.isArray(given) ||
			Object.keys(given).every((name) => name in shape)
		)
			return given;
		return Object.fromEntries(
			Object.entries(given).map(([name, value]) => [
				respell(name) in given ? name : respell(name),
				value
			])
		);
	}, strict);
}

// A price in a currency that the shop does not use is kept, so that removing a market breaks nothing.
const fixedPrices = z
	.record(matching(/^[A-Z]{3}$/, ''), z.unknown(), {
		error: 'Write amounts by currency code, such as { EUR: 26 }.'
	})
	.pipe(
		z
			.object(
				Object.fromEntries(Object.keys(currencies).map((code) => [code, amountIn(code).optional()]))
			)
			.catchall(amountIn(''))
	) as z.ZodType<Record<string, string>>;

export const skuCode = matching(
	/^\S(.{0,62}\S)?$/,
	'Write a code of up to 64 characters, such as MUG-SAGE.'
);

const yamlValues: ValueSchemas = {
	text,
	boolean: z.stringbool({ error: 'Write true or false.' }),
	count: wholeNumber,
	day,
	amount: amountIn(baseCurrency),
	amountsByCurrency: fixedPrices,
	sku: skuCode,
	options: z.record(z.string(), text, { error: 'Write options such as { size: large }.' }),
	taxClass: z.enum(taxClasses, { error: `Write one of: ${taxClasses.join(', ')}.` })
};

const variant = fields(variantFields(yamlValues));

const ordered = fields({ order: wholeNumber.default(1000) });

/** For each collection, the YAML file that holds the fields that are the same in every language. */
export const dataFiles = {
	products: {
		name: 'product.yaml',
		schema: fields({
			...productFields(yamlValues),
			sku: skuCode.optional(),
			stock: wholeNumber.optional(),
			variants: z
				.array(variant, { error: 'Write a list, each item starting with "- sku:".' })
				.optional()
		}).transform(({ sku, stock, variants, ...product }, context) => {
			if (!sku === !variants?.length) {
				context.addIssue({
					code: 'custom',
					path: ['sku'],
					message: 'Give either one sku, or a list of variants.'
				});
			} else if (!sku && stock !== undefined) {
				context.addIssue({
					code: 'custom',
					path: ['stock'],
					message: 'Move it to each of the variants.'
				});
			}
			return { ...product, variants: sku ? [{ sku, options: {}, stock }] : (variants ?? []) };
		})
	},
	categories: { name: 'category.yaml', schema: ordered },
	pages: { name: 'page.yaml', schema: ordered },
	journal: { name: 'post.yaml', schema: fields({ date: day }) }
};

export const textSchema = fields({
	title: text.optional(),
	slug: slug.optional(),
	formerSlugs: z
		.preprocess(
			(given) => (typeof given === 'string' ? [given] : given),
			z.array(slug, { error: 'Write a list, such as [old-name].' })
		)
		.optional(),
	summary: text.optional(),
	seoTitle: text.optional(),
	seoDescription: text.optional(),
	imageAlt: text.optional(),
	keywords: z
		.preprocess((given) => (Array.isArray(given) ? given.join(', ') : given), text)
		.optional()
});

export const labelsSchema = z.record(z.string(), text, { error: 'Write "key: Text" lines.' });
