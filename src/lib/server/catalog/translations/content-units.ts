// Lists the translatable fields of products, categories, pages and posts, and the labels of product
// options, and applies translations to them.
import MarkdownIt from 'markdown-it';
import {
	collections,
	type Collection,
	type Entry,
	type Text,
	homePageId
} from '../content/model.ts';
import { slugPattern } from '../content/schema.ts';
import type { TranslationProblem } from '../messages/validate.ts';
import { listSourceTags } from '../project/config.ts';
import { isLocalePrefix, findRouteByPath } from '../project/path-findings.ts';
import type { Shop } from '../project/read-shop.ts';
import { toOneLine, createUnit, type ApplyEdits, type TranslationUnit } from './unit.ts';

type Field = Exclude<keyof Text, 'formerSlugs'>;

const contexts: Record<Field, string> = {
	title: 'The heading.',
	keywords: 'Further words that shoppers search for, separated by commas. Not shown.',
	slug: 'The end of the URL: lower-case words joined by hyphens.',
	summary: 'Shown under the heading, and to search engines.',
	seoTitle: 'The title in search engines.',
	seoDescription: 'The description in search engines.',
	imageAlt: 'Describes the picture to someone who cannot see it.',
	body: 'Markdown. Keep the marks (#, -, *) and every (/link) as they are.'
};

/** The SEO fields, which a language may set even if the source does not. */
export const metaFields: string[] = ['seoTitle', 'seoDescription'] satisfies Field[];

export function listContentUnits({ config, content }: Shop, tag: string): TranslationUnit[] {
	return collections.flatMap((collection) =>
		content[collection].flatMap(({ id, texts }) => {
			// An entry that was never written in the default language is translated from one that it has.
			const preferred = listSourceTags(config, tag);
			const sources = preferred.some((from) => texts[from]?.title) ? preferred : Object.keys(texts);

			return (Object.keys(contexts) as Field[]).flatMap((part) => {
				const fallback = part === 'slug' && hasSlug(collection, id) ? id : undefined;
				const sourceTag = sources.find((from) => texts[from]?.[part]);
				const source = (sourceTag && texts[sourceTag]?.[part]) ?? fallback ?? '';
				const translation = texts[tag]?.[part] ?? '';
				if (!source && !translation && !metaFields.includes(part)) return [];
				const optional = part === 'slug' || (!source && !translation);
				const name = `${collection}/${id}`;
				return createUnit({
					kind: 'content',
					name,
					part,
					source,
					sourceTag,
					translation,
					context: contexts[part],
					optional
				});
			});
		})
	);
}

const emptyText: TranslationProblem = { cause: 'empty', text: 'It must not be empty.' };

export const applyContentEdits: ApplyEdits = function* (shop, tag, edits) {
	for (const collection of collections) {
		const entries = new Map<string, Entry>(
			shop.content[collection].map((entry) => [`${collection}/${entry.id}`, entry])
		);
		const idsBySlug = entryIdsBySlug(shop, collection, tag);

		for (const { unit, text } of edits) {
			const entry = entries.get(unit.name);
			if (!entry) continue;
			const field = unit.part as Field;
			const owner = idsBySlug.get(text) ?? entry.id;
			// The default language's text is the source, so there is nothing to compare it with.
			const isTranslation = tag !== shop.config.defaultLanguage;
			const problem =
				(field === 'title' && !text && !isTranslation && emptyText) ||
				(field === 'body' && text && isTranslation && validateMarkdown(text, unit.source)) ||
				(field === 'slug' &&
					text &&
					validateSlug(shop, collection, tag, text, owner === entry.id ? undefined : owner));
			if (problem) {
				yield [unit, problem];
				continue;
			}

			const own = (entry.texts[tag] ??= {});
			if (field === 'slug') {
				idsBySlug.set(text, entry.id);
				const former = [...(own.formerSlugs ?? []), own.slug ?? ''];
				if (own.slug && own.slug !== text) own.formerSlugs = former.filter((slug) => slug !== text);
			}
			if (text) own[field] = field === 'body' ? text : toOneLine(text);
			else delete own[field];
			if (Object.keys(own).length === 0) delete entry.texts[tag];
		}
	}
};

function validateSlug(
	{ config }: Shop,
	collection: Collection,
	tag: string,
	slug: string,
	owner?: string
): TranslationProblem | undefined {
	if (!slugPattern.test(slug))
		return { cause: 'slug', text: 'Use lower-case letters, digits and hyphens, such as blue-mug.' };
	const routes = [tag, ...Object.keys(config.languages)].map((other) =>
		findRouteByPath(config, `/${slug}`, other)
	);
	const atTopLevel = isLocalePrefix(config, slug) ? 'a locale' : routes.find(Boolean);
	const usedBy = owner ?? (collection === 'pages' ? atTopLevel : undefined);
	if (!usedBy) return undefined;
	return { cause: 'taken', text: `"${slug}" is also the URL of ${usedBy}. Change one.` };
}

const hasSlug = (collection: Collection, id: string): boolean =>
	collection !== 'pages' || id !== homePageId;

/** Maps each slug of a collection, in a language or region, to the id of its entry. */
export function entryIdsBySlug(
	{ config, content }: Shop,
	collection: Collection,
	tag: string
): Map<string, string> {
	const chain = [tag, ...listSourceTags(config, tag)];
	return new Map(
		content[collection]
			.filter(({ id }) => hasSlug(collection, id))
			.map(({ id, texts }) => [chain.map((from) => texts[from]?.slug).find(Boolean) ?? id, id])
	);
}

const markdown = new MarkdownIt();

/** The URLs of the shop's own pages and images in a text. Links to other sites may differ by language. */
function listInternalUrls(text: string): string[] {
	return markdown
		.parse(text, {})
		.flatMap((block) => block.children ?? [])
		.map((token) => String(token.attrGet('href') ?? token.attrGet('src') ?? ''))
		.filter((url) => url && !/^([a-z]+:|#)/i.test(url));
}

/** Checks that a translated body keeps the `{{placeholders}}` and internal links of its source. */
function validateMarkdown(body: string, source: string): TranslationProblem | undefined {
	const placeholder = source.match(/\{\{\w+\}\}/g)?.find((token) => !body.includes(token));
	if (placeholder) {
		const text = `It lacks ${placeholder}, which the source has. Words in braces stay untranslated.`;
		return { cause: 'lacks', about: [placeholder], text };
	}
	const found = listInternalUrls(body);
	const missing = listInternalUrls(source).filter((url) => !found.includes(url));
	if (missing.length === 0) return undefined;
	return {
		cause: 'lacks',
		about: missing.map((url) => `[…](${url})`),
		text: `It lacks [words](${missing.join(') and [words](')}), which the source has. Links stay untranslated.`
	};
}

const labelContext = 'The name of a product option, one of its values, or a material.';

export function listLabelUnits(
	{ config, content: { labels } }: Shop,
	tag: string
): TranslationUnit[] {
	const sources: Record<string, string> = Object.assign(
		{},
		...listSourceTags(config, tag)
			.reverse()
			.map((from) => labels[from])
	);
	const own = new Map(Object.entries(labels[tag] ?? {}));
	return Object.entries(sources).map(([name, source]) => {
		const sourceTag = listSourceTags(config, tag).find((from) => labels[from]?.[name]);
		const translation = own.get(name) ?? '';
		return createUnit({
			kind: 'label',
			name,
			part: '',
			source,
			sourceTag,
			translation,
			context: labelContext
		});
	});
}

export const applyLabelEdits: ApplyEdits = function* ({ config, content: { labels } }, tag, edits) {
	for (const { unit, text } of edits) {
		if (text) (labels[tag] ??= {})[unit.name] = toOneLine(text);
		else if (tag !== config.defaultLanguage) delete labels[tag]?.[unit.name];
		else yield [unit, { cause: 'empty', text: 'It must not be empty.' }];
	}
};
