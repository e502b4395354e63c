import { describeFailure, parseLanguage, type Problem, type Site } from '../site.ts';

/** A page may have one canonical, which must load and be in the same language. */
export function* checkCanonicals({ pages, results }: Site): Generator<Problem> {
	for (const { url, page } of pages) {
		if (page.canonicals.length > 1) yield { url, message: 'It has more than one canonical.' };
		for (const canonical of page.canonicals) {
			const target = results.get(canonical);
			const isOtherLanguage =
				target?.page &&
				!page.noindex &&
				parseLanguage(target.page.lang) !== parseLanguage(page.lang);
			const problem = describeFailure(target) ?? (isOtherLanguage && 'is in another language');
			if (problem) yield { url, message: `Its canonical, ${canonical}, ${problem}.` };
		}
	}
}
