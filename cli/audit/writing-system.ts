// Lets the audit tell whether a page's text is in the script of its declared language.
import { parseLanguage } from './site.ts';

const minLetters = 200;

/** Writing systems that Unicode knows as several scripts, or by another name. */
const unicodeScripts: Record<string, string[]> = {
	Hans: ['Hani'],
	Hant: ['Hani'],
	Jpan: ['Hani', 'Hira', 'Kana'],
	Kore: ['Hang', 'Hani']
};

export function getScript(tag: string | undefined): string | undefined {
	return tag && parseLanguage(tag) ? new Intl.Locale(tag).maximize().script : undefined;
}

/**
 * Returns the share of a text's letters that are in the language's script, or undefined if the text
 * is too short to tell.
 */
export function measureScriptShare(tag: string | undefined, text: string): number | undefined {
	const script = getScript(tag);
	const letters = text.replace(/\P{L}/gu, '');
	if (!script || letters.length < minLetters) return undefined;
	try {
		const classes = (unicodeScripts[script] ?? [script]).map((name) => `\\p{Script=${name}}`);
		return letters.replace(new RegExp(`[^${classes.join('')}]`, 'gu'), '').length / letters.length;
	} catch {
		return undefined; // Unicode has no script with this code.
	}
}
