// A language's stop words, conjunctions and stemmer, from libraries. A language that the libraries
// lack is searched by the rules of its script alone.
import { createRequire } from 'node:module';
import { fold } from './fold.ts';
import { wordsOf } from './terms.ts';

export interface Grammar {
	/** Articles, prepositions and the like, folded. */
	stopWords: Set<string>;
	/** The words for "and" and "or". */
	conjunctions: Set<string>;
	stemOf: (word: string) => string;
}

/**
 * The `stopword` package names its lists by three-letter codes, which `Intl` turns into the usual
 * ones.
 */
async function loadStopWords(language: string): Promise<string[]> {
	const lists: Record<string, unknown> = await import('stopword');
	const isOwn = (code: string): boolean =>
		/^[a-z]{3}$/.test(code) && new Intl.Locale(code).language === language;
	return Object.keys(lists)
		.filter(isOwn)
		.flatMap((code) => lists[code] as string[]);
}

/** `@orama/stemmers` names each stemmer by the language's English name. */
function loadStemmer(language: string): Grammar['stemOf'] {
	const english = new Intl.DisplayNames('en', { type: 'language' }).of(language) ?? '';
	const [name] = english.toLowerCase().split(' ');
	try {
		return createRequire(import.meta.url)(`@orama/stemmers/${name}`).stemmer;
	} catch (error) {
		if (Object(error).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
		return (word) => word;
	}
}

function getConjunctions(language: string): string[] {
	return (['conjunction', 'disjunction'] as const)
		.flatMap((type) => new Intl.ListFormat(language, { type }).formatToParts(['1', '2']))
		.flatMap(({ type, value }) => (type === 'literal' ? wordsOf(value) : []));
}

export async function loadGrammar(tag: string): Promise<Grammar> {
	const { language } = new Intl.Locale(tag);
	return {
		stopWords: new Set((await loadStopWords(language)).map(fold)),
		conjunctions: new Set(getConjunctions(tag)),
		stemOf: loadStemmer(language)
	};
}
