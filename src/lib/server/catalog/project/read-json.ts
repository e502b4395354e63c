import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { z } from 'zod';
import { ContentError } from '../content/problems.ts';
import {
	decodeText,
	findGarbledText,
	detectUnicodeEncoding
} from '#lib/server/platform/files/decode.ts';

const maxMegabytes = 100;

/** Reads and validates a JSON file, however it was saved. A missing or empty file is `{}`. */
export function readJson<T>(
	root: string,
	file: string,
	schema: z.ZodType<T>,
	codePage = 'windows-1252'
): T {
	const path = join(root, file);
	if (existsSync(path) && statSync(path).size > maxMegabytes * 2 ** 20) {
		throw new ContentError([{ file, message: `The file is over ${maxMegabytes} MB.` }]);
	}
	const bytes = existsSync(path) ? readFileSync(path) : Buffer.of();
	const text = decodeText(bytes, codePage);
	const misread = !detectUnicodeEncoding(bytes) && findGarbledText(text, codePage);
	if (misread) {
		const message = `It is not in Unicode, and as ${codePage} it reads "${misread}". Save it as UTF-8.`;
		throw new ContentError([{ file, message }]);
	}
	const { data, error } = schema.safeParse(text.trim() ? parse(text, file) : {});
	if (!error) return data;
	throw new ContentError(
		error.issues.map(({ path, message }) => ({ file, field: path.join('.'), message }))
	);
}

function parse(text: string, file: string): unknown {
	try {
		return JSON.parse(text);
	} catch (error) {
		const { message } = error as SyntaxError;
		const [cause = '', position] = message.split(/ (?:in JSON )?at position (\d+)/);
		const field = position && `line ${text.slice(0, Number(position)).split('\n').length}`;
		const fix = 'Look for a missing or extra comma, or a quote that is not a plain ".';
		throw new ContentError([{ file, field, message: `${cause.replace(/\s+/g, ' ')}. ${fix}` }]);
	}
}
