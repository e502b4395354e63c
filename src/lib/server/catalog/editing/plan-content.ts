import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { listNames } from '../content/folder.ts';
import { collections, type Content, type Entry, type Text } from '../content/model.ts';
import { splitFrontMatter } from '../content/parse.ts';
import { parseFileTag } from '../content/read-files.ts';
import type { ChangeSet } from '#lib/server/platform/files/change-set.ts';
import { readTextOrEmpty, editYaml, type Fields } from './edit-file.ts';

export function changedTags(
	before: Record<string, unknown>,
	after: Record<string, unknown>
): string[] {
	return Object.keys({ ...before, ...after }).filter(
		(tag) => !isDeepStrictEqual(before[tag], after[tag])
	);
}

/** Plans the texts and labels that differ, and removes the entries that are gone. */
export function planContent(
	changes: ChangeSet,
	root: string,
	before: Content,
	after: Content
): void {
	function planFolder<T>(
		folder: string,
		ending: string,
		previous: Record<string, T>,
		current: Record<string, T>,
		edit: (source: string, value: T) => string
	): void {
		for (const tag of changedTags(previous, current)) {
			// The file may spell its tag another way: de-ch.md.
			const name = listNames(folder).find(
				(name) => name.toLowerCase().endsWith(ending) && parseFileTag(name, name) === tag
			);
			const file = join(folder, name ?? tag + ending);
			const value = current[tag];
			if (value === undefined) changes.remove(file);
			else changes.write(file, edit(readTextOrEmpty(file, tag), value));
		}
	}

	for (const collection of collections) {
		const kept = new Map<string, Entry>(after[collection].map((entry) => [entry.id, entry]));
		for (const { id, texts } of before[collection]) {
			const folder = join(root, collection, id);
			const entry = kept.get(id);
			if (entry) planFolder(folder, '.md', texts, entry.texts, renderTextFile);
			else changes.remove(folder);
		}
	}
	planFolder(
		join(root, 'labels'),
		'.yaml',
		before.labels,
		after.labels,
		(source, labels) => editYaml(source, () => labels) ?? source
	);
}

function renderTextFile(source: string, { body = '', ...fields }: Text): string {
	const { head = '' } = splitFrontMatter(source);
	const edited = (editYaml(head, () => fields as Fields) ?? head).trim();
	return `${`---\n${edited}\n---\n\n${body}`.trimEnd()}\n`;
}
