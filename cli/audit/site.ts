// The crawled site as the audit's rules see it, and the questions that several rules ask about a
// URL.
import type { Alternate } from '../web/sitemap.ts';
import type { Page } from './fetch-page.ts';

/** The response to one URL. */
export interface FetchResult {
	url: string;
	/** 0 if the request failed, in which case `failure` says why. */
	status: number;
	failure?: string;
	redirectsTo?: string;
	vary: string;
	contentLanguage?: string;
	/** Set for an HTML response with status 200. */
	page?: Page;
}

export interface Site {
	/**
	 * Keyed by URL. A URL on another origin or past the limit is missing here, and is not checked.
	 */
	results: Map<string, FetchResult>;
	pages: (FetchResult & { page: Page })[];
	sitemap: Sitemap;
}

export interface Sitemap {
	pages: Map<string, Alternate[]>;
	/** Whether the site has a sitemap, and every file of it was read. */
	isComplete: boolean;
	problems: Problem[];
}

export interface Problem {
	url: string;
	message: string;
}

/**
 * Makes a URL absolute, drops its fragment and uppercases its escapes, so that equal URLs compare
 * equal.
 */
export function normalizeUrl(href: string, base: string): string {
	const url = URL.parse(href.trim(), base);
	if (!url) return href;
	url.hash = '';
	return url.href.replace(/%[0-9a-f]{2}/gi, (escape) => escape.toUpperCase());
}

/** Says why a URL did not return status 200. Undefined if it did, or if it was not fetched. */
export function describeFailure(result: FetchResult | undefined): string | undefined {
	if (!result || result.status === 200) return undefined;
	if (result.redirectsTo) return `redirects to ${result.redirectsTo}`;
	return result.failure ? `cannot be read: ${result.failure}` : `answers ${result.status}`;
}

/**
 * Whether search engines may list the page under this URL: it is its own canonical, and not
 * `noindex`.
 */
export function isIndexable({ url, page }: FetchResult): boolean {
	return !!page && !page.noindex && page.canonicals.every((canonical) => canonical === url);
}

/** Returns the language of a tag such as `de-CH`, or undefined if the tag is malformed. */
export function parseLanguage(tag: string | undefined): string | undefined {
	try {
		return new Intl.Locale(tag ?? '').language;
	} catch {
		return undefined;
	}
}
