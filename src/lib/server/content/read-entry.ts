import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { imageSize } from 'image-size';
import type { z } from 'zod';
import { defaultLanguage } from '#config';
import { codePageOf, decodeText } from '../files/decode.ts';
import type { Collection, Collections, Entry, Image } from './model.ts';
import { parseText, parseYaml } from './parse.ts';
import { ContentError, type Problem } from './problems.ts';
import { factFiles } from './schema.ts';

const megabyte = 1024 * 1024;
export const limits = { text: megabyte, labels: 10 * megabyte, image: 50 * megabyte };
const imageName = /\.(avif|gif|jpe?g|png|svg|webp)$/i;
const byName = new Intl.Collator('en', { numeric: true }).compare;

export function hashOf(data: string | Buffer): string {
	return createHash('sha256').update(data).digest('hex').slice(0, 16);
}

/** A folder's names in order, without the hidden files and backups that editors leave. */
export function namesIn(folder: string): string[] {
	if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
	return readdirSync(folder).filter((name) => !/^[.~#]|~$/.test(name)).sort(byName);
}

/** The language or locale in a file's name, spelled as the config spells it: `de-ch.md` → `de-CH`. */
export function tagOf(name: string, file: string): string {
	const tag = name.replace(/\.\w+$/, '').replaceAll('_', '-');
	if (/^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(tag)) return new Intl.Locale(tag).baseName;
	throw new ContentError([{ file, message: 'Name the file after its language, such as de or de-CH.' }]);
}

export function readText(file: string, language: string): string {
	return decodeText(readWithin(file, basename(dirname(file)) === 'labels' ? limits.labels : limits.text), codePageOf(language));
}

function readWithin(file: string, limit: number): Buffer {
	if (statSync(file).size <= limit) return readFileSync(file);
	throw new ContentError([{ file, message: `The file is over ${limit / megabyte} MB. Make it smaller.` }]);
}

function readImage(file: string, name: string): Image {
	const bytes = readWithin(file, limits.image);
	try {
		const { width, height, orientation = 1 } = imageSize(bytes);
		// A camera stores a portrait on its side, with a note (EXIF 5 to 8) to turn it.
		const size = orientation > 4 ? { width: height, height: width } : { width, height };
		return { name, hash: hashOf(bytes), ...size, source: resolve(file) };
	} catch {
		throw new ContentError([{ file, message: 'The picture is damaged. Save it again as JPEG or PNG.' }]);
	}
}

/** Runs `read`, and adds what is wrong to `problems`, so that one run reports every file. */
export function collecting<T>(problems: Problem[], read: () => T): T | undefined {
	try {
		return read();
	} catch (error) {
		if (!(error instanceof ContentError)) throw error;
		problems.push(...error.problems);
		return undefined;
	}
}

/** Reads one entry's folder: its facts, a text for each language, and its pictures. */
export function readEntry<C extends Collection>(root: string, collection: C, id: string): Collections[C] {
	const folder = join(root, collection, id);
	const names = namesIn(folder);
	const problems: Problem[] = [];
	const entry: Entry = { id, texts: {}, images: [] };

	for (const name of names) {
		const file = join(folder, name);
		collecting(problems, () => {
			if (imageName.test(name)) entry.images.push(readImage(file, name));
			if (!/\.md$/i.test(name)) return;
			const tag = tagOf(name, file);
			entry.texts[tag] = parseText(readText(file, tag), file);
		});
	}

	const { name, schema } = factFiles[collection];
	const file = join(folder, name);
	const facts = collecting(problems, () =>
		parseYaml(names.includes(name) ? readText(file, defaultLanguage) : '', schema as z.ZodType<object>, file)
	);
	if (problems.length > 0) throw new ContentError(problems);
	return { ...facts, ...entry } as Collections[C];
}
