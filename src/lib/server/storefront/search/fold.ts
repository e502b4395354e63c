// Normalizes text for search. The rules depend on the script, so a new language needs no set-up.

/** Accents, Hebrew points, Arabic vowel marks and hamza. The marks of other scripts are letters. */
const optionalMarks = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|\u0670|[ءـ]|\p{Cf}/gu;

/** Letters that Unicode does not decompose, and what people type for them. */
// prettier-ignore
const plainLetters: Record<string, string> = {
	ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i', ς: 'σ', ʼ: "'",
	ٱ: 'ا', ة: 'ه', ى: 'ي', ی: 'ي', ک: 'ك',
	ך: 'כ', ם: 'מ', ן: 'נ', ף: 'פ', ץ: 'צ'
};
const specialLetter = new RegExp(`[${Object.keys(plainLetters).join('')}]`, 'g');

const katakana = /[ァ-ヶ]/g;
const toHiragana = (kana: string): string => String.fromCharCode(kana.charCodeAt(0) - 0x60);

const arabicDigit = /[٠-٩۰-۹]/g;
const toAsciiDigit = (digit: string): string => String(digit.charCodeAt(0) % 16);

/**
 * Gives one spelling for all the ways to type a text: any case, width or kana, with marks or
 * without.
 */
export function fold(text: string): string {
	return text
		.normalize('NFKD')
		.toLowerCase()
		.replace(optionalMarks, '')
		.normalize('NFC')
		.replace(specialLetter, (letter) => plainLetters[letter] ?? letter)
		.replace(katakana, toHiragana)
		.replace(arabicDigit, toAsciiDigit);
}

/** `grün` as it is typed on a keyboard without umlauts: `gruen`. */
export function spellOutUmlauts(text: string): string {
	return text.normalize('NFD').replace(/([aou])\u0308/gi, '$1e');
}

/** A folded Arabic or Hebrew word without its article, or the one-letter particle before it. */
export function withoutArticle(word: string): string {
	return word.replace(/^(?:[وفبك]?ال|لل|ו?[הבלמ])(?=..)/, '');
}
