// Deletes top-level declarations from TypeScript by name, so that an edit need not quote their code.
import type { ParserOptions } from 'prettier';
import { parsers } from 'prettier/plugins/typescript';

/** The parts of an ESTree node that are read here. */
interface Node {
	type: string;
	range: [start: number, end: number];
	name?: string;
	computed?: boolean;
	id?: Node;
	local?: Node;
	body?: Node[];
	declaration?: Node;
	declarations?: Node[];
	specifiers?: Node[];
}

interface Declaration {
	name: string;
	statement: Node;
	/** For an import, the part of the statement that brings in this name. */
	specifier?: Node;
	isUsed: boolean;
}

/** The code without this function, type or constant, or `undefined` if it declares none. */
export function removeDeclaration(code: string, name: string): string | undefined {
	const declaration = listDeclarations(code).find((declared) => declared.name === name);
	return declaration && cut(code, declaration);
}

/** Deletes the imports and private declarations that were in use before an edit, and now are not. */
export function removeUnusedDeclarations(before: string, after: string): string {
	const wasUsed = listDeclarations(before).flatMap(({ name, isUsed }) => (isUsed ? name : []));
	for (let code = after; ;) {
		const unused = listDeclarations(code).find(
			({ name, isUsed }) => !isUsed && wasUsed.includes(name)
		);
		if (!unused) return code;
		code = cut(code, unused);
	}
}

function listDeclarations(code: string): Declaration[] {
	// In a Svelte component, all but the script is blanked out, which keeps the positions right.
	const [, head = '', script = code, markup = ''] =
		/^([^]*^<script lang="ts">)([^]*?)(<\/script>[^]*)/m.exec(code) ?? [];
	const options = { filepath: 'code.ts' } as ParserOptions;
	const program: Node = parsers.typescript.parse(' '.repeat(head.length) + script, options);
	const statements = program.body ?? [];
	const names = new Map(statements.map((statement) => [statement, listNames(statement)]));
	const inMarkup = (name: string): boolean =>
		new RegExp(`(?<![\\w.'"-])${name}(?![\\w=-])`).test(markup);

	return statements.flatMap((statement) => {
		const { type, declaration = statement, specifiers = [] } = statement;
		const isUsed = (name: string): boolean =>
			type.startsWith('Export') ||
			inMarkup(name) ||
			statements.some((other) => other !== statement && names.get(other)?.includes(name));
		const parts =
			type === 'ImportDeclaration' ? specifiers : (declaration?.declarations ?? [declaration]);
		return parts.flatMap((part) => {
			const name = (part?.local ?? part?.id)?.name;
			const specifier = specifiers.length > 1 ? part : undefined;
			return name ? { name, statement, specifier, isUsed: isUsed(name) } : [];
		});
	});
}

/** The identifiers in a node, without the names of properties. */
function listNames(node: unknown): string[] {
	if (!node || typeof node !== 'object') return [];
	const { type, name = '', computed } = node as Node;
	const children = Object.entries(node)
		.filter(([key]) => computed || !['key', 'property'].includes(key))
		.flatMap(([, child]) => listNames(child));
	return type === 'Identifier' ? [name, ...children] : children;
}

function cut(code: string, { statement, specifier }: Declaration): string {
	const [start, end] = (specifier ?? statement).range;
	const [head, tail] = [code.slice(0, start), code.slice(end)];
	if (specifier)
		return /^,/.test(tail) ? head + tail.replace(/^, ?/, '') : head.replace(/,\s*$/, '') + tail;
	// The comment above a declaration goes with it. One above an import is about the whole file.
	const comment =
		statement.type === 'ImportDeclaration' ? /\t*$/ : /(?:^\t*(?:\/[/*]| \*).*\n)*\t*$(?!\n)/m;
	return head.replace(comment, '') + tail.replace(/^\n/, '');
}
