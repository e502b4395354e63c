// Fetches one URL for the audit, and extracts from its HTML what the rules check.
import { selectAll, selectOne } from 'css-select';
import { isTag, isText, type AnyNode, type Element } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';
import iconv from 'iconv-lite';
import { shortHash } from '../../src/lib/server/catalog/content/folder.ts';
import { decodeText } from '../../src/lib/server/platform/files/decode.ts';
import { readBody, request } from '../web/http.ts';
import type { Alternate } from '../web/sitemap.ts';
import { parseOffers, findShownPrices, type Price } from './prices.ts';
import { measureScriptShare } from './writing-system.ts';
import { normalizeUrl, type FetchResult } from './site.ts';

const maxPageBytes = 10 * 1024 * 1024;

/**
 * Requests a URL as a search engine does: with no cookie, and with no language unless one is given.
 */
export async function fetchPage(url: string, acceptLanguage: string = '*'): Promise<FetchResult> {
	try {
		const response = await request(url, {
			headers: { accept: 'text/html,*/*;q=0.8', 'accept-language': acceptLanguage }
		});
		const { status, headers } = response;
		const location = status >= 300 && status < 400 ? headers.get('location') : null;
		const isPage = status === 200 && /html/i.test(headers.get('content-type') ?? '');
		if (!isPage) await response.body?.cancel();
		return {
			url,
			status,
			redirectsTo: location ? normalizeUrl(location, url) : undefined,
			vary: headers.get('vary') ?? '',
			contentLanguage: headers.get('content-language') ?? undefined,
			page: isPage ? parsePage(await readHtml(response), url, headers) : undefined
		};
	} catch (error) {
		return { url, status: 0, failure: (error as Error).message, vary: '' };
	}
}

async function readHtml(response: Response): Promise<string> {
	const bytes = await readBody(response, maxPageBytes);
	const declared = `${response.headers.get('content-type')} ${bytes.toString('latin1', 0, 1024)}`;
	const charset = /charset=["']?([\w-]+)/i.exec(declared)?.[1] ?? '';
	return decodeText(bytes, iconv.encodingExists(charset) ? charset : 'windows-1252');
}

/** The parts of a page that the rules check, read from the HTML that the server sends. */
export interface Page {
	lang?: string;
	dir?: string;
	title: string;
	description: string;
	heading: string;
	siteName: string;
	noindex: boolean;
	canonicals: string[];
	alternates: Alternate[];
	links: string[];
	/** The offers of each product in the structured data. */
	offers: Price[][];
	shownPrices: Price[];
	/**
	 * The share of the page's letters that are in its language's script. Unset for very short pages.
	 */
	scriptShare?: number;
	textHash: string;
}

const invisibleTags = /^(head|script|style|svg|template|title)$/;
const inlineTags = /^(a|abbr|b|bdi|bdo|em|i|ins|small|span|strong|sup)$/;

function parsePage(html: string, url: string, headers: Headers): Page {
	const document = parseDocument(html);
	const all = (selector: string): Element[] => selectAll<AnyNode, Element>(selector, document);
	const first = (selector: string): Element | null =>
		selectOne<AnyNode, Element>(selector, document);
	const collapseSpaces = (text = ''): string => text.replace(/\s+/g, ' ').trim();
	const textOf = (selector: string): string =>
		collapseSpaces(DomUtils.textContent(first(selector) ?? []));
	const meta = (selector: string): string =>
		collapseSpaces(first(`meta[${selector} i]`)?.attribs.content);
	const base = normalizeUrl(first('base[href]')?.attribs.href ?? '', url);

	const relations = [
		...all('link[rel][href]').map(({ attribs }) => attribs),
		...parseLinkHeader(headers.get('link') ?? '')
	];
	const linksWithRel = (rel: string): Alternate[] =>
		relations
			.filter((link) => link.rel?.toLowerCase().split(' ').includes(rel))
			.map(({ hreflang = '', href = '' }) => ({ hreflang, href: normalizeUrl(href, base) }));

	const lang = first('html')?.attribs.lang;
	const offers = parseOffers(all('script[type="application/ld+json" i], [itemprop=price]'));
	const isStruckOut = ({ name }: Element): boolean => /^(del|s|strike)$/.test(name);
	const isForeign = ({ name, attribs }: Element): boolean =>
		/^(code|pre)$/.test(name) || attribs.translate === 'no' || (attribs.lang ?? lang) !== lang;

	// The result is cloned, because a substring of the HTML would keep the whole document in memory.
	return structuredClone({
		lang,
		dir: (first('body[dir]') ?? first('html'))?.attribs.dir?.toLowerCase(),
		title: textOf('title:not(svg *)'),
		description: meta('name=description'),
		heading: textOf('h1'),
		siteName: meta('property="og:site_name"'),
		noindex: /\b(noindex|none)\b(?<!:\s*none)/i.test(
			`${meta('name=robots')},${headers.get('x-robots-tag')}`
		),
		canonicals: [...new Set(linksWithRel('canonical').map(({ href }) => href))],
		alternates: linksWithRel('alternate').filter(({ hreflang }) => hreflang),
		links: [
			...new Set(
				all('a[href]:not([rel~=nofollow i])').map(({ attribs }) =>
					normalizeUrl(attribs.href ?? '', base)
				)
			)
		],
		offers,
		shownPrices:
			offers.length > 0
				? findShownPrices(visibleText(document.children, isStruckOut), offers.flat(), lang)
				: [],
		scriptShare: measureScriptShare(lang, visibleText(document.children, isForeign)),
		textHash: shortHash(collapseSpaces(visibleText(document.children, () => false)))
	});
}

function parseLinkHeader(header: string): Record<string, string>[] {
	return [...header.matchAll(/<([^>]*)>([^<]*)/g)].map(([, href = '', parameters = '']) => ({
		...Object.fromEntries(
			[...parameters.matchAll(/(\w+)="?([^";,]*)/g)].map(([, name, value]) => [name, value])
		),
		href
	}));
}

function visibleText(nodes: AnyNode[], isExcluded: (element: Element) => boolean): string {
	const pending: (AnyNode | string)[] = nodes.toReversed();
	let text = '';
	for (let node; (node = pending.pop());) {
		if (typeof node === 'string') text += node;
		else if (isText(node)) text += node.data.replaceAll('\n', ' ');
		else if (
			isTag(node) &&
			!invisibleTags.test(node.name) &&
			!('hidden' in node.attribs) &&
			!isExcluded(node)
		) {
			if (!inlineTags.test(node.name)) text += '\n';
			if (!inlineTags.test(node.name)) pending.push('\n');
			// `$` alone does not say which dollar is meant, so `data-currency` is appended as `{CAD}` for
			// `findShownPrices`.
			if (node.attribs['data-currency']) pending.push(`{${node.attribs['data-currency']}}`);
			for (const child of node.children.toReversed()) pending.push(child);
		}
	}
	return text;
}
