import { withoutArticle } from './fold.ts';
import { allFields, fieldWeights, type Field, type SearchIndex } from './search-index.ts';
import { pairsOf } from './terms.ts';

// Finds one word of a query in the search index: exactly, inflected, as a prefix or with a typo.

/** The entries that have a term in a field, and how well the term matches, from 0 to 1. */
export interface Match {
	field: Field;
	positions: number[];
	quality: number;
}

const matchQuality = { exact: 1, inflected: 0.9, prefix: 0.6, typo: 0.3 };

/** The fields that say what an entry is. The others only describe it. */
const nameFields: Field[] = ['title', 'keywords', 'labels'];

export const isProse = ({ field }: Match): boolean => field === 'summary' || field === 'body';

/** The score of each entry's best match, by its position in the index. 0 for no match. */
export function scoreMatches(index: SearchIndex, matches: Match[]): Float32Array {
	const scores = new Float32Array(index.entries.length);
	for (const { field, positions, quality } of matches) {
		const score = fieldWeights[field] * quality;
		for (const position of positions) scores[position] = Math.max(score, scores[position] ?? 0);
	}
	return scores;
}

const minStemLength = 3;
const maxEndingLength = 3;

/** Prefixes are not looked for in the body, where nearly any few letters start some word. */
const shortFields = allFields.filter((field) => field !== 'body');

const withAndWithoutArticle = (word: string): string[] => [
	...new Set([word, withoutArticle(word)])
];

function findTermsStartingWith(
	{ terms }: SearchIndex,
	start: string,
	fields: Field[],
	getQuality: (term: string, field: Field) => number
): Match[] {
	return fields
		.flatMap((field) =>
			Array.from(terms[field].atPrefix(start), ([term, positions]) => ({
				field,
				positions,
				quality: getQuality(term, field)
			}))
		)
		.filter(({ quality }) => quality > 0);
}

function findPrefix(index: SearchIndex, word: string, fields: Field[]): Match[] {
	// A short suffix is as likely to be a mere ending, like `ter`, as a word.
	return findTermsStartingWith(index, word, fields, (term, field) =>
		term === word && (field !== 'suffixes' || word.length >= 5)
			? matchQuality.exact
			: matchQuality.prefix
	);
}

function findInflected(index: SearchIndex, word: string): Match[] {
	const { stemOf } = index.grammar;
	const stem = stemOf(word);
	// A stemmer may rewrite the last letter that it keeps, as in `tray` and `trai`.
	const start = word.slice(0, Math.max(minStemLength, stem.length - 1));
	const fields = word.length >= 5 ? allFields : allFields.filter((field) => field !== 'suffixes');
	return findTermsStartingWith(index, start, fields, (term) =>
		stemOf(term) === stem ? matchQuality.inflected : 0
	);
}

/** Finds a word as it was typed, in another of its forms, or as the start of a longer word. */
export function findWord(index: SearchIndex, word: string): Match[] {
	if (word.length < minStemLength) return findPrefix(index, word, nameFields);
	return withAndWithoutArticle(word).flatMap((spelling) => [
		...findPrefix(index, spelling, shortFields),
		...findInflected(index, spelling)
	]);
}

/** Finds the same start with another ending, for forms that no stemmer knows: `kubki`, `kubek`. */
function findOtherEnding(index: SearchIndex, word: string): Match[] {
	for (let cut = 1; cut <= maxEndingLength && word.length - cut >= minStemLength; cut++) {
		const stem = word.slice(0, -cut);
		// The shorter the stem, the more words share it by chance.
		const maxLength = stem.length + Math.min(maxEndingLength, stem.length - 1);
		const found = findTermsStartingWith(index, stem, [...nameFields, 'summary'], (term) =>
			term.length <= maxLength ? matchQuality.prefix : 0
		);
		if (!found.every(isProse)) return found;
	}
	return [];
}

function findMistyped({ terms }: SearchIndex, word: string): Match[] {
	// Edit distance counts two swapped letters as two typos.
	const swaps = pairsOf(word).map(
		(_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2)
	);
	// A short word is one typo away from too many others, so it is only looked for in names.
	const fields: Field[] = word.length < 5 ? nameFields : [...nameFields, 'suffixes', 'summary'];
	return fields
		.flatMap((field) =>
			[...terms[field].fuzzyGet(word, 1).keys(), ...swaps].map((term) => ({
				field,
				positions: terms[field].get(term) ?? [],
				quality: matchQuality.typo
			}))
		)
		.filter(({ positions }) => positions.length > 0);
}

/** Finds what the visitor may have meant. A word with digits is a code, and is never corrected. */
export function findNear(index: SearchIndex, word: string): Match[] {
	if (word.length < minStemLength || /\d/.test(word)) return [];
	return withAndWithoutArticle(word).flatMap((spelling) => [
		...findOtherEnding(index, spelling),
		...findMistyped(index, spelling)
	]);
}

const toIndexTerms = (run: string): string[] =>
	[...run].length === 1 ? [run] : [...new Set(pairsOf(run))];

function findPositions(
	index: SearchIndex,
	field: Field,
	terms: string[],
	minCount: number
): number[] {
	const counts = new Uint16Array(index.entries.length);
	const positions: number[] = [];
	for (const term of terms) {
		for (const position of index.terms[field].get(term) ?? []) {
			counts[position] = (counts[position] ?? 0) + 1;
			if (counts[position] === minCount) positions.push(position);
		}
	}
	return positions;
}

function findInFields(
	index: SearchIndex,
	terms: string[],
	minCount: number,
	fields: Field[],
	quality: number
): Match[] {
	return fields
		.map((field) => ({ field, quality, positions: findPositions(index, field, terms, minCount) }))
		.filter(({ positions }) => positions.length > 0);
}

/** Finds a run of characters in a script without spaces between words, such as Japanese. */
export function findCharacters(index: SearchIndex, run: string): Match[] {
	const terms = toIndexTerms(run);
	return findInFields(index, terms, terms.length, allFields, matchQuality.exact);
}

/** Finds a run with one wrong character, which spoils two pairs, or without its Korean particle. */
export function findNearCharacters(index: SearchIndex, run: string): Match[] {
	const terms = toIndexTerms(run);
	const stems = /\p{sc=Hang}$/u.test(run)
		? [run.slice(0, -1), run.slice(0, -2)].filter(Boolean)
		: [];
	const withoutParticle = stems
		.map((start) => findCharacters(index, start))
		.find((found) => found.length > 0);
	return (
		withoutParticle ??
		findInFields(index, terms, Math.max(2, terms.length - 2), nameFields, matchQuality.typo)
	);
}
