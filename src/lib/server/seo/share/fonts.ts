// Finds the font files for a share image among the installed Fontsource packages.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { dependencies } from '../../../../../package.json';
import { characterClass } from './unicode-range.ts';

const require = createRequire(import.meta.url);

/**
 * The preferred font. The other Fontsource packages in `dependencies` supply the glyphs it lacks.
 */
const mainFont = '@fontsource/newsreader';

/** Fontsource's names for the scripts that share characters, and draw them differently. */
const hanScripts: Record<string, string> = {
	Jpan: 'japanese',
	Kore: 'korean',
	Hans: 'chinese-simplified',
	Hant: 'chinese-traditional'
};

/** More than fits on a share image. */
const maxCharacters = 300;

interface Subset {
	file: string;
	characters: RegExp;
}

interface Family {
	name: string;
	hanScript?: string;
	/** Fontsource cuts a font into files by character, so a card loads only the few that it needs. */
	subsets: Subset[];
}

function loadFamily(name: string): Family {
	const folder = dirname(require.resolve(`${name}/unicode.json`));
	const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
	const ranges: Record<string, string> = JSON.parse(read('unicode.json'));
	const scripts: string[] = JSON.parse(read('metadata.json')).subsets;
	const ending = `${name.includes('-variable/') ? 'wght' : '400'}-normal.woff2`;
	return {
		name,
		hanScript: Object.entries(hanScripts).find(([, script]) => scripts.includes(script))?.[0],
		subsets: Object.entries(ranges)
			.filter(([subset]) => !['math', 'symbols'].includes(subset))
			.map(([subset, range]) => ({
				file: join(folder, 'files', `${basename(name)}-${subset.replace(/[[\]]/g, '')}-${ending}`),
				characters: characterClass(range)
			}))
	};
}

const families = Object.keys(dependencies)
	.filter((name) => name.startsWith('@fontsource'))
	.map(loadFamily);
const allSubsets = families.flatMap(({ subsets }) => subsets);

function findFontFile(character: string, subsets = allSubsets): string | undefined {
	return subsets.find(({ characters }) => characters.test(character))?.file;
}

/** The files that a text in this language needs, best first. */
export function fontFilesFor(text: string, language: string): string[] {
	const { script } = new Intl.Locale(language).maximize();
	const rank = ({ name, hanScript }: Family): number =>
		[name === mainFont, hanScript === script, !hanScript, true].indexOf(true);
	const subsets = families.toSorted((a, b) => rank(a) - rank(b)).flatMap(({ subsets }) => subsets);
	const needed = new Set([...text].map((character) => findFontFile(character, subsets)));
	return subsets.map(({ file }) => file).filter((file) => needed.has(file));
}

/** Removes the symbols that no font has. If a letter is missing too, returns an empty string. */
export function drawable(text: string): string {
	const characters = [...text.slice(0, maxCharacters).normalize()];
	const drawn = characters.filter((character) => findFontFile(character));
	const lacksLetter = characters.some(
		(character) => /\p{L}/u.test(character) && !drawn.includes(character)
	);
	return lacksLetter ? '' : drawn.join('').trim();
}
