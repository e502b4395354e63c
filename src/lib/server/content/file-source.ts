import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { collections, type Collection, type Content, type ContentSource, type Entry } from './model.ts';
import { parseYaml } from './parse.ts';
import { ContentError, type Problem } from './problems.ts';
import { collecting, hashOf, namesIn, readEntry, readText, tagOf } from './read-entry.ts';
import { labelsSchema } from './schema.ts';
import { validateContent } from './validate.ts';
import { watchFolder } from './watch.ts';

interface Read {
	stamp: string;
	entry: Entry;
	hash: string;
}

/** Content from a folder. Loading again parses only the entries whose files have changed. */
export function fileSource(root: string): ContentSource {
	let known = new Map<string, Read>();

	function read(collection: Collection, id: string): Read | undefined {
		const folder = join(root, collection, id);
		const stamp = stampOf(folder);
		if (!stamp) return undefined;
		if (known.get(folder)?.stamp === stamp) return known.get(folder);
		const entry = readEntry(root, collection, id);
		const hash = hashOf(JSON.stringify(entry, (key, value) => (key === 'source' ? undefined : value)));
		return { stamp, entry, hash };
	}

	async function load(): Promise<Content> {
		if (!existsSync(root)) {
			throw new ContentError([{ file: root, message: 'There is no such folder. Check CONTENT_DIR.' }]);
		}
		const problems: Problem[] = [];
		const found = new Map<string, Read>();
		const entries: Record<Collection, Entry[]> = { products: [], categories: [], pages: [], journal: [] };

		for (const collection of collections) {
			for (const id of namesIn(join(root, collection))) {
				const result = collecting(problems, () => read(collection, id));
				if (result) {
					found.set(join(root, collection, id), result);
					entries[collection].push(result.entry);
				}
				// Lets requests through while a large catalogue is read.
				if (found.size % 50 === 0) await setImmediate();
			}
		}
		known = found;

		const labels = readLabels(join(root, 'labels'), problems);
		const version = hashOf(JSON.stringify([labels, ...[...found.values()].map(({ hash }) => hash)]));
		const content = { ...entries, labels, version } as Content;
		if (problems.length === 0) problems.push(...validateContent(content, root));
		if (problems.length > 0) throw new ContentError(problems);
		return content;
	}

	return {
		load,
		readImage: (image) => readFile(image.source),
		watch: (changed) => watchFolder(root, changed)
	};
}

function stampOf(folder: string): string | undefined {
	const files = namesIn(folder).map((name) => {
		const stats = statSync(join(folder, name), { throwIfNoEntry: false });
		return `${name} ${stats?.size} ${stats?.ctimeMs}`;
	});
	return files.length > 0 ? hashOf(files.join()) : undefined;
}

function readLabels(folder: string, problems: Problem[]): Content['labels'] {
	const labels: Content['labels'] = {};
	for (const name of namesIn(folder).filter((name) => name.endsWith('.yaml'))) {
		const file = join(folder, name);
		collecting(problems, () => {
			const tag = tagOf(name, file);
			labels[tag] = parseYaml(readText(file, tag), labelsSchema, file);
		});
	}
	return labels;
}
