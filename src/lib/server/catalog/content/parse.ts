// Parses the YAML and the Markdown front matter of content files, with errors that say how to fix them.
import { isAlias, isMap, isScalar, isSeq, parseAllDocuments, type ParsedNode } from 'yaml';
import type { z } from 'zod';
import type { Text } from './model.ts';
import { readPlainLines } from './plain-lines.ts';
import { ContentError } from './problems.ts';
import { textSchema } from './schema.ts';

// The library's own check for duplicate keys takes quadratic time, so `readYaml` does that check.
export const yamlOptions = { schema: 'failsafe', uniqueKeys: false };

const syntaxFix =
	'Check the indentation, and put quotes around text that contains ": " or starts with a sign';

/** Valid YAML that loses part of what its writer meant: `title: Mug #2`, `{ EUR: 11,90 }`. */
const commonMistakes: [RegExp, string][] = [
	[
		/^[^#:\n]+:(?! +['"])[^#\n]* #\d/m,
		'Put quotes around text that contains " #", or a space after the # of a comment.'
	],
	[
		/^[^#{'"\n]+: +\{[^}'"\n]*\d,\d/m,
		'Between { and }, a comma ends a value. Write a decimal point.'
	]
];

/** Parses and validates. Every scalar stays text, so the SKU `01234` keeps its zero. */
export function parseYaml<T>(source: string, schema: z.ZodType<T>, file: string): T {
	const { data, error } = schema.safeParse(
		readPlainLines(source) ?? (readYaml(source, file) || {})
	);
	if (!error) return data;
	throw new ContentError(
		error.issues.map(({ path, message }) => ({ file, field: path.join('.'), message }))
	);
}

/** Turns the tabs and no-break spaces that people type or paste into the spaces that YAML needs. */
export function withPlainSpaces(source: string): string {
	return source
		.replace(/^[ \t\u00a0\u3000]+/gm, (indent) =>
			indent.replace(/[\t\u3000]/g, '  ').replaceAll('\u00a0', ' ')
		)
		.replace(/^([- ]*[\w-]+)\u00a0?:[ \u00a0\u3000]/gm, '$1: ');
}

function readYaml(source: string, file: string): unknown {
	const plain = withPlainSpaces(source);
	function refuse(message: string, at?: number, text = plain): never {
		const field = at === undefined ? undefined : `line ${text.slice(0, at).split('\n').length}`;
		throw new ContentError([{ file, field, message }]);
	}
	for (const [pattern, fix] of commonMistakes) {
		const at = source.search(pattern);
		if (at >= 0) refuse(fix, at, source);
	}

	const documents = parseAllDocuments(plain, { ...yamlOptions, prettyErrors: false });
	const [error] = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings]);
	if (error) refuse(`${syntaxFix} (${error.message}).`, error.pos[0]);

	/** A field left empty counts as left out. */
	function toValue(node: ParsedNode | null): unknown {
		if (isAlias(node)) refuse(`${syntaxFix}.`, node.range[0]);
		if (isSeq(node)) return node.items.map(toValue).filter(Boolean);
		if (!isMap(node)) return node?.value;
		const fields = new Map<string, unknown>();
		for (const { key, value } of node.items) {
			if (!isScalar(key)) refuse(`${syntaxFix}.`, node.range[0]);
			if (fields.has(String(key))) refuse('This field is given twice. Remove one.', key.range[0]);
			fields.set(String(key), toValue(value));
		}
		return Object.fromEntries([...fields].filter(([, value]) => value));
	}

	const values = documents.map(({ contents }) => toValue(contents)).filter(Boolean);
	if (values.length > 1) refuse('Remove the line of "---" between the fields.');
	return values[0];
}

/** Splits `de.md` into its front matter and body. The front matter keeps its line numbers. */
export function splitFrontMatter(source: string): { head?: string; body: string } {
	const match = /^(\s*)---[ \t]*(\n[^]*?)??\n---[ \t]*(?:\n|$)/.exec(source);
	if (!match) return { body: source.trim() };
	return { head: `${match[1]}${match[2] ?? ''}`, body: source.slice(match[0].length).trim() };
}

export function parseText(source: string, file: string): Text {
	const { head, body } = splitFrontMatter(source);
	if (head === undefined && /^(---|title:)/i.test(body)) {
		throw new ContentError([
			{ file, message: 'Put a line of "---" above and below the fields at the top.' }
		]);
	}
	const text: Text = parseYaml(head ?? '', textSchema, file);
	if (body) text.body = body;
	return text;
}
