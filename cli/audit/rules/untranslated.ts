import type { Page } from '../fetch-page.ts';
import { getScript } from '../writing-system.ts';
import { parseLanguage, type Problem, type Site } from '../site.ts';

/** Reports a title or description that is the same as on the page's version in another language. */
export function* checkUntranslated({ pages, results }: Site): Generator<Problem> {
	for (const { url, page } of pages) {
		// The x-default page counts as the original, or else the first page of the hreflang set.
		const ranked = page.alternates.toSorted(
			(a, b) => Number(b.hreflang === 'x-default') - Number(a.hreflang === 'x-default')
		);
		const versions = ranked.flatMap(({ href }) => results.get(href)?.page ?? []);
		const ownIndex = versions.findIndex(
			({ lang }) => parseLanguage(lang) === parseLanguage(page.lang)
		);

		for (const field of ['title', 'description'] as const) {
			const text = page[field];
			const original = versions
				.slice(0, Math.max(ownIndex, 0))
				.find((other) => other[field] === text);
			if (!original || !/\p{L}/u.test(text.replace(page.siteName, ''))) continue;
			if (field === 'title' && isSameWordInBoth(page, original, versions)) continue;
			yield { url, message: `Its ${field} is the same as in ${original.lang}: "${text}".` };
		}
	}
}

/**
 * "Journal" is both English and French. A one-word title is accepted if the description is
 * translated and most languages have a different title, which shows that a translator has seen it.
 */
function isSameWordInBoth(page: Page, original: Page, versions: Page[]): boolean {
	const countLanguages = (isSame: boolean): number =>
		new Set(
			versions
				.filter(({ title }) => (title === page.title) === isSame)
				.map(({ lang }) => parseLanguage(lang))
		).size;
	return (
		/^\S+$/.test(page.heading) &&
		page.title.includes(page.heading) &&
		page.description !== original.description &&
		getScript(page.lang) === getScript(original.lang) &&
		countLanguages(false) > countLanguages(true)
	);
}
