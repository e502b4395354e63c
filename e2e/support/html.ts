import { DomUtils, parseDocument } from 'htmlparser2';

/** What the server's own HTML says, before any script has run. */
export function readHtml(html) {
	const document = parseDocument(html);
	const all = (name) => DomUtils.getElementsByTagName(name, document);
	const tags = (name) => all(name).map(({ attribs }) => attribs);
	const texts = (name) => all(name).map((element) => DomUtils.textContent(element).trim());
	const meta = (key) =>
		tags('meta').find(({ name, property }) => (name ?? property) === key)?.content;
	const links = (wanted) => tags('link').filter(({ rel }) => rel === wanted);

	return {
		lang: tags('html')[0].lang,
		dir: tags('html')[0].dir,
		origins: JSON.parse(decodeURIComponent(tags('html')[0]['data-origins'])),
		titles: texts('title'),
		heading: texts('h1')[0],
		meta,
		noindex: meta('robots') === 'noindex',
		canonical: links('canonical')[0]?.href,
		alternates: Object.fromEntries(
			links('alternate').map(({ hreflang, href }) => [hreflang, href])
		),
		links: tags('a').map(({ href }) => href),
		prices: all('data').map((element) => ({
			value: element.attribs.value,
			currency: element.attribs['data-currency'],
			text: DomUtils.textContent(element)
		})),
		structuredData: all('script')
			.filter(({ attribs }) => attribs.type === 'application/ld+json')
			.flatMap((element) => JSON.parse(DomUtils.textContent(element)))
	};
}
