import type { Alternate } from '../../web/sitemap.ts';
import { describeFailure, isIndexable, type Problem, type Site } from '../site.ts';

/**
 * The sitemap must list exactly the indexable pages, with the same hreflang links as the pages
 * have.
 */
export function* checkSitemap({ pages, results, sitemap }: Site): Generator<Problem> {
	yield* sitemap.problems;
	for (const [url, alternates] of sitemap.pages) {
		const result = results.get(url);
		const failure = describeFailure(result);
		if (failure) yield { url, message: `It is in the sitemap, but ${failure}.` };
		if (!result?.page) continue;

		const { noindex, canonicals, alternates: pageAlternates } = result.page;
		if (noindex) yield { url, message: 'It is in the sitemap, but is noindex.' };
		else if (!isIndexable(result))
			yield {
				url,
				message: `It is in the sitemap, but its canonical is ${canonicals.join(' and ')}.`
			};

		const differing = new Set([
			...listMissingCodes(alternates, pageAlternates),
			...listMissingCodes(pageAlternates, alternates)
		]);
		if (alternates.length > 0 && differing.size > 0) {
			yield {
				url,
				message: `The sitemap and the page differ in hreflang ${[...differing].join(', ')}.`
			};
		}
	}

	if (!sitemap.isComplete) return;
	for (const result of pages.filter(isIndexable)) {
		// The second and later pages of a listing need not be in the sitemap.
		const isPaginated = /\?|\/page\/\d+\/?$/.test(result.url);
		if (!sitemap.pages.has(result.url) && !isPaginated)
			yield { url: result.url, message: 'It is indexable, but not in the sitemap.' };
	}
}

function listMissingCodes(wanted: Alternate[], given: Alternate[]): string[] {
	const keyOf = ({ hreflang, href }: Alternate): string => `${hreflang.toLowerCase()} ${href}`;
	const keys = new Set(given.map(keyOf));
	return wanted.filter((alternate) => !keys.has(keyOf(alternate))).map(({ hreflang }) => hreflang);
}
