import { createProgress } from '../../output.ts';
import { runQueue } from '../../web/http.ts';
import { parseLanguage, type Problem, type Site, type FetchResult } from '../site.ts';
import { fetchPage } from '../fetch-page.ts';

/** Fallback languages for Accept-Language, in case the site names no other language. */
const commonLanguages = ['en', 'de', 'fr', 'es', 'ja', 'ar'];

const comparedFields: Record<string, (fetchPage: FetchResult) => unknown> = {
	status: ({ status }) => status,
	redirect: ({ redirectsTo }) => redirectsTo,
	language: ({ page, contentLanguage }) => `${page?.lang} ${contentLanguage}`,
	title: ({ page }) => `${page?.title} ${page?.description}`,
	text: ({ page }) => page?.textHash
};

/**
 * A response that changes with Accept-Language must say so in Vary, or caches will serve the wrong
 * language. Each page and redirect is requested again, preferring the site's other languages.
 */
export async function checkVary({ results, pages }: Site): Promise<Problem[]> {
	const tags = pages.flatMap(({ page }) => [
		page.lang ?? '',
		...page.alternates.map(({ hreflang }) => hreflang)
	]);
	const languages = [
		...new Set([...new Set(tags), ...commonLanguages].flatMap((tag) => parseLanguage(tag) ?? []))
	];
	const pending = [...results.values()].filter(({ page, redirectsTo }) => page ?? redirectsTo);
	const total = pending.length;
	const progress = createProgress('Asking in other languages');
	const problems: Problem[] = [];

	await runQueue(
		() => pending.pop(),
		async (baseline) => {
			const pageLanguage = parseLanguage(
				(baseline.page ?? results.get(baseline.redirectsTo ?? '')?.page)?.lang
			);
			const others = languages.filter((language) => language !== pageLanguage).slice(0, 9);
			const header = others
				.map((language, index) => (index ? `${language};q=0.${10 - index}` : language))
				.join();
			const field = await findUndeclaredChange(baseline, await fetchPage(baseline.url, header));
			if (field)
				problems.push({
					url: baseline.url,
					message: `Its ${field} changes with Accept-Language: ${header}, but Vary does not always say so.`
				});
			progress(total - pending.length, total);
		}
	);
	return problems.sort((a, b) => (a.url < b.url ? -1 : 1));
}

async function findUndeclaredChange(
	baseline: FetchResult,
	localized: FetchResult
): Promise<string | undefined> {
	const isDeclared = [baseline, localized].every(({ vary }) => /accept-language|\*/i.test(vary));
	const changed = Object.entries(comparedFields).filter(
		([, read]) => read(baseline) !== read(localized)
	);
	const wasRefused = localized.status === 0 || localized.status === 429;
	if (isDeclared || wasRefused || changed.length === 0) return undefined;
	// A value that also differs between two identical requests, such as a clock, does not depend on
	// the header.
	const again = await fetchPage(baseline.url);
	return changed.find(([, read]) => read(baseline) === read(again))?.[0];
}
