import { selectAll } from 'css-select';
import { Text, type AnyNode, Element, type Document } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';
import { parseUrl } from '../../src/lib/i18n/parse-url.ts';
import { hrefOf } from '../../src/lib/i18n/href.ts';
import { findLocale, listed, type Locale } from '../../src/lib/i18n/locale.ts';
import { isLocalized } from '../../src/lib/i18n/routes.ts';
import type { LinkRewriter } from './file-paths.ts';

type Select = (selector: string) => Element[];

// A page without scripts works as it does with JavaScript off, and requests no data from a server.
const serverOnlySelector =
	'[data-needs-server], form, script:not([type="application/ld+json"]), link[rel=modulepreload]';

/** Makes a page static: removes scripts and forms, and points its links at the snapshot's files. */
export function rewritePage(html: string, url: URL, links: LinkRewriter): string {
	const document = parseDocument(html);
	const all: Select = (selector) => selectAll<AnyNode, Element>(selector, document);
	const rewrite = (
		selector: string,
		name: string,
		rewriteValue: (value: string) => string | undefined
	): void => {
		for (const element of all(selector)) {
			const value = rewriteValue(element.attribs[name] ?? '');
			if (value !== undefined) element.attribs[name] = value;
			// A link to a page that is not in the snapshot becomes plain text.
			else if (element.name === 'a') Object.assign(element, { name: 'span', attribs: {} });
			else DomUtils.removeElement(element);
		}
	};

	replacePickerWithLinks(document, url);
	for (const element of all(serverOnlySelector)) DomUtils.removeElement(element);

	const forSearchEngines = (href: string): string | undefined =>
		links.absolute(href) ?? links.relative(href);
	rewrite('link[rel=canonical], link[hreflang]', 'href', forSearchEngines);
	rewrite('meta[property="og:url"], meta[property="og:image"]', 'content', links.absolute);
	rewrite('a[href], link[href]:not([rel=canonical], [hreflang])', 'href', links.relative);
	if (all('meta[property="og:image"]').length === 0)
		all('meta[property^="og:image:"]').forEach(DomUtils.removeElement);
	rewrite('[src]', 'src', links.relative);
	rewrite('[srcset]', 'srcset', (value) =>
		value.replace(/(?<=^|, *)\/[^\s,]+/g, (href) => links.relative(href) ?? href)
	);

	for (const script of all('script')) {
		const json = DomUtils.textContent(script).replace(/"(https?:[^"\\]+)"/g, (text, href) =>
			JSON.stringify(forSearchEngines(href) ?? JSON.parse(text))
		);
		script.children = [];
		DomUtils.appendChild(script, new Text(json));
	}
	return DomUtils.getOuterHTML(document, { encodeEntities: 'utf8' });
}

/** Replaces the locale picker's form with links to this page in the other listed locales. */
function replacePickerWithLinks(document: Document, url: URL): void {
	const all = (selector: string): Element[] => selectAll<AnyNode, Element>(selector, document);
	const { locale: current, page } = parseUrl(url);
	const alternates = new Map(
		all('link[hreflang]').map(({ attribs }) => [attribs.hreflang, attribs.href])
	);
	// An untranslated page has no hreflang links, so its URLs are built from its route.
	const { route, params } =
		page && isLocalized(page.route) ? page : { route: '/' as const, params: {} };

	function replaceWithLink(choice: Element, name: string): void {
		const locale = findListedLocale(findLocale(name), current);
		if (!locale) return DomUtils.removeElement(choice);
		const attribs = {
			class: 'choice',
			href: alternates.get(locale.tag) ?? hrefOf(route, { params, locale, query: url.search }),
			hreflang: locale.tag,
			...(choice.attribs.lang && { lang: choice.attribs.lang }),
			...(locale === current && { 'aria-current': 'true' })
		};
		const text = new Text(DomUtils.textContent(choice).trim());
		DomUtils.replaceElement(choice, new Element('a', attribs, [text]));
	}

	for (const label of all('[data-picker] label[lang]'))
		replaceWithLink(label, `${label.attribs.lang}-${current.market}`);
	for (const option of all('[data-picker] option'))
		replaceWithLink(option, `${current.language}-${option.attribs.value}`);
	all('[data-picker] :is(input, button)').forEach(DomUtils.removeElement);
	for (const element of all('[data-picker] :is(form, label, select)')) {
		const { class: layout = '' } = element.name === 'select' ? {} : element.attribs;
		Object.assign(element, { name: 'div', attribs: { class: layout } });
	}
}

/**
 * Finds the listed locale to link to. A choice of language may change the market, but a choice of
 * country never changes the language.
 */
function findListedLocale(wanted: Locale | undefined, current: Locale): Locale | undefined {
	if (!wanted || wanted.listed || wanted === current) return wanted;
	if (wanted.language === current.language) return undefined;
	const sameLanguage = listed.filter(({ language }) => language === wanted.language);
	return sameLanguage.find(({ tag }) => tag === wanted.language) ?? sameLanguage[0];
}
