import { languages } from '#config';
import type { Direction } from './config-types.ts';

const rightToLeftScripts = ['Adlm', 'Arab', 'Hebr', 'Mand', 'Nkoo', 'Rohg', 'Samr', 'Syrc', 'Thaa'];

/** The direction set in the config, or else that of the language's usual script. */
export function directionOf(language: string): Direction {
	const { script = '' } = new Intl.Locale(language).maximize();
	return languages[language]?.dir ?? (rightToLeftScripts.includes(script) ? 'rtl' : 'ltr');
}
