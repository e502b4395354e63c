import type { Alternate } from '../../web/sitemap.ts';
import {
	describeFailure,
	isIndexable,
	parseLanguage,
	type Problem,
	type Site,
	type FetchResult
} from '../site.ts';

const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** Each hreflang link must have a valid code and point to an indexable page that links back. */
export function* checkHreflang({ pages, results }: Site): Generator<Problem> {
	for (const result of pages) {
		const { url, page } = result;
		const targets = new Map<string, string>();
		for (const alternate of page.alternates) {
			const { hreflang, href } = alternate;
			if (!isValidCode(hreflang))
				yield { url, message: `"${hreflang}" is not a language code such as de or en-GB.` };
			if ((targets.get(hreflang.toLowerCase()) ?? href) !== href)
				yield { url, message: `"${hreflang}" names two URLs.` };
			targets.set(hreflang.toLowerCase(), href);
			const problem = findAlternateProblem(alternate, result, results.get(href));
			if (problem) yield { url, message: `"${hreflang}" names ${href}, which ${problem}.` };
		}
		if (page.alternates.length > 0 && isIndexable(result) && !hasAlternate(result, url)) {
			yield { url, message: 'Its hreflang set leaves out the page itself.' };
		}
	}
}

function isValidCode(code: string): boolean {
	if (code.toLowerCase() === 'x-default') return true;
	const isWellFormed =
		/^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(code) && !/-(uk|eu)$/i.test(code);
	return isWellFormed && !!languageNames.of(parseLanguage(code) ?? 'und');
}

const hasAlternate = ({ page }: FetchResult, url: string): boolean =>
	!!page?.alternates.some(({ href }) => href === url);

function findAlternateProblem(
	{ hreflang, href }: Alternate,
	from: FetchResult,
	target?: FetchResult
): string | undefined {
	if (!/^https?:/.test(href)) return 'is not an http or https URL';
	// x-default may be a URL that redirects each visitor to their own language.
	if (hreflang.toLowerCase() === 'x-default' && [302, 303, 307].includes(target?.status ?? 0))
		return undefined;
	if (!target?.page || !isIndexable(from)) return describeFailure(target);
	if (target.page.noindex) return 'is noindex';
	if (!isIndexable(target)) return `has the canonical ${target.page.canonicals.join(' and ')}`;
	return hasAlternate(target, from.url) ? undefined : 'does not name this page in return';
}
