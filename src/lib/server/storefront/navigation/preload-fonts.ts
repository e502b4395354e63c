import { characterClass } from '#lib/server/seo/share/unicode-range.ts';
import fonts from '../../../../styles/fonts.css?inline';
import scriptFonts from '../../../../styles/script-fonts.css?inline';

const faces = (fonts + scriptFonts).split('@font-face').flatMap((face) => {
	const [, file] = /url\(['"]?([^'")]+)/.exec(face) ?? [];
	const [, range = 'U+0-10FFFF'] = /unicode-range:([^;}]+)/.exec(face) ?? [];
	return file ? [{ file, characters: characterClass(range) }] : [];
});

/** The font files that the stylesheets use for this sample of text, for the page to preload. */
export function fontsToPreload(sample: string): string[] {
	return faces.filter(({ characters }) => characters.test(sample)).map(({ file }) => file);
}
