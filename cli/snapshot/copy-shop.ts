// `meridian snapshot`: crawls a running shop and writes its pages and assets as static files.
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { basePath } from '../../shop.config.ts';
import { hrefOf } from '../../src/lib/i18n/href.ts';
import { defaultLocale, listed } from '../../src/lib/i18n/locale.ts';
import { createProgress } from '../output.ts';
import { readBody, request, runQueue } from '../web/http.ts';
import { fetchSitemap } from '../web/sitemap.ts';
import { toSnapshotFile, type LinkRewriter, type SnapshotFile } from './file-paths.ts';
import { rewritePage } from './rewrite-page.ts';

export interface CopyResult {
	pages: number;
	assets: number;
	/** Paths that the shop links to, but that return 404. */
	broken: string[];
}

const maxFileBytes = 200 * 1024 * 1024;

/**
 * Copies everything that can be reached from the sitemap and the listed locales' home pages.
 * `publicUrl` is where the copy will be served, and ends in `/`.
 */
export async function copyShop(
	shopUrl: string,
	folder: string,
	publicUrl?: string
): Promise<CopyResult> {
	const result: CopyResult = { pages: 0, assets: 0, broken: [] };
	const queued = new Set<string>();
	const pending: SnapshotFile[] = [];
	const progress = createProgress('Copying');
	const sitemapUrl = new URL(`${basePath}/sitemap.xml`, shopUrl);
	const sitemap = await fetchSitemap(sitemapUrl.href).catch((error: Error) => {
		throw new Error(`${sitemapUrl} cannot be read: ${error.message}.`);
	});
	// A shop with ORIGIN set uses that origin in its links, even when it is reached at another one.
	const [firstListed = shopUrl] = [...sitemap.parts, ...sitemap.pages.keys()];
	const origins = [sitemapUrl.origin, new URL(firstListed).origin];

	/** Rewriting a link also queues its target, which is how the crawl finds new files. */
	function createLinkRewriter({ source, file }: SnapshotFile): LinkRewriter {
		const rewriteUnder = (base: string) => (href: string) => {
			const url = URL.parse(href, source.href);
			if (!url || href.startsWith('#') || !origins.includes(url.origin)) return href;
			const target = toSnapshotFile(new URL(sitemapUrl.origin + url.pathname + url.search));
			if (target && !queued.has(target.file)) pending.push(target);
			if (target) queued.add(target.file);
			return target && base + target.link + url.hash;
		};
		const depth = file.split('/').length - 1;
		return {
			relative: rewriteUnder('../'.repeat(depth) || './'),
			absolute: publicUrl ? rewriteUnder(publicUrl) : () => undefined
		};
	}

	async function save(file: string, contents: string | Buffer): Promise<void> {
		await mkdir(dirname(join(folder, file)), { recursive: true });
		await writeFile(join(folder, file), contents);
	}

	async function copy(target: SnapshotFile): Promise<void> {
		const { source, file } = target;
		const links = createLinkRewriter(target);
		const response = await request(source.href);
		const bytes = await readBody(response, maxFileBytes);
		const type = response.headers.get('content-type') ?? '';
		const movedTo = links.relative(response.headers.get('location') ?? '#');

		if (response.status === 404) result.broken.push(decodeURI(source.pathname));
		else if (response.headers.has('location') && movedTo)
			await save(file, renderRedirectPage(movedTo));
		else if (!response.ok) throw new Error(`${source} answers ${response.status}.`);
		else if (type.includes('html')) await save(file, rewritePage(bytes.toString(), source, links));
		else if (type.includes('css')) await save(file, rewriteStyles(bytes.toString(), links));
		else if (!/^sitemap[^/]*\.xml$/.test(file)) await save(file, bytes);
		else await save(file, rewriteSitemap(bytes.toString(), links));

		if (response.ok) result[type.includes('html') ? 'pages' : 'assets']++;
		progress(queued.size - pending.length, queued.size);
	}

	const rootLinks = createLinkRewriter({ source: sitemapUrl, link: '', file: '' });
	for (const locale of [defaultLocale, ...listed]) rootLinks.relative(hrefOf('/', { locale }));
	for (const { pages } of [
		sitemap,
		...(await Promise.all(
			sitemap.parts.map((part) => fetchSitemap(new URL(new URL(part).pathname, shopUrl).href))
		))
	]) {
		for (const page of pages.keys()) rootLinks.relative(page);
	}
	const publicSitemap = rootLinks.absolute(sitemapUrl.href);
	if (publicSitemap)
		await save('robots.txt', `User-agent: *\nDisallow:\n\nSitemap: ${publicSitemap}\n`);
	// Without this file, GitHub Pages leaves out `_app`, because its name starts with an underscore.
	await save('.nojekyll', '');

	await runQueue(() => pending.pop(), copy);
	return result;
}

function rewriteStyles(css: string, links: LinkRewriter): string {
	return css.replace(/(?<=url\(["']?)\/[^"')]+/g, (href) => links.relative(href) ?? href);
}

function rewriteSitemap(xml: string, links: LinkRewriter): string {
	return xml.replace(/(?<=<loc>|href=")[^"<]+/g, (href) => links.absolute(href) ?? href);
}

function renderRedirectPage(href: string): string {
	const escaped = href.replace(/[&"<]/g, (character) => `&#${character.charCodeAt(0)};`);
	return `<!doctype html><meta charset="utf-8"><meta name="robots" content="noindex"><meta http-equiv="refresh" content="0;url=${escaped}"><a href="${escaped}">→</a>\n`;
}
