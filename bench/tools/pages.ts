import { href } from '#lib/i18n/href.ts';
import { defaultLocale, findLocale, type Locale } from '#lib/i18n/locale.ts';
import { download } from './probes.ts';

/** The German listing, or in a shop without German the default one. */
export const benchLocale: Locale = findLocale('de') ?? defaultLocale;

export const getListingUrl = ({ url: origin }: { url: string }): string =>
	href('/products', { locale: benchLocale, origin });

/** Every page in a shop's sitemap. */
export async function listSitemapUrls({ url }: { url: string }): Promise<string[]> {
	async function read(address: string): Promise<string[]> {
		const xml = (await download(address)).body.toString();
		const found = [...xml.matchAll(/<loc>([^<]+)/g)].map(([, page = '']) => page);
		return xml.includes('<sitemapindex') ? (await Promise.all(found.map(read))).flat() : found;
	}
	return read(`${url}/sitemap.xml`);
}

/** A locale's home page, listing and first product. */
export async function getSamplePages(
	origin: string,
	locale: Locale
): Promise<Record<string, string>> {
	const listing = href('/products', { locale, origin });
	const prefix = href('/products/[slug]', { params: { slug: '' }, locale });
	const { body } = await download(listing);
	const slug = body.toString().split(`href="${prefix}`)[1]?.split('"')[0];
	if (!slug) throw new Error('The listing has no product to measure.');
	return { home: href('/', { locale, origin }), listing, product: origin + prefix + slug };
}
