import type { Locale } from '#lib/i18n/locale.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import type { Entry, Product } from '#lib/server/catalog/content/model.ts';
import {
	findCharacters,
	findNear,
	findNearCharacters,
	findWord,
	isProse,
	scoreMatches,
	type Match
} from './find-word.ts';
import { fold } from './fold.ts';
import { getProductIndex } from './product-index.ts';
import { compactCode, type GetIndex, type SearchIndex } from './search-index.ts';
import { isUnspaced, wordsOf } from './terms.ts';

/** Entries, best first. `isPartial` is set if none has every word, and these have the most. */
export type SearchResults<T> = T[] & { isPartial?: boolean };

interface Scored {
	scores: Float32Array;
	isPartial: boolean;
}

/** Further words would slow the search and hardly change its result. */
const maxWords = 10;

/** The products that match a query in this locale's language. */
export function searchProducts(
	catalog: Catalog,
	query: string,
	locale: Locale
): Promise<SearchResults<Product>> {
	return searchEntries(getProductIndex, catalog, query, locale);
}

/**
 * Searches any kind of entry that has an index, such as products or articles.
 * @public
 */
async function searchEntries<T extends Entry>(
	getIndex: GetIndex<T>,
	catalog: Catalog,
	query: string,
	locale: Locale
): Promise<SearchResults<T>> {
	if (!compactCode(query)) return [];
	const index = await getIndex(catalog, locale);

	const byCode = index.positionByCode.get(compactCode(query));
	// A code without digits may be an ordinary word as well.
	const isCode = byCode !== undefined && /\d/.test(compactCode(query));
	const subqueries = isCode
		? []
		: splitAtConjunctions(index, query).map((words) => scoreWords(index, words));
	const scores = new Float32Array(index.entries.length).map((_, at) =>
		subqueries.reduce((total, { scores }) => total + (scores[at] ?? 0), 0)
	);
	if (byCode !== undefined) scores[byCode] = Infinity;

	const found = rankByScore(index.entries, scores);
	const isPartial =
		found.length > 0 && byCode === undefined && subqueries.some((subquery) => subquery.isPartial);
	return isPartial ? Object.assign(found, { isPartial }) : found;
}

/** Splits a query such as `carafe and tumbler` into one search for each thing. */
function splitAtConjunctions(index: SearchIndex, query: string): Word[][] {
	const tokens = query.split(/\s+/, maxWords);
	const subqueries: Word[][] = [[]];
	for (const token of tokens) {
		if (tokens.length > 1 && index.grammar.conjunctions.has(fold(token))) subqueries.push([]);
		else subqueries.at(-1)?.push(...matchWords(index, token));
	}
	return subqueries.filter((words) => words.length > 0).map((words) => words.slice(0, maxWords));
}

/** Scores each entry. Only those that match the most words keep their score. */
function scoreWords(index: SearchIndex, words: Word[]): Scored {
	const required = words.every(({ isStopWord }) => isStopWord)
		? words
		: words.filter(({ isStopWord }) => !isStopWord);
	const totals = new Float32Array(index.entries.length);
	const counts = new Uint8Array(index.entries.length);
	for (const word of words) {
		const isRequired = required.includes(word);
		scoreMatches(index, word.matches).forEach((score, at) => {
			totals[at] = (totals[at] ?? 0) + (isRequired ? score : score / 10);
			if (isRequired && score > 0) counts[at] = (counts[at] ?? 0) + 1;
		});
	}
	const maxCount = counts.reduce((best, count) => Math.max(best, count), 1);
	return {
		scores: totals.map((total, at) => (counts[at] === maxCount ? total : 0)),
		isPartial: counts.every((count) => count < required.length)
	};
}

/** There are few distinct scores, so grouping by them is much quicker than sorting the entries. */
function rankByScore<T>(entries: T[], scores: Float32Array): T[] {
	const groups = new Map<number, T[]>();
	entries.forEach((entry, position) => {
		const score = scores[position] ?? 0;
		if (score <= 0) return;
		if (!groups.has(score)) groups.set(score, []);
		groups.get(score)?.push(entry);
	});
	const best = [...groups].sort(([a], [b]) => b - a).map(([, group]) => group);
	return ([] as T[]).concat(...best);
}

/** A word of a query. A stop word can raise an entry's rank, but is not required. */
interface Word {
	matches: Match[];
	isStopWord: boolean;
}

const segmenter = new Intl.Segmenter('und', { granularity: 'word' });

const findExactly = (index: SearchIndex, word: string): Match[] =>
	(isUnspaced(word) ? findCharacters : findWord)(index, word);

function isStopWord({ grammar }: SearchIndex, word: string): boolean {
	return grammar.stopWords.has(word) || (word.length < 3 && !isUnspaced(word) && !/\d/.test(word));
}

/** Splits `butterdish` into two words, if titles have both. */
function splitCompound(index: SearchIndex, word: string): Word[] | undefined {
	const minLength = isUnspaced(word) ? 2 : 3;
	const isName = (match: Match): boolean => !isProse(match) && match.field !== 'codes';
	for (let at = word.length - minLength; at >= minLength; at--) {
		const halves = [word.slice(0, at), word.slice(at)].map((half) => findExactly(index, half));
		if (halves.every((matches) => matches.some(isName)))
			return halves.map((matches) => ({ matches, isStopWord: false }));
	}
	return undefined;
}

function matchWord(index: SearchIndex, word: string): Word[] {
	const matches = findExactly(index, word);
	// `mugs` in one entry's summary must not hide the entry that is called `Mug`.
	if (isStopWord(index, word) || !matches.every(isProse))
		return [{ matches, isStopWord: isStopWord(index, word) }];
	const near = (isUnspaced(word) ? findNearCharacters : findNear)(index, word);
	const halves = near.every(isProse) && !/\d/.test(word) ? splitCompound(index, word) : undefined;
	return halves ?? [{ matches: [...matches, ...near], isStopWord: false }];
}

/** Matches the text between two spaces, which in some scripts is a whole phrase. */
function matchWords(index: SearchIndex, typed: string): Word[] {
	const words = wordsOf(typed);
	const isKnown = (word: string): boolean =>
		!isUnspaced(word) ||
		[...findCharacters(index, word), ...findNearCharacters(index, word)].length > 0;
	if (words.every(isKnown)) return words.flatMap((word) => matchWord(index, word));

	return [...segmenter.segment(typed.normalize('NFKC'))].flatMap(({ segment }) => {
		const parts = wordsOf(segment).flatMap((word) => matchWord(index, word));
		// Between words in other scripts, hiragana is particles and endings.
		const isGrammar = /^\p{sc=Hira}+$/u.test(segment);
		return parts.map((part) => ({ ...part, isStopWord: part.isStopWord || isGrammar }));
	});
}
