// Splits text into the words and terms that the search index holds.
import { fold, spellOutUmlauts, withoutArticle } from './fold.ts';

// Hangul has spaces, but joins particles and compounds to its words, so it is read in pairs too.
const unspacedLetter = String.raw`[\p{sc=Han}\p{sc=Hang}\p{sc=Hira}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}ー]`;
const wordPattern = new RegExp(
	`${unspacedLetter}+|(?:(?!${unspacedLetter})[\\p{L}\\p{M}\\p{N}])+`,
	'gu'
);
const unspacedStart = new RegExp(`^${unspacedLetter}`, 'u');

const minSuffixLength = 3;

/** No compound is longer, and a longer run of letters would have too many suffixes. */
const maxCompoundLength = 40;

/** A text's folded words. A run in a script that has no spaces counts as one word. */
export function wordsOf(text: string): string[] {
	return fold(text).match(wordPattern) ?? [];
}

export function isUnspaced(word: string): boolean {
	return unspacedStart.test(word);
}

/** Every two neighbouring characters. `Intl.Segmenter` would cut words that its dictionary lacks. */
export function pairsOf(word: string): string[] {
	const characters = [...word];
	return characters.slice(1).map((character, index) => characters[index] + character);
}

/** All the terms under which a text is indexed. */
export function termsOf(text: string): string[] {
	const spellings = new Set([text.normalize('NFD'), spellOutUmlauts(text)]);
	const words = new Set([...spellings].flatMap(wordsOf));
	const terms = [...words].flatMap((word) =>
		isUnspaced(word) ? [...word, ...pairsOf(word)] : [word, withoutArticle(word)]
	);
	return [...new Set(terms)];
}

/** A term's suffixes, by which `Tasse` finds `Kaffeetasse`. */
export function suffixesOf(term: string): string[] {
	if (term.length > maxCompoundLength || /\d/.test(term)) return [];
	return Array.from({ length: term.length - minSuffixLength }, (_, index) => term.slice(index + 1));
}
