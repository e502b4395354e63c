import fs from 'node:fs';
import { getDefaultCodePage, decodeText } from './decode.ts';

const messageFile = /(?:^|[\\/])([a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2})?)\.json$/;

async function readFile(path: string, encoding?: BufferEncoding): Promise<Buffer | string> {
	const tag = messageFile.exec(path)?.[1];
	if (!tag) return fs.promises.readFile(path, encoding);
	const text = decodeText(await fs.promises.readFile(path), getDefaultCodePage(tag)).trim() || '{}';
	return encoding ? text : Buffer.from(text);
}

/**
 * The `fs` that Paraglide is given. Paraglide reads only UTF-8, so this decodes message files that
 * were saved in another encoding.
 */
export const decodingFs = { ...fs, promises: { ...fs.promises, readFile } };
