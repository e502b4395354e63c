// Keeps a shop's fonts in step with its languages: the stylesheet, package.json and its lock file.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ChangeSet } from '../../src/lib/server/platform/files/change-set.ts';
import { formatFile } from '../shop/format.ts';
import releases from './font-releases.json' with { type: 'json' };

interface ScriptFonts {
	/** A variable font of Fontsource, for share images and, with `pages`, for headings. */
	display: string;
	/** The web fonts for pages. Without them, pages use system fonts: a Han font is too large to send. */
	pages?: { text: string; subset: string; range: string };
}

const sourceFonts = (subset: string, range: string): ScriptFonts => ({
	display: 'source-serif-4',
	pages: { text: 'source-sans-3', subset, range }
});

/** By ISO 15924 code. Latin and Arabic are in src/styles/fonts.css. */
const fontsByScript: Record<string, ScriptFonts> = {
	Cyrl: sourceFonts('cyrillic', 'U+0400-045F, U+0490-0491, U+04B0-04B1, U+2116'),
	Grek: sourceFonts('greek', 'U+0370-03FF'),
	Hebr: {
		display: 'frank-ruhl-libre',
		pages: { text: 'assistant', subset: 'hebrew', range: 'U+0590-05FF, U+20AA, U+FB1D-FB4F' }
	},
	Jpan: { display: 'noto-serif-jp' },
	Kore: { display: 'noto-serif-kr' },
	Hans: { display: 'noto-serif-sc' },
	Hant: { display: 'noto-serif-tc' }
};

const stylesheet = 'src/styles/script-fonts.css';
const heading =
	'/* `meridian locale` writes this file: the fonts of the scripts that fonts.css does not cover. */';
const packageName = (font: string): string => `@fontsource-variable/${font}`;

function renderFontFaces({ display, pages }: ScriptFonts): string[] {
	if (!pages) return [];
	return Object.entries({ 'Script Display': display, 'Script Text': pages.text }).map(
		([family, font]) => `@font-face {
			font-family: '${family}';
			font-weight: 200 900;
			font-display: optional;
			src: url('${packageName(font)}/files/${font}-${pages.subset}-wght-normal.woff2');
			unicode-range: ${pages.range};
		}`
	);
}

/**
 * Plans the fonts that these languages need, and drops those of every other script. Returns whether
 * package.json changes, in which case an install has to follow.
 */
export async function planFonts(
	changes: ChangeSet,
	root: string,
	languages: string[]
): Promise<boolean> {
	const scripts = languages.map((language) => new Intl.Locale(language).maximize().script);
	const needed = Object.entries(fontsByScript).flatMap(([script, fonts]) =>
		scripts.includes(script) ? fonts : []
	);
	const css = [heading, ...needed.flatMap(renderFontFaces)].join('\n\n');
	changes.write(join(root, stylesheet), await formatFile(join(root, stylesheet), css));

	// The server reads the display fonts to render share images. Only the build needs the text fonts.
	const dependencies = needed.map(({ display }) => packageName(display));
	// The template's own tests build shops in every script.
	const toBuild = existsSync(join(root, 'tests/template')) ? Object.values(fontsByScript) : needed;
	const devDependencies = toBuild
		.flatMap(({ display, pages }) => (pages ? [display, pages.text] : display))
		.map(packageName)
		.filter((name) => !dependencies.includes(name));
	return planFontPackages(changes, root, { dependencies, devDependencies });
}

type DependencyLists = Record<'dependencies' | 'devDependencies', Record<string, string>>;

/** The packages of the fonts that a shop needs, by the list that they belong in. */
type FontPackages = Record<keyof DependencyLists, string[]>;

/** The package-lock.json entry of each font, so that a font can be added offline. */
const lockEntries: Record<string, { version: string }> = releases;

const sorted = <T>(entries: [string, T][]): Record<string, T> =>
	Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, 'en')));

/** Plans package.json and its lock file with just these fonts. Returns whether they change. */
function planFontPackages(changes: ChangeSet, root: string, fonts: FontPackages): boolean {
	const read = (file: string): string => readFileSync(join(root, file), 'utf8');
	const write = (file: string, json: object): void =>
		changes.write(join(root, file), `${JSON.stringify(json, undefined, '\t')}\n`);

	const manifest: DependencyLists = JSON.parse(read('package.json'));
	const ranges = { ...manifest.dependencies, ...manifest.devDependencies };
	const withFonts = (list: keyof DependencyLists): Record<string, string> =>
		sorted([
			...Object.entries(manifest[list]).filter(([name]) => !(name in lockEntries)),
			...fonts[list].map((name): [string, string] => [
				name,
				ranges[name] ?? `^${lockEntries[name]?.version}`
			])
		]);
	const lists = {
		dependencies: withFonts('dependencies'),
		devDependencies: withFonts('devDependencies')
	};
	if (isDeepStrictEqual(manifest, { ...manifest, ...lists })) return false;
	write('package.json', { ...manifest, ...lists });
	if (!existsSync(join(root, 'package-lock.json'))) return true;

	const lock = JSON.parse(read('package-lock.json'));
	Object.assign(lock.packages[''], lists);
	for (const [name, release] of Object.entries(lockEntries)) {
		const key = `node_modules/${name}`;
		const { version, resolved, integrity, ...rest } = lock.packages[key] ?? release;
		delete rest.dev;
		const dev = name in lists.devDependencies || undefined;
		if (!dev && !(name in lists.dependencies)) delete lock.packages[key];
		else lock.packages[key] = { version, resolved, integrity, dev, ...rest };
	}
	write('package-lock.json', { ...lock, packages: sorted(Object.entries(lock.packages)) });
	return true;
}
