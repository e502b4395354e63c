// Checks that a translated message keeps the placeholders and markup of its source.
import {
	listForms,
	splitAtPlaceholders,
	listPlaceholders,
	type MessageForm,
	type Message
} from './message.ts';
import { generalForm, impliesNumber, listPluralSelectors } from './plurals.ts';

export type ProblemCause =
	| 'lacks'
	| 'unknown'
	| 'markup'
	| 'empty'
	| 'slug'
	| 'path'
	| 'taken'
	| 'long'
	| 'letters'
	| 'formula'
	| 'row'
	| 'segment'
	| 'conflict'
	| 'locked';

/** What is wrong with a translation. The command prints `text`; the back office translates `cause`. */
export interface TranslationProblem {
	cause: ProblemCause;
	text: string;
	/** The placeholders, links or segments that the problem is about. */
	about?: string[];
}

/** Compares the placeholders and markup of one form of `message` with those of its source. */
export function validateForm(
	form: MessageForm,
	message: Message,
	source: Message,
	tag: string
): TranslationProblem[] {
	const found = listPlaceholders(form.text);
	const known = new Set(listForms(source).flatMap(({ text }) => listPlaceholders(text)));
	const numbers = ['{number}', ...listPluralSelectors(message).map(({ input }) => `{${input}}`)];
	const optional = impliesNumber(message, form.when, tag) ? numbers : [];

	const missing = listPlaceholders(generalForm(source, form.when).text).filter(
		(wanted) => !found.includes(wanted) && !optional.includes(wanted)
	);
	const unknown = found.filter((used) => !known.has(used));
	const problems: TranslationProblem[] = [];
	if (missing.length > 0) {
		const text = `It lacks ${joinUnique(missing)}, which the source has.`;
		problems.push({ cause: 'lacks', about: missing, text });
	}
	if (unknown.length > 0) {
		const text = `It has ${joinUnique(unknown)}, which the source does not.`;
		problems.push({ cause: 'unknown', about: unknown, text });
	}
	if (hasStrayBrace(form.text)) {
		const text = 'A brace has no partner. For a brace in the text, write \\{ or \\}.';
		problems.push({ cause: 'markup', text });
	}
	if (problems.length > 0 || isWellNested(found)) return problems;
	const text = 'Its markup is out of order: each {#name} needs its {/name} after it.';
	return [{ cause: 'markup', text }];
}

const joinUnique = (tags: string[]): string => [...new Set(tags)].join(' and ');

function hasStrayBrace(text: string): boolean {
	const words = splitAtPlaceholders(text).filter((_, index) => index % 2 === 0);
	return words.some((part) => /[{}]/.test(part.replace(/\\./g, '')));
}

function isWellNested(tags: string[]): boolean {
	const open: string[] = [];
	for (const tag of tags) {
		const [, sign, name = ''] = /^\{([#/])([^\s/}]+)/.exec(tag) ?? [];
		if (sign === '#' && !tag.endsWith('/}')) open.push(name);
		if (sign === '/' && open.pop() !== name) return false;
	}
	return open.length === 0;
}
