import type MiniSearch from 'minisearch';
import type { SearchResult } from 'minisearch';
import { withoutArticle } from './fold.ts';
import type { Field } from './product-index.ts';
import { isUnspaced, pairsOf } from './terms.ts';

const names: Field[] = ['title', 'labels'];

/** The products that match one word of a query. A product can come more than once. */
export function findWord(index: MiniSearch, word: string): SearchResult[] {
	return isUnspaced(word) ? findUnspaced(index, word) : findSpaced(index, word);
}

function findSpaced(index: MiniSearch, word: string): SearchResult[] {
	// One or two letters start some word in nearly every summary.
	if (word.length < 3) return index.search(word, { prefix: true, fields: names });

	const spellings = [...new Set([word, withoutArticle(word)])];
	const exact = index.search({ queries: spellings, prefix: true });
	// `mugs` in one product's summary must not hide the product that is called `Mug`.
	if (/\d/.test(word) || exact.some(isBeyondSummary)) return exact;
	return [...exact, ...spellings.flatMap((spelling) => findMistyped(index, spelling))];
}

function isBeyondSummary({ match }: SearchResult): boolean {
	return Object.values(match).some((fields) => fields.some((field) => field !== 'summary'));
}

function findMistyped(index: MiniSearch, word: string): SearchResult[] {
	if (word.length < 3) return [];
	// MiniSearch counts two swapped letters as two typos.
	const swaps = pairsOf(word).map(
		(_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2)
	);
	// A short word is one typo away from too much.
	const fields: Field[] = word.length < 5 ? names : [...names, 'tails', 'summary'];
	return index.search({ queries: [{ queries: [word], fuzzy: 1 }, ...swaps], fields });
}

function findUnspaced(index: MiniSearch, word: string): SearchResult[] {
	const pairs = [...new Set(pairsOf(word))];
	if (pairs.length === 0) return index.search(word);

	const exact = index.search({ queries: pairs, combineWith: 'AND' });
	if (exact.length > 0 || pairs.length < 3) return exact;
	// One wrong character spoils two pairs.
	const enough = Math.max(2, pairs.length - 2);
	return index
		.search({ queries: pairs, fields: names })
		.filter(({ queryTerms }) => queryTerms.length >= enough);
}
