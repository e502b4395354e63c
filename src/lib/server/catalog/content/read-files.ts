// Reads the files of one entry's folder, or of the labels, and reports every problem in them.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { z } from 'zod';
import { defaultLanguage } from '#config';
import {
	getDefaultCodePage,
	decodeText,
	findGarbledText,
	detectUnicodeEncoding
} from '#lib/server/platform/files/decode.ts';
import { uprightSize } from '#lib/server/platform/files/upright-size.ts';
import { listFiles, shortHash, type FileInfo, fingerprintFiles } from './folder.ts';
import {
	type Collection,
	type Collections,
	type Entry,
	type Image,
	collections,
	findCollection,
	type Content
} from './model.ts';
import { parseText, parseYaml } from './parse.ts';
import { ContentError, type Problem } from './problems.ts';
import { dataFiles, labelsSchema } from './schema.ts';

const megabyte = 1024 * 1024;
export const maxFileBytes = { text: megabyte, labels: 10 * megabyte, image: 50 * megabyte };

const imageName = /\.(avif|gif|jpe?g|png|svg|webp)$/i;
const tags = new Map<string, string>();

type Readable = Pick<FileInfo, 'path' | 'size' | 'read'>;

function refuse(file: string, message: string): never {
	throw new ContentError([{ file, message }]);
}

/** The language or locale in a file's name, spelled as the config spells it: `de-ch.md` → `de-CH`. */
export function parseFileTag(name: string, file: string): string {
	if (!tags.has(name)) {
		const tag = name.replace(/\.\w+$/, '').replaceAll('_', '-');
		if (!/^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(tag)) {
			refuse(file, 'Name the file after its language, such as de or de-CH.');
		}
		tags.set(name, new Intl.Locale(tag).baseName);
	}
	return tags.get(name) as string;
}

/** A file that is not in Unicode is taken to be in the code page of its language. */
export function readText(source: string | Readable, language: string): string {
	const info = typeof source === 'string' ? { path: source, size: statSync(source).size } : source;
	const { path: file, size } = info;
	const isLabels = size > maxFileBytes.text && basename(dirname(file)) === 'labels';
	const bytes = readWithin(info, isLabels ? maxFileBytes.labels : maxFileBytes.text);
	const unicode = detectUnicodeEncoding(bytes);
	const text = decodeText(bytes, unicode ?? getDefaultCodePage(language));
	const misread = !unicode && findGarbledText(text, getDefaultCodePage(language));
	return misread ? refuse(file, `It reads "${misread}". Save the file as UTF-8.`) : text;
}

function readWithin({ path: file, size, read }: Readable, limit: number): Buffer {
	if (size > limit) refuse(file, `The file is over ${limit / megabyte} MB. Make it smaller.`);
	try {
		return read?.() ?? readFileSync(file);
	} catch (error) {
		const { code } = error as NodeJS.ErrnoException;
		return refuse(file, `The file cannot be read (${code}). Check its permissions.`);
	}
}

function readImage(file: FileInfo): Image {
	const { name, path } = file;
	const bytes = readWithin(file, maxFileBytes.image);
	try {
		const upright = uprightSize(bytes);
		// A Mac may spell an accent in a file's name as two characters.
		return { name: name.normalize(), hash: shortHash(bytes), ...upright, source: resolve(path) };
	} catch {
		return refuse(path, 'The picture is damaged. Save it again as JPEG or PNG.');
	}
}

/** Runs `read`, and adds what is wrong to `problems`, so that one run reports every file. */
export function collectProblems<T>(problems: Problem[], read: () => T): T | undefined {
	try {
		return read();
	} catch (error) {
		if (!(error instanceof ContentError)) throw error;
		for (const problem of error.problems) problems.push(problem);
		return undefined;
	}
}

/** Refuses a file that is clearly meant as content, but would be ignored because of its name. */
function checkFileName({ name, path }: FileInfo, yamlName: string): void {
	// Notepad adds `.txt` without showing it.
	if (/\.(md|yaml)\.txt$/i.test(name)) refuse(path, `Rename it to ${name.slice(0, -4)}.`);
	if (/\.ya?ml$/i.test(name) && name !== yamlName) refuse(path, `Rename it to ${yamlName}.`);
}

/** Reads one entry's folder: its YAML file, a text for each language, and its images. */
function readEntry<C extends Collection>(
	root: string,
	collection: C,
	id: string,
	files: FileInfo[] = listFiles(join(root, collection, id))
): Collections[C] {
	const problems: Problem[] = [];
	const entry: Entry = { id, texts: {}, images: [] };
	const dataFile = dataFiles[collection];
	let dataSource = files.some(({ name }) => name === dataFile.name) ? undefined : '';

	for (const file of files) {
		const { name, path } = file;
		collectProblems(problems, () => {
			if (name === dataFile.name) dataSource = readText(file, defaultLanguage);
			else if (imageName.test(name)) entry.images.push(readImage(file));
			else if (!/\.md$/i.test(name)) checkFileName(file, dataFile.name);
			else {
				const tag = parseFileTag(name, path);
				entry.texts[tag] = parseText(readText(file, tag), path);
			}
		});
	}

	const schema: z.ZodType<object> = dataFile.schema;
	const dataPath = join(root, collection, id, dataFile.name);
	const data = collectProblems(
		problems,
		() => dataSource !== undefined && parseYaml(dataSource, schema, dataPath)
	);
	if (problems.length > 0) throw new ContentError(problems);
	return { ...data, ...entry } as Collections[C];
}

/** The result of reading one entry's folder, or the labels folder. */
export interface FolderRead {
	stamp: string;
	/** When a file was last added to the folder, replaced or removed. */
	folderChangedAt?: number;
	collection?: Collection;
	entry?: Entry;
	labels?: Content['labels'];
	hash?: string;
	problems?: Problem[];
}

/** The hash leaves out the images' paths, which differ from one machine to the next. */
export function hashEntry(entry: Entry): string {
	const images = entry.images.map(({ name, hash }) => name + hash);
	return shortHash(JSON.stringify({ ...entry, images }));
}

export function readFolder(folder: string, files: FileInfo[]): FolderRead {
	const stamp = fingerprintFiles(files);
	const problems: Problem[] = [];
	const [parent, id] = [dirname(folder), basename(folder)];
	const collection = findCollection(basename(parent));
	if (files.length === 0) return { stamp, problems: strayFileProblems(folder, id) };
	if (!collection) throw new Error(`${folder} is in no collection.`);
	const entry = collectProblems(problems, () => readEntry(dirname(parent), collection, id, files));
	return { stamp, problems, collection, entry, hash: entry && hashEntry(entry) };
}

function strayFileProblems(file: string, name: string): Problem[] {
	if (!/\.(md|yaml)$/i.test(name) || /^readme\./i.test(name)) return [];
	return [{ file, message: 'Each entry has a folder of its own. Move the file into one.' }];
}

export function readLabels(files: FileInfo[]): FolderRead {
	const labels: Content['labels'] = {};
	const problems: Problem[] = [];
	for (const file of files) {
		const { name, path } = file;
		collectProblems(problems, () => {
			checkFileName(file, name.replace(/\.\w+$/, '.yaml'));
			if (!name.endsWith('.yaml')) return;
			const tag = parseFileTag(name, path);
			labels[tag] = parseYaml(readText(file, tag), labelsSchema, path);
		});
	}
	return {
		stamp: fingerprintFiles(files),
		labels,
		problems,
		hash: shortHash(JSON.stringify(labels))
	};
}

/** Combines the folders into the content. Throws a `ContentError` if any of their files is invalid. */
export function combineFolders(reads: FolderRead[]): Content {
	const problems = reads.flatMap(({ problems = [] }) => problems);
	if (problems.length > 0) throw new ContentError(problems);
	const entries = collections.map((name) => [
		name,
		reads.flatMap(({ collection, entry }) => (collection === name && entry) || [])
	]);
	return {
		...Object.fromEntries(entries),
		labels: reads.find(({ labels }) => labels)?.labels ?? {},
		version: shortHash(reads.map(({ hash = '' }) => hash).join(''))
	};
}
