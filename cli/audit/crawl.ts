// Finds the pages of a site for the audit, through its sitemaps, links, redirects and hreflang.
import { createProgress } from '../output.ts';
import { readBody, request, runQueue } from '../web/http.ts';
import { fetchSitemap } from '../web/sitemap.ts';
import { type Site, type FetchResult, normalizeUrl, type Sitemap } from './site.ts';
import { fetchPage } from './fetch-page.ts';

export interface CrawledSite extends Site {
	/** How many URLs were found but not fetched, because the limit was reached. */
	unread: number;
	/**
	 * Origins that redirects, canonicals, hreflang or the sitemap point to, but that were not
	 * crawled.
	 */
	otherOrigins: string[];
}

/** Fetches up to `limit` URLs, and never one outside `origins`. */
export async function crawl(start: string, origins: string[], limit: number): Promise<CrawledSite> {
	const results = new Map<string, FetchResult>();
	const otherOrigins = new Set<string>();
	const started = new Set<string>();
	// A page's alternates are fetched before new pages, so that the limit leaves complete hreflang
	// sets to check.
	const [priorityQueue, linkQueue] = [new Set([start]), new Set<string>()];
	const progress = createProgress('Reading pages');

	function enqueue(url: string, queue: Set<string>, isDeclared: boolean): void {
		const origin = URL.parse(url)?.origin ?? '';
		if (origins.includes(origin)) {
			if (!started.has(url)) queue.add(url);
		} else if (isDeclared && origin.startsWith('http')) otherOrigins.add(origin);
	}

	function dequeue(): string | undefined {
		const [url] = priorityQueue.size > 0 ? priorityQueue : linkQueue;
		if (url === undefined || started.size >= limit) return undefined;
		priorityQueue.delete(url);
		linkQueue.delete(url);
		started.add(url);
		return url;
	}

	const sitemap = await loadSitemap(start, origins);
	for (const url of sitemap.pages.keys()) enqueue(url, linkQueue, true);

	await runQueue(dequeue, async (url) => {
		const { page, redirectsTo } = results.set(url, await fetchPage(url)).get(url) as FetchResult;
		// Search engines accept hreflang from the sitemap alone.
		if (page?.alternates.length === 0) page.alternates = sitemap.pages.get(url) ?? [];
		const alternates = page?.alternates.map(({ href }) => href) ?? [];
		for (const other of [redirectsTo ?? [], page?.canonicals ?? [], alternates].flat())
			enqueue(other, priorityQueue, true);
		for (const link of page?.links ?? []) enqueue(link, linkQueue, false);
		progress(results.size, Math.min(limit, started.size + priorityQueue.size + linkQueue.size));
	});

	const sorted = [...results.values()].sort((a, b) => (a.url < b.url ? -1 : 1));
	return {
		results,
		pages: sorted.filter((fetchPage): fetchPage is Site['pages'][number] => !!fetchPage.page),
		sitemap,
		unread: new Set([...priorityQueue, ...linkQueue]).size,
		otherOrigins: [...otherOrigins].sort()
	};
}

const maxSitemapFiles = 50;

/** Reads the sitemaps that each origin's robots.txt names, or else those at the default URLs. */
async function loadSitemap(start: string, origins: string[]): Promise<Sitemap> {
	const sitemap: Sitemap = { pages: new Map(), isComplete: true, problems: [] };
	const declared = new Set((await Promise.all(origins.map(listSitemapsInRobots))).flat());
	// A site in a folder cannot have a robots.txt of its own.
	const inFolder = normalizeUrl('sitemap.xml', start.replace(/\/?(\?.*)?$/, '/'));
	const defaultUrls = [...origins.map((origin) => `${origin}/sitemap.xml`), inFolder];
	const files = new Set(declared.size > 0 ? declared : defaultUrls);

	let count = 0;
	for (const url of files) {
		if (!origins.includes(URL.parse(url)?.origin ?? '') || ++count > maxSitemapFiles) {
			sitemap.isComplete = false;
			continue;
		}
		try {
			const { pages, parts } = await fetchSitemap(url);
			for (const part of parts)
				for (const set of [declared, files]) set.add(normalizeUrl(part, url));
			for (const [page, alternates] of pages) {
				sitemap.pages.set(
					normalizeUrl(page, url),
					alternates.map(({ hreflang, href }) => ({ hreflang, href: normalizeUrl(href, url) }))
				);
			}
		} catch (error) {
			if (!declared.has(url)) continue;
			sitemap.problems.push({
				url,
				message: `The sitemap cannot be read: ${(error as Error).message}.`
			});
			sitemap.isComplete = false;
		}
	}
	return { ...sitemap, isComplete: sitemap.isComplete && sitemap.pages.size > 0 };
}

async function listSitemapsInRobots(origin: string): Promise<string[]> {
	try {
		const response = await request(`${origin}/robots.txt`);
		const text = (await readBody(response, 1024 * 1024)).toString();
		return [...text.matchAll(/^[ \t]*sitemap: *(\S+)/gim)].map(([, url = '']) =>
			normalizeUrl(url, origin)
		);
	} catch {
		return [];
	}
}
