import type { Locale } from '#lib/i18n/locale.ts';
import type { Catalog } from '../content/catalog.ts';
import type { Product } from '../content/model.ts';
import { findWord } from './find-word.ts';
import { compactSku, indexOf, type ProductIndex } from './product-index.ts';
import { isUnspaced, wordsOf } from './terms.ts';

/** Later words add little but time. */
const mostWords = 10;

/** By the product's position in the catalog. */
type Scores = Map<number, number>;

/** The products that match a query in this locale's language, best first. */
export async function searchProducts(
	catalog: Catalog,
	query: string,
	locale: Locale
): Promise<Product[]> {
	const words = [...new Set(wordsOf(query))].slice(0, mostWords);
	if (words.length === 0) return [];
	const index = await indexOf(catalog, locale);

	const bySku = index.positionBySku.get(compactSku(query));
	// A SKU without digits, such as AMPHORA, may be an ordinary word as well.
	const isCode = bySku !== undefined && /\d/.test(compactSku(query));
	const scores: Scores = isCode ? new Map() : scoreWords(index, words);
	if (bySku !== undefined) scores.set(bySku, Number.MAX_VALUE);

	return [...scores]
		.sort(([a, scoreOfA], [b, scoreOfB]) => scoreOfB - scoreOfA || a - b)
		.map(([position]) => catalog.products[position] as Product);
}

/** `de` in `tasse de café`, or `l` in `l'huile`. */
function isSmallWord(word: string): boolean {
	return word.length < 3 && !isUnspaced(word) && !/\d/.test(word);
}

/** Every word must match, except that small words beside others only improve the rank. */
function scoreWords(index: ProductIndex, words: string[]): Scores {
	const onlySmall = words.every(isSmallWord);
	const [first = '', ...others] = words.toSorted((a, b) => +isSmallWord(a) - +isSmallWord(b));
	const total = scoreWord(index, first);

	for (const word of others) {
		if (total.size === 0) break;
		const scores = scoreWord(index, word);
		for (const [position, sum] of total) {
			const score = scores.get(position);
			if (score !== undefined) total.set(position, sum + score);
			else if (onlySmall || !isSmallWord(word)) total.delete(position);
		}
	}
	return total;
}

function scoreWord({ terms }: ProductIndex, word: string): Scores {
	const scores: Scores = new Map();
	for (const { id, score } of findWord(terms, word)) {
		scores.set(id, Math.max(score, scores.get(id) ?? 0));
	}
	return scores;
}
