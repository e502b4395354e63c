// Reads a file that a user supplies, as a path on the command line or as an upload in the back
// office.
import { readFileSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import {
	getDefaultCodePage,
	decodeText,
	findGarbledText,
	detectUnicodeEncoding
} from './decode.ts';

export type FileErrorCode =
	'header' | 'workbook' | 'encoding' | 'broken' | 'large' | 'nothing' | 'currency' | 'decimal';

/** The whole file is unusable. The back office picks a translated message by the `code`. */
export class FileError extends Error {
	constructor(
		readonly code: FileErrorCode,
		message: string,
		options?: ErrorOptions
	) {
		super(message, options);
	}
}

const maxMegabytes = 100;

export interface TextOptions {
	/** The file's language, whose code page is assumed if the file is not in Unicode. */
	language: string;
	/** The value of `--encoding`. */
	encoding?: string;
}

export interface Upload {
	name: string;
	bytes: Buffer;
}

/** A path on disk, or an upload. */
export type InputFile = string | Upload;

export function getFileName(file: InputFile): string {
	return typeof file === 'string' ? file : file.name;
}

/** Returns the file's text in any encoding. `note` is set if the code page had to be guessed. */
export function readInputText(
	input: InputFile,
	{ language, encoding }: TextOptions
): { text: string; note?: string } {
	if (encoding && !iconv.encodingExists(encoding)) {
		throw new FileError(
			'encoding',
			`--encoding ${encoding} is not known. Try windows-1252 or shift_jis.`
		);
	}
	const file = getFileName(input);
	const bytes = readBytes(input);
	const codePage = encoding ?? getDefaultCodePage(language);
	const text = decodeText(bytes, codePage);
	if (detectUnicodeEncoding(bytes)) return { text };

	const garbled = encoding
		? /.{0,20}\uFFFD.{0,20}/.exec(text)?.[0]
		: findGarbledText(text, codePage);
	if (garbled) {
		throw new FileError(
			'encoding',
			`${file} is not in Unicode, and as ${codePage} it reads "${garbled}". Name its code page ` +
				'with --encoding (such as windows-1250 or shift_jis), or save it as UTF-8.'
		);
	}
	if (encoding) return { text };
	const sample = /\p{L}{0,15}[^\0-\x7f]\p{L}{0,15}/u.exec(text)?.[0];
	const note = `${file} is not in Unicode and was read as ${codePage}. If "${sample}" looks wrong, use --encoding.`;
	return { text, note };
}

function getFileSize(file: string): number {
	const stats = statSync(file, { throwIfNoEntry: false });
	if (!stats) throw new Error(`There is no file ${file}.`);
	if (stats.isDirectory()) throw new Error(`${file} is a folder. Name a file in it.`);
	return stats.size;
}

function readBytes(input: InputFile): Buffer {
	const file = getFileName(input);
	const upload = typeof input === 'string' ? undefined : input.bytes;
	if ((upload?.length ?? getFileSize(file)) > maxMegabytes * 1024 * 1024) {
		throw new FileError(
			'large',
			`${file} is over ${maxMegabytes} MB. Split it into smaller files.`
		);
	}
	const bytes = upload ?? readFileSync(file);
	if (bytes.length === 0) throw new FileError('nothing', `${file} is empty.`);
	if (['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4))) {
		throw new FileError(
			'workbook',
			`${file} is a workbook or an archive. Open it and save it as "CSV UTF-8".`
		);
	}
	return bytes;
}
