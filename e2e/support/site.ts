import { parseUrl } from '#lib/i18n/parse-url.ts';
import { hrefOf } from '#lib/i18n/href.ts';
import { isLocalized, pageRoutes } from '#lib/i18n/routes.ts';
import { readHtml } from './html.ts';

/** Only a deployment can be without products: the suite's own shop is given one. */
export const mayBeEmpty = Boolean(process.env.BASE_URL);

/** The list page that a test opens when any would do, and the message that is its heading. */
export const listing = { route: '/products', title: 'nav_products' };

/** A test that loops over the pages would pass on none, so these must be among them. */
const requiredRoutes = ['/', '/cart', listing.route];
if (!mayBeEmpty) requiredRoutes.push(`${listing.route}/[slug]`);

/** Finds the shop's pages by reading it, so that the suite fits any content and any new page. */
export function exploreSite(request, baseURL) {
	const found = new Map();

	async function read(address) {
		const response = await request.get(address);
		return { response, ...readHtml(await response.text()) };
	}

	async function explore(locale) {
		const fixed = pageRoutes
			.filter((route) => isLocalized(route) && !route.includes('['))
			.map((route) => ({ route, address: hrefOf(route, { locale }) }));
		const pages = new Map();
		for (const { route, address } of fixed) {
			const { response, links } = await read(address);
			// A page that redirects a new visitor is left out.
			if (response.url() === new URL(address, baseURL).href) pages.set(address, { route, address });

			for (const link of links) {
				const url = new URL(link, response.url());
				if (url.origin !== new URL(response.url()).origin || url.search || url.hash) continue;
				const { page, locale: own } = parseUrl(url);
				if (page && own === locale && page.route.includes('['))
					pages.set(link, { route: page.route, address: link });
			}
		}
		const reached = [...pages.values()];
		const lacking = requiredRoutes.filter(
			(wanted) => !reached.some(({ route }) => route === wanted)
		);
		if (lacking.length > 0) throw new Error(`No page of ${lacking} was found in ${locale.tag}.`);
		return reached;
	}

	/** Every page without params, and every page that one of those links to. */
	function pages(locale) {
		if (!found.has(locale)) found.set(locale, explore(locale));
		return found.get(locale);
	}

	async function urlsOf(wanted, locale) {
		const all = await pages(locale);
		return all.filter(({ route }) => route === wanted).map(({ address }) => address);
	}

	return {
		read,
		pages,
		/** One page for each line of the path table. */
		async kinds(locale) {
			const all = await pages(locale);
			return all.filter((page) => all.find(({ route }) => route === page.route) === page);
		},
		/** The URLs of what the listing's first page shows. */
		entries: (locale) => urlsOf(`${listing.route}/[slug]`, locale),
		products: (locale) => urlsOf('/products/[slug]', locale),
		/** A page whose slug is translated, or the listing itself if that is empty. */
		async deepLink(locale) {
			return (await this.entries(locale))[0] ?? hrefOf(listing.route, { locale });
		},
		missing: (locale) => `${hrefOf(listing.route, { locale })}/no/such/page`
	};
}
