import { describeFailure, type Problem, type Site } from '../site.ts';

/** Reports each broken link once, on the first page that has it. */
export function* checkLinks({ pages, results }: Site): Generator<Problem> {
	const reported = new Set<string>();
	for (const { url, page } of pages) {
		for (const link of page.links) {
			const target = results.get(link);
			// A page behind a login is not broken.
			if (!target || (target.status >= 200 && target.status <= 403) || reported.has(link)) continue;
			reported.add(link);
			yield { url, message: `It links to ${link}, which ${describeFailure(target)}.` };
		}
	}
}
