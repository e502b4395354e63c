import { join } from 'node:path';
import { defaultLanguage } from '#config';
import { matchRoute } from '#lib/i18n/parse-url.ts';
import { findLocale, locales, type Locale } from '#lib/i18n/locale.ts';
import { contentRoutes } from './urls.ts';
import { localizedSlug } from './localize.ts';
import { collections, homePageId, type Collection, type Content, type Pricing } from './model.ts';
import type { Problem } from './problems.ts';
import { dataFiles } from './schema.ts';

/** Checks what no single file shows: references between entries, and clashing SKUs and slugs. */
export function validateContent(content: Content, root: string): Problem[] {
	return [
		...productProblems(content),
		...collections.flatMap((collection) => [
			...titleProblems(content, collection),
			...slugProblems(content, collection)
		])
	].map((problem) => ({ ...problem, file: join(root, problem.file) }));
}

function* titleProblems(content: Content, collection: Collection): Generator<Problem> {
	for (const { id, texts } of content[collection]) {
		if (Object.values(texts).some(({ title }) => title)) continue;
		const file = `${collection}/${id}/${defaultLanguage}.md`;
		yield { file, field: 'title', message: 'Give a title, between two lines of "---" at the top.' };
	}
}

function* productProblems({ products, categories }: Content): Generator<Problem> {
	const categoryIds = new Set(categories.map(({ id }) => id));
	const choices = [...categoryIds].slice(0, 20).join(', ');
	const skus = new Map<string, string>();

	for (const product of products) {
		const file = `products/${product.id}/${dataFiles.products.name}`;
		if (product.category && !categoryIds.has(product.category)) {
			const message = `There is no category "${product.category}". Make its folder in categories${choices && `, or use one of: ${choices}`}.`;
			yield { file, field: 'category', message };
		}
		yield* saleProblems(product, file);

		for (const variant of product.variants) {
			const { sku, image } = variant;
			if (skus.has(sku))
				yield { file, field: 'sku', message: `${skus.get(sku)} uses ${sku} too. Change one.` };
			skus.set(sku, product.id);
			if (!variant.price && !product.price)
				yield { file, field: 'price', message: `Give ${sku} a price, such as 24.50.` };
			yield* saleProblems({ price: product.price, ...variant }, file);
			if (image && !product.images.some(({ name }) => name === image)) {
				yield { file, field: 'image', message: `Put ${image} in this folder, or remove the line.` };
			}
		}
	}
}

function* saleProblems(pricing: Pricing, file: string): Generator<Problem> {
	const { price, salePrice, saleStarts, saleEnds } = pricing;
	if (saleStarts && saleEnds && saleEnds < saleStarts)
		yield { file, field: 'saleEnds', message: `Make it ${saleStarts} or later.` };
	if (Number(salePrice) >= Number(price)) {
		yield {
			file,
			field: 'salePrice',
			message: `Make it less than the price, ${price}, or remove it.`
		};
	}
}

function* slugProblems(content: Content, collection: Collection): Generator<Problem> {
	const entries = content[collection].filter(
		({ id }) => collection !== 'pages' || id !== homePageId
	);
	const tags = new Set<string>();
	for (const { texts } of entries) for (const tag in texts) tags.add(tag);
	const distinct = locales.filter(({ id, tag, language }) => tag === language || tags.has(id));

	for (const locale of distinct) {
		const owners = new Map<string, string>();
		for (const entry of entries) {
			const slug = localizedSlug(entry, locale).toLowerCase();
			const clash =
				owners.get(slug) ?? (collection === 'pages' ? findClashingRoute(slug, locale) : undefined);
			owners.set(slug, entry.id);
			if (!clash) continue;
			const file = `${collection}/${entry.id}/${locale.chain.find((tag) => entry.texts[tag]) ?? locale.tag}.md`;
			yield {
				file,
				field: 'slug',
				message: `"${slug}" is also the URL of ${clash} in ${locale.tag}. Change one.`
			};
		}
	}
}

/** Content pages share the top level with path words and locale prefixes. */
function findClashingRoute(slug: string, locale: Locale): string | undefined {
	if (findLocale(slug)) return 'a locale';
	const route = matchRoute([slug], locale)?.route;
	return route === contentRoutes.pages ? undefined : route;
}
