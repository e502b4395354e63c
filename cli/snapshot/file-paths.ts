// Maps the shop's URLs to the files and links of a static snapshot.
import { basePath } from '../../shop.config.ts';
import { isUnindexed } from '../../src/lib/i18n/routes.ts';
import { parseUrl, splitPath } from '../../src/lib/i18n/parse-url.ts';
import { defaultLocale } from '../../src/lib/i18n/locale.ts';

/** A page or asset of the shop, and its location in the snapshot. */
export interface SnapshotFile {
	/** The URL to fetch from the shop. */
	source: URL;
	/** The link to it, relative to the snapshot's root: `de/produkte/page/2/`. */
	link: string;
	/** The file to write, relative to the snapshot's root. */
	file: string;
}

/**
 * A page becomes a folder with an index.html, which every file host serves, and a listing's
 * `?page=2` becomes a subfolder. Returns undefined for a page that needs the server or is in an
 * unlisted locale.
 */
export function toSnapshotFile(url: URL): SnapshotFile | undefined {
	if (!`${url.pathname}/`.startsWith(`${basePath}/`)) return undefined;
	const segments = splitPath(url.pathname.slice(basePath.length));
	if (segments.some((segment) => /^\.\.?$|[/\\\0]/.test(segment))) return undefined;
	const source = new URL(
		url.pathname.replace(/(?<=[^/])\/+$/, segments.length > 0 ? '' : '/'),
		url
	);
	const { page, locale } = parseUrl(url);

	const isFile = !page || (page.route === '/[slug]' && /\.[a-z]\w*$/i.test(url.pathname));
	if (isFile) {
		const link = segments.map(encodeURIComponent).join('/');
		return /\.\w+$/.test(link) ? { source, link, file: segments.join('/') } : undefined;
	}
	if (isUnindexed(page.route) || !(locale.listed || locale === defaultLocale)) return undefined;

	const pageNumber = Number(url.searchParams.get('page'));
	if (Number.isInteger(pageNumber) && pageNumber > 1) {
		source.search = `?page=${pageNumber}`;
		segments.push('page', String(pageNumber));
	}
	const link = segments.map((segment) => `${encodeURIComponent(segment)}/`).join('');
	return { source, link, file: [...segments, 'index.html'].join('/') };
}

/** Turns a link in one of the shop's pages into the matching link in the snapshot. */
export interface LinkRewriter {
	/**
	 * A relative link, which works in any folder of any host. Undefined if the target is not copied.
	 */
	relative(href: string): string | undefined;
	/** A link on the snapshot's public URL. Undefined if `--origin` was not given. */
	absolute(href: string): string | undefined;
}
