// Edits the source of YAML and Markdown files, and keeps what their author wrote around the change.
import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { Document, isMap, isScalar, isSeq, parseDocument } from 'yaml';
import type { Text } from '../content/model.ts';
import { withPlainSpaces, yamlOptions, splitFrontMatter } from '../content/parse.ts';
import { readText } from '../content/read-files.ts';

export type Fields = { [name: string]: string | Fields | Fields[] | undefined };

const style = { lineWidth: 0, singleQuote: true };

/** Finds each list item's existing node. A variant is matched by its SKU, and so keeps its comments. */
function findItemNodes(nodes: unknown[], items: Fields[]): unknown[] {
	const bySku = new Map(nodes.filter(isMap).map((node) => [node.get('sku'), node]));
	const found = items.map((item) => (item?.sku ? bySku.get(item.sku) : undefined));
	const taken = new Set<unknown>(found);
	return found.map((node, index) => {
		if (node && found.indexOf(node) === index) return node;
		return taken.has(nodes[index]) ? undefined : nodes[index];
	});
}

/** Changes values in YAML and keeps its comments and order. Returns `undefined` if no value changes. */
export function editYaml(source: string, edit: (fields: Fields) => Fields): string | undefined {
	const document = source.trim()
		? parseDocument(withPlainSpaces(source), yamlOptions)
		: new Document(undefined, { schema: 'failsafe' });
	const before: Fields = (document.contents && document.toJS()) || {};
	// The round trip drops undefined values, and copies an object that is used twice so that it needs no alias.
	const after: Fields = JSON.parse(JSON.stringify(edit(before)));
	if (isDeepStrictEqual(before, after)) return undefined;

	function update(node: unknown, value: unknown): unknown {
		if (isScalar(node) && typeof value === 'string') return Object.assign(node, { value });
		if (isSeq(node) && Array.isArray(value)) {
			const nodes = findItemNodes(node.items, value);
			return Object.assign(node, { items: value.map((item, index) => update(nodes[index], item)) });
		}
		if (!isMap(node) || typeof value !== 'object' || Array.isArray(value))
			return document.createNode(value);
		const wanted = new Map(Object.entries(value as Fields));
		node.items = node.items.filter((pair) => {
			const name = String(pair.key);
			if (wanted.has(name)) pair.value = update(pair.value, wanted.get(name));
			return wanted.delete(name);
		});
		for (const [name, field] of wanted) node.items.push(document.createPair(name, field));
		return node;
	}

	document.contents = update(document.contents, after) as typeof document.contents;
	return document.toString(style);
}

export const readTextOrEmpty = (file: string, language: string): string =>
	existsSync(file) ? readText(file, language) : '';

/** Sets the non-empty fields in a Markdown file's source. Returns `undefined` if nothing changes. */
export function editText(
	source: string,
	{ body, ...fields }: Omit<Text, 'formerSlugs'>
): string | undefined {
	const old = splitFrontMatter(source);
	const given: Fields = Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
	const head = editYaml(old.head ?? '', (before) => ({ ...before, ...given }));
	if (!head && (!body || body === old.body)) return undefined;
	return `---\n${(head ?? old.head ?? '').trim()}\n---\n\n${body || old.body}`.trimEnd() + '\n';
}
