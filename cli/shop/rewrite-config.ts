// Edits shop.config.ts through its syntax tree, so that the owner's comments and layout survive.
import { isDeepStrictEqual } from 'node:util';
import type { ParserOptions } from 'prettier';
import { parsers } from 'prettier/plugins/typescript';
import { configFile } from '../../src/lib/server/catalog/project/config.ts';

type Fields = Record<string, unknown>;

const isPlainObject = (value: unknown): value is Fields => value?.constructor === Object;
const isStringList = (value: unknown): value is string[] =>
	Array.isArray(value) && value.every((item) => typeof item === 'string');

/** Returns `source` with the values that differ between `before` and `after` rewritten. */
export function rewriteConfig(source: string, before: Fields, after: Fields): string {
	return Object.keys(after).reduce(
		(text, name) => rewrite(text, [name], before[name], after[name]),
		source
	);
}

function rewrite(source: string, path: string[], before: unknown, after: unknown): string {
	if (isDeepStrictEqual(before, after)) return source;
	if (isStringList(before) && isStringList(after)) {
		for (const name of before) if (!after.includes(name)) source = remove(source, path, name);
		for (const name of after)
			if (!before.includes(name)) source = append(source, path, printValue(name));
		return source;
	}
	if (isPlainObject(before) && isPlainObject(after)) {
		for (const [key, value] of Object.entries(after)) {
			source =
				key in before
					? rewrite(source, [...path, key], before[key], value)
					: append(source, path, `${printKey(key)}: ${printValue(value)}`);
		}
		for (const key of Object.keys(before)) if (!(key in after)) source = remove(source, path, key);
		return source;
	}
	return splice(source, getNode(source, path).range, printValue(after));
}

const splice = (source: string, [start, end]: Node['range'], text: string): string =>
	source.slice(0, start) + text + source.slice(end);

function withoutCommaAfter(source: string, position: number): string {
	const comma = /((?:\s|\/\/.*\n|\/\*[^]*?\*\/)*),/y;
	comma.lastIndex = position;
	return source.replace(comma, '$1');
}

function append(source: string, path: string[], member: string): string {
	const node = getNode(source, path);
	const last = (listMembers(node) ?? throwNotEditable(path)).at(-1);
	const close = node.range[1] - 1;
	if (!last) return splice(source, [close, close], ` ${member} `);

	const end = last.range[1];
	const tail = withoutCommaAfter(source.slice(end, close), 0);
	const indent =
		/\n[ \t]*$/.exec(source.slice(0, last.range[0]))?.[0] ?? (tail.includes('\n') ? '\n' : ' ');
	// A comment after the last member stays with it.
	return splice(
		source,
		[end, close],
		`,${tail.trimEnd()}${indent}${member}${/\s*$/.exec(tail)?.[0]}`
	);
}

function remove(source: string, path: string[], name: string): string {
	const node = getNode(source, path);
	const members = listMembers(node) ?? [];
	const member = findMember(node, name) ?? throwNotEditable([...path, name]);

	const head = source.slice(0, member.range[0]).replace(/[ \t]+$/, '');
	const tail = withoutCommaAfter(source.slice(member.range[1]), 0);
	if (head.endsWith('[') || (members.length === 1 && head.endsWith('{')))
		return head + tail.replace(/^ +/, '');
	const rest = head.endsWith('\n') && tail.startsWith('\n') ? head + tail.slice(1) : head + tail;
	const newLast = member === members.at(-1) ? members.at(-2) : undefined;
	return newLast ? withoutCommaAfter(rest, newLast.range[1]) : rest;
}

/** The parts of an ESTree node that a config is made of. */
interface Node {
	type: string;
	range: [start: number, end: number];
	name?: string;
	key?: Node;
	value?: Node | string;
	id?: Node;
	init?: Node;
	expression?: Node;
	body?: Node[];
	declaration?: Node;
	declarations?: Node[];
	properties?: Node[];
	elements?: Node[];
}

const listMembers = (node: Node): Node[] | undefined => node.properties ?? node.elements;

/** An object's property by its key, or a list's item by its text. */
function findMember(node: Node, name: string): Node | undefined {
	return listMembers(node)?.find((member) => {
		const named = member.key ?? member;
		return (named.name ?? named.value) === name;
	});
}

function throwNotEditable(path: string[]): never {
	throw new Error(
		`${configFile}: ${path.join('.')} is computed, so this command cannot change it. Write it out, or make the change by hand.`
	);
}

/** The expression at a path such as `['languages', 'de', 'market']`, which starts at an export. */
function getNode(source: string, path: string[]): Node {
	const [name, ...keys] = path;
	const program: Node = parsers.typescript.parse(source, { filepath: configFile } as ParserOptions);
	const declarations = program.body?.flatMap(
		(statement) => statement.declaration?.declarations ?? []
	);
	let node = withoutType(declarations?.find(({ id }) => id?.name === name)?.init);
	for (const key of keys)
		node = withoutType(node && (findMember(node, key)?.value as Node | undefined));
	return node ?? throwNotEditable(path);
}

function withoutType(node: Node | undefined): Node | undefined {
	return node?.type.startsWith('TS') ? withoutType(node.expression) : node;
}

function printKey(key: string): string {
	return /^[a-z_]\w*$/i.test(key) ? key : printValue(key);
}

function printValue(value: unknown): string {
	if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
	if (typeof value === 'string')
		return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
	if (typeof value !== 'object' || !value) return String(value);
	const fields = Object.entries(value).map(
		([key, field]) => `${printKey(key)}: ${printValue(field)}`
	);
	return `{ ${fields.join(', ')} }`;
}
