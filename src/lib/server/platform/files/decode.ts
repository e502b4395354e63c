// Decodes text files however an editor or a spreadsheet saved them: UTF-8, UTF-16 or a Windows code
// page.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const codePagesByScript: Record<string, string> = {
	Arab: 'windows-1256',
	Cyrl: 'windows-1251',
	Grek: 'windows-1253',
	Hans: 'gbk',
	Hant: 'big5',
	Hebr: 'windows-1255',
	Jpan: 'shift_jis',
	Kore: 'euc-kr',
	Thai: 'windows-874'
};

const codePagesByLanguage: [RegExp, string][] = [
	[/^(bs|cs|hr|hu|pl|ro|sk|sl|sq)$/, 'windows-1250'],
	[/^(az|tr)$/, 'windows-1254'],
	[/^(et|lt|lv)$/, 'windows-1257'],
	[/^vi$/, 'windows-1258']
];

/** Returns the code page that Notepad and Excel call "ANSI" on a computer set to this language. */
export function getDefaultCodePage(tag: string): string {
	const { language, script = '' } = new Intl.Locale(tag).maximize();
	const latin = codePagesByLanguage.find(([pattern]) => pattern.test(language))?.[1];
	return codePagesByScript[script] ?? latin ?? 'windows-1252';
}

/**
 * Returns the Unicode encoding of the bytes, or undefined for a legacy code page, which cannot be
 * detected.
 */
export function detectUnicodeEncoding(bytes: Buffer): string | undefined {
	const byteOrderMark = bytes.toString('hex', 0, 2);
	if (byteOrderMark === 'fffe') return 'utf-16le';
	if (byteOrderMark === 'feff') return 'utf-16be';
	// Text does not start with a zero byte, except as half of a UTF-16 character.
	if (bytes.subarray(0, 4).includes(0)) return 'utf-16';
	return isUtf8(bytes) ? 'utf-8' : undefined;
}

/**
 * Returns a file's text without a byte-order mark and with `\n` line ends. `codePage` applies only
 * if the file is not Unicode.
 */
export function decodeText(bytes: Buffer, codePage: string): string {
	const encoding = detectUnicodeEncoding(bytes) ?? codePage;
	const text = encoding === 'utf-8' ? bytes.toString() : iconv.decode(bytes, encoding);
	return text
		.replace(/^\uFEFF+/, '')
		.replaceAll('\0', '')
		.replace(/\r\r?\n|\r/g, '\n')
		.normalize();
}

// Text in another code page, decoded as Latin, shows as a run of accents and symbols (Cyrillic,
// Arabic, Japanese), or as a symbol inside a word (the Polish ł and ą as ³ and ¹).
const garbledLatin = /[¡-ÿƒ‚†‡ˆ‰]{4}|ƒ.ƒ|[a-z][³¹¿£¥¯][a-z]|Ã[\xa0-¿]/;

/**
 * Returns a garbled passage, if there is one, which shows that the text was decoded with the wrong
 * code page.
 */
export function findGarbledText(text: string, codePage: string): string | undefined {
	const index = Math.max(
		text.indexOf('\uFFFD'),
		codePage === 'windows-1252' ? text.search(garbledLatin) : -1
	);
	return index < 0
		? undefined
		: text.slice(Math.max(0, index - 10), index + 20).replace(/\s+/g, ' ');
}
