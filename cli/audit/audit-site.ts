// `meridian audit`: crawls a site, then runs each rule in ./rules over the pages that were read.
import { crawl, type CrawledSite } from './crawl.ts';
import { checkCanonicals } from './rules/canonical.ts';
import { checkHreflang } from './rules/hreflang.ts';
import { checkDirection, checkLang } from './rules/lang.ts';
import { checkLinks } from './rules/link.ts';
import { checkPrices } from './rules/price.ts';
import { checkSitemap } from './rules/sitemap.ts';
import { checkUntranslated } from './rules/untranslated.ts';
import { checkVary } from './rules/vary.ts';
import { normalizeUrl, describeFailure, type Problem } from './site.ts';

/** The keys are the rule names in the report. */
const rules = {
	hreflang: checkHreflang,
	canonical: checkCanonicals,
	lang: checkLang,
	dir: checkDirection,
	untranslated: checkUntranslated,
	price: checkPrices,
	sitemap: checkSitemap,
	link: checkLinks,
	vary: checkVary
};

/** The result of an audit. `--json` prints this object as it is. */
export interface AuditReport extends Pick<CrawledSite, 'unread' | 'otherOrigins'> {
	url: string;
	pages: number;
	sitemapPages: number;
	findings: (Problem & { rule: string })[];
}

export async function auditSite(
	startUrl: string,
	{ origins = [], limit }: { origins?: string[]; limit: number }
): Promise<AuditReport> {
	const url = normalizeUrl(startUrl, startUrl);
	const site = await crawl(
		url,
		[...new Set([url, ...origins].map((given) => new URL(given).origin))],
		limit
	);
	if (site.pages.length === 0) {
		const hint = site.otherOrigins
			.map((origin) => ` To follow it there, add --origin ${origin}.`)
			.join('');
		throw new Error(
			`${url} ${describeFailure(site.results.get(url)) ?? 'is not an HTML page'}.${hint}`
		);
	}

	const findings: AuditReport['findings'] = [];
	for (const [rule, check] of Object.entries(rules)) {
		for (const problem of await check(site)) findings.push({ rule, ...problem });
	}
	const { unread, otherOrigins } = site;
	return {
		url,
		pages: site.pages.length,
		sitemapPages: site.sitemap.pages.size,
		unread,
		otherOrigins,
		findings
	};
}
