// Renders the Markdown body of a product, page or post, as HTML or as plain text.
import MarkdownIt from 'markdown-it';
import { brand, invoice } from '#config';
import { matchRoute, splitPath } from '#lib/i18n/parse-url.ts';
import { formatNumber } from '#lib/i18n/format.ts';
import { type Locale, defaultLocale } from '#lib/i18n/locale.ts';
import type { Localized } from '#lib/i18n/localized.ts';
import { collectionForRoute, findTarget, targetHref } from '../content/urls.ts';
import type { Catalog } from '../content/catalog.ts';
import { returnDays, seller } from '../content/legal.ts';
import { localizedText } from '../content/localize.ts';
import type { Entry } from '../content/model.ts';
import { coverPicture, type Picture, pictureOf } from '../images/picture.ts';
import { sellerLines } from './seller-lines.ts';

export interface Article {
	title: Localized;
	summary: Localized;
	body: Localized;
	picture?: Picture;
	alt: Localized;
}

export function presentArticle(catalog: Catalog, entry: Entry, locale: Locale): Article {
	return {
		title: localizedText(entry, 'title', locale),
		summary: localizedText(entry, 'summary', locale),
		body: renderBody(catalog, entry, locale),
		picture: coverPicture(entry, locale),
		alt: localizedText(entry, 'imageAlt', locale)
	};
}

const escapeMarkdown = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

const placeholders = new Map<string, (locale: Locale) => string>([
	['shop', () => escapeMarkdown(brand.name)],
	['email', () => escapeMarkdown(brand.email)],
	['seller', (locale) => sellerLines(seller, locale).map(escapeMarkdown).join('\\\n')],
	['returnDays', (locale) => formatNumber(returnDays, locale)],
	['dueDays', (locale) => formatNumber(invoice.dueDays, locale)]
]);

/** Fills placeholders such as `{{email}}` from the config, so that no page has to repeat its values. */
export function fillPlaceholders(markdown: string, locale: Locale): string {
	return markdown.replace(
		/\{\{(\w+)\}\}/g,
		(token, name) => placeholders.get(name)?.(locale) ?? token
	);
}

// The defaults escape raw HTML and refuse `javascript:` links, so the result is safe in `{@html}`.
const markdown = new MarkdownIt();

/** An entry's body as HTML, with its links in this locale and its own images resized. */
function renderBody(catalog: Catalog, entry: Entry, locale: Locale): Localized {
	const body = localizedText(entry, 'body', locale);
	const blocks = markdown.parse(fillPlaceholders(body.text, locale), {});

	for (const token of blocks.flatMap((block) => block.children ?? [])) {
		if (token.type === 'link_open') {
			token.attrSet('href', localizeLink(catalog, String(token.attrGet('href')), locale));
		} else if (token.type === 'image') {
			const image = entry.images.find(({ name }) => encodeURI(name) === token.attrGet('src'));
			if (!image) continue;
			const attributes = {
				...pictureOf(image, locale),
				sizes: '(min-width: 44rem) 42rem, 100vw',
				loading: 'lazy'
			};
			for (const [name, value] of Object.entries(attributes)) token.attrSet(name, String(value));
		}
	}
	return { ...body, text: markdown.renderer.render(blocks, markdown.options, {}) };
}

/** The first paragraph of an entry's body that has words, as plain text. */
export function firstParagraph(entry: Entry, locale: Locale): string {
	const blocks = markdown.parse(
		fillPlaceholders(localizedText(entry, 'body', locale).text, locale),
		{}
	);
	const paragraphs = blocks
		.filter((_, at) => blocks[at - 1]?.type === 'paragraph_open')
		.map(({ children }) => (children ?? []).map(tokenText).join('').trim());
	return paragraphs.find(Boolean) ?? '';
}

/** An entry's body as plain paragraphs, each a list of its lines, for mail. */
export function plainParagraphs(entry: Entry, locale: Locale): string[][] {
	return markdown
		.parse(fillPlaceholders(localizedText(entry, 'body', locale).text, locale), {})
		.flatMap(({ children }) => (children ? [children] : []))
		.map((tokens) => tokens.map((token) => (token.type === 'hardbreak' ? '\n' : tokenText(token))))
		.map((words) => words.join('').split('\n'));
}

function tokenText({ type, content }: { type: string; content: string }): string {
	if (type.endsWith('break')) return ' ';
	return type === 'image' ? '' : content;
}

/** `/products/stoneware-mug`, written once with the folder's name, becomes this locale's URL. */
function localizeLink(catalog: Catalog, link: string, locale: Locale): string {
	const [, path, query = ''] = /^(\/(?!\/)[^?#]*)(.*)$/.exec(link) ?? [];
	const page = path && matchRoute(splitPath(path), defaultLocale);
	if (!page) return link;
	const collection = collectionForRoute(page.route);
	const entry = collection && catalog.byId(collection, page.params.slug ?? '');
	const target = entry ? { ...page, entry } : findTarget(catalog, page, defaultLocale);
	return target ? targetHref(target, locale, { query }) : link;
}
