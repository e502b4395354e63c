import { parse, YAMLParseError } from 'yaml';
import type { z } from 'zod';
import type { Text } from './model.ts';
import { ContentError } from './problems.ts';
import { textSchema } from './schema.ts';

/** Parses and validates. Every scalar stays text, so the SKU `01234` keeps its zero. */
export function parseYaml<T>(source: string, schema: z.ZodType<T>, file: string): T {
	const { data, error } = schema.safeParse(readYaml(source, file) || {});
	if (!error) return data;
	throw new ContentError(error.issues.map(({ path, message }) => ({ file, field: path.join('.'), message })));
}

/** YAML forbids the tabs that people indent with. */
export function untab(source: string): string {
	return source.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
}

function readYaml(source: string, file: string): unknown {
	// A field left empty counts as left out.
	const dropEmpty = (_: unknown, value: unknown): unknown => (value === '' ? undefined : value);
	try {
		return parse(untab(source), dropEmpty, { schema: 'failsafe', logLevel: 'error' });
	} catch (error) {
		const line = error instanceof YAMLParseError ? error.linePos?.[0].line : undefined;
		const [cause] = (error as Error).message.split(/ at line \d/);
		const message = `${cause}. Check the indentation, and put quotes around text that contains ": ".`;
		throw new ContentError([{ file, field: line ? `line ${line}` : undefined, message }]);
	}
}

/** Splits `de.md` into its front matter and body. The front matter keeps its line numbers. */
export function splitFrontMatter(source: string): { head?: string; body: string } {
	const match = /^(\s*)---[ \t]*(\n[^]*?)??\n---[ \t]*(?:\n|$)/.exec(source);
	if (!match) return { body: source.trim() };
	return { head: `${match[1]}${match[2] ?? ''}`, body: source.slice(match[0].length).trim() };
}

export function parseText(source: string, file: string): Text {
	const { head, body } = splitFrontMatter(source);
	if (head === undefined && body.startsWith('---')) {
		throw new ContentError([{ file, message: 'End the fields at the top with a line of "---".' }]);
	}
	return { ...parseYaml(head ?? '', textSchema, file), ...(body && { body }) };
}
