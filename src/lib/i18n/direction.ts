import { languages } from '#config';
import type { Direction } from './config-types.ts';

// Fixed lists, because asking `Intl.Locale` for a language's script delays a phone's first page.
const rightToLeftScript = /-(Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)\b/;
const rightToLeftLanguage =
	/^(ar|ars|ary|arz|bal|ckb|dv|fa|he|ks|lrc|mzn|nqo|pnb|ps|rhg|sd|syr|ug|ur|yi)\b(?!-[A-Z][a-z])/;

/** The direction set in the config, or else that of the tag's script or its language's usual one. */
export function directionOf(tag: string): Direction {
	const isRightToLeft = rightToLeftScript.test(tag) || rightToLeftLanguage.test(tag);
	return languages[tag]?.dir ?? (isRightToLeft ? 'rtl' : 'ltr');
}
